"""An edit changes its value, and leaves every other line as it was."""

import copy
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relightsite.core.text_files import text_of
from relightsite.editor.files.documents import typed_value
from relightsite.editor.files.saved_text import saved_like
from relightsite.editor.files.yaml_editing import Uneditable, with_entry_moved, with_value
from relightsite.editor.files.yaml_writing import data_of

SCALARS = ["No", "0012.10", "Müller", "'it''s'", '"a: b"', "two words", "[0.1,0.2]", "[ a , 'b' ]"]
SCALARS += ["{en: One,  it: Uno}"]
AWKWARD = ["a: b", "#3", "Coin #3", "- x", "'", '"', "[", "*a", "a\n\n  b\n# c", "---", "a\n---"]
AWKWARD += [
    "null",
    "\\n",
    "a\u2028b",
    "\x85a\x07",
    "%",
    "a,b",
    "? x",
    "|",
    "a\tb",
    "a\n\xa0b:\xa0c",
]
words = st.one_of(st.sampled_from(AWKWARD), st.text(max_size=12)).map(typed_value).filter(bool)
values = st.one_of(
    words,
    st.lists(words, min_size=1, max_size=3),
    st.dictionaries(words, words, min_size=1, max_size=2),
    st.lists(st.dictionaries(st.sampled_from("ab"), words, min_size=1), min_size=1, max_size=2),
)


@st.composite
def typed_lines(draw, at=(), indent=0):
    """A mapping as a person might type it. Each line comes with the key that it belongs to."""
    lines, step = [], draw(st.sampled_from([1, 2, 4]))
    keys = ["title", "date", "my field", "'q'", "élan"]
    for index, key in enumerate(draw(st.permutations(keys))[: draw(st.integers(1, 3))]):
        here, start = (*at, key.strip("'")), " " * indent + key + draw(st.sampled_from([":", " :"]))
        if index or not at:
            lines += [(each, None) for each in draw(st.sampled_from([[], [""], ["# A remark"]]))]
        comment, inner = draw(st.sampled_from(["", "  # why", " "])), " " * (indent + step)
        kind = draw(st.sampled_from(["scalar", "text", "folded", "mapping", "list"][: 5 - len(at)]))
        if kind == "scalar":
            space = draw(st.sampled_from([" ", "   "]))
            lines.append((start + space + draw(st.sampled_from(SCALARS)) + comment, here))
        elif kind == "text":
            sign = draw(st.sampled_from(["|", "|-", ">"]))
            block = [f"{start} {sign}{comment}", f"{inner}One: 1", "", f"{inner}# Two"]
            lines += [(line, here) for line in block]
        elif kind == "folded":
            lines += [(f"{start} A long", here), (f"{inner}line{comment}", here)]
        elif kind == "mapping":
            lines += [(start + comment, here), *draw(typed_lines(here, indent + step))]
        else:
            lines.append((start + comment, here))
            dash = indent + draw(st.sampled_from([0, step]))
            for number in range(draw(st.integers(1, 3))):
                (first, owner), *rest = draw(typed_lines((*here, number), dash + 2))
                lines += [(" " * dash + "- " + first.lstrip(), owner), *rest]
    return lines


def locations(data, at=()):
    for key, inner in data.items() if isinstance(data, dict) else enumerate(data):
        yield (*at, key)
        if isinstance(inner, dict | list):
            yield from locations(inner, (*at, key))


def holder_of(data, at):
    for key in at[:-1]:
        data = data[key]
    return data


def without_empty(data):
    if isinstance(data, list):
        return [without_empty(each) for each in data]
    if isinstance(data, dict):
        return {key: kept for key, each in data.items() if (kept := without_empty(each))} or None
    return data


def is_within(lines, among):
    rest = iter(among)
    return all(line in rest for line in lines)


@settings(max_examples=250)
@given(typed_lines(), st.data(), st.sampled_from(["set", "set", "add", "remove"]), values)
def test_any_edit_changes_that_value_and_no_other_line(lines, random, kind, value):
    ending = random.draw(st.sampled_from(["", "\n", "\n\n# The end\n"]))
    text = "\n".join(line for line, _ in lines) + ending
    wanted = copy.deepcopy(data_of(text))
    at = random.draw(st.sampled_from(list(locations(wanted))))
    holder = holder_of(wanted, at)
    if kind == "add":
        at = (*at[:-1], len(holder) if isinstance(holder, list) else "new key")
        holder.update({at[-1]: value}) if isinstance(holder, dict) else holder.append(value)
    elif kind == "set":
        holder[at[-1]] = value
    else:
        del holder[at[-1]]
    encoding = random.draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]))
    line_end = random.draw(st.sampled_from(["\n", "\r\n"]))

    edited = with_value(text, at, None if kind == "remove" else value)
    saved = saved_like(text.replace("\n", line_end).encode(encoding), edited, Path("a.yaml"), "")

    assert without_empty(data_of(text_of(saved, Path("a.yaml")))) == without_empty(wanted)
    # A line is the edit's own if it holds the value, a part of it, or brackets around it.
    owners = {owner for _, owner in lines}
    own = max((at[:end] for end in range(len(at) + 1) if at[:end] in owners), key=len, default=at)
    is_bracketed = any(owner == own and line.count("[") + line.count("{") for line, owner in lines)
    own = own if is_bracketed else at
    while kind == "remove" and own[1:] and not without_empty(holder_of(wanted, own)):
        if isinstance(own[-2], int):
            break
        own = own[:-1]
    is_own = [bool(owner) and owner[: len(own)] == own for _, owner in lines]
    inside = range(is_own.index(True), len(lines) - is_own[::-1].index(True)) if any(is_own) else ()
    others = [line for index, (line, _) in enumerate(lines) if index not in inside]
    after = saved.decode(encoding).split(
        line_end if line_end in text.replace("\n", line_end) else "\n"
    )
    assert is_within(others, after)
    if kind == "set" and isinstance(value, str) and "\n" not in value:
        assert len(after) <= len(text.split("\n"))


@pytest.mark.parametrize(
    ("before", "at", "value", "after"),
    [
        ("a:   'x'  # why\n", ("a",), "it's", "a:   'it''s'  # why\n"),
        ('a: "x"\n', ("a",), "y", 'a: "y"\n'),
        ("a: x  # why\nb: y\n", ("a",), "1\n2", "a: |  # why\n  1\n  2\nb: y\n"),
        ("a: |-\n    x\n\nb: y\n", ("a",), "z", "a: |-\n    z\n\nb: y\n"),
        ("a: x\n    # deep\n", ("a",), "1\n2", 'a: "1\\n2"\n    # deep\n'),
        ("a:\nb: y\n", ("a",), "Coin #3", 'a: "Coin #3"\nb: y\n'),
        ("a:\xa0x\n", ("a",), "y", "a:\xa0y\n"),
        ("# Only this", ("a", "b"), "c", "# Only this\na:\n  b: c\n"),
        ("---\na: x\n---\n", ("b",), "y", "---\na: x\nb: y\n---\n"),
        ("a: []\n", ("a", 0), {"b": "c"}, "a:\n  - b: c\n"),
        ("a:\n  b: c\nd: e\n", ("a", "b"), None, "d: e\n"),
        ("a: x  # why\n", ("a",), None, "a:  # why\n"),
        ("a: &one x\nb: *one\n", ("b",), "y", "a: &one x\nb: y\n"),
        ("a: &one {p: q}\nb: *one\n", ("b", "r"), "s", "a: &one {p: q}\nb:\n  p: q\n  r: s\n"),
    ],
)
def test_a_value_keeps_its_quotes_its_comment_and_its_place(before, at, value, after):
    assert with_value(before, at, value) == after


def test_a_value_that_others_repeat_is_left_alone():
    with pytest.raises(Uneditable):
        with_value("a: &one {p: q}\nb: *one\n", ("a", "p"), "r")


def test_an_entry_moves_with_its_comments():
    first, second = "  # One\n  - a: 1  # x\n    b: |\n      t", "  -   a: '2'"
    text = f"steps:\n{first}\n\n{second}\nz: 1"
    assert with_entry_moved(text, ("steps", 0), 1) == f"steps:\n{second}\n\n{first}\nz: 1"
    assert with_entry_moved("a: [x,  'y']\n", ("a", 1), 0) == "a: ['y',  x]\n"


def test_a_file_keeps_its_code_page_its_accents_and_each_lines_end():
    def saved(old, value, language=""):
        text = with_value(text_of(old, Path("a"), language), ("b",), value)
        return saved_like(old, text, Path("a"), language)

    assert saved(b"a: Caf\xe9\r\nb: x\r\n", "Zoë") == b"a: Caf\xe9\r\nb: Zo\xeb\r\n"
    assert saved(b"a: Caf\xe9\r\nb: x\r\n", "Ж").decode() == "\ufeffa: Café\r\nb: Ж\r\n"
    mixed = "a: Cafe\u0301\r\nc: 1\nd: 2\nb: x\n"
    assert saved(mixed.encode(), "y") == mixed.replace("x", "y").encode()
