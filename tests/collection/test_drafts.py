"""Whatever looks like an attempt to mark a draft either works or stops the build."""

import pytest

from tests.collection.support import load, warnings

ITEM = "items/a/item.yaml"
SLIPS = {
    "unclosed": {"pages/a.md": "---\ndraft: yes\n# A\nText"},
    "after the title": {"pages/a.md": "# A\n\nText\n\nDraft: true\n"},
    "late fence": {"pages/a.md": "# A\n---\ndraft: yes\n---\n"},
    "dashes of a word processor": {"pages/a.md": "—\ndraft: yes\n—\n# A"},
    "TOML": {"pages/a.md": "+++\ndraft = true\n+++\n"},
    "comment": {"pages/a.md": "<!-- draft: yes -->\n# A"},
    "page's name": {"pages/a.draft.md": "# A"},
    "folder's name": {"items/a (draft)/item.yaml": ""},
    "title": {ITEM: "title: Coin (draft)"},
    "heading": {"pages/a.md": "# DRAFT: Plan"},
    "bold": {"pages/a.md": "# A\n\n**Draft:** yes"},
    "stamp": {"pages/a.md": "# A\n\nDRAFT - do not publish"},
    "no value": {ITEM: "draft:"},
    "in the description": {ITEM: "description: |\n  Text\n  draft: yes\n"},
    "in folded text": {ITEM: "description: >\n  Text\n  draft: yes\n"},
    "among the fields": {ITEM: "metadata:\n  Mint: Athens\n  draft: yes"},
    "in a step": {
        "stories/s.yaml": "steps:\n- object: a\n  text: |\n    A\n    draft: yes",
        ITEM: "",
    },
    "other file": {"items/a/items.yaml": "draft: yes"},
    "second file": {ITEM: "", "items/a/item.yml": "draft: yes"},
    "file in a subfolder": {ITEM: "", "items/a/jpegs/item.yaml": "draft: yes"},
    "file beside the folder": {ITEM: "", "items/a.yaml": "draft: yes"},
    "Markdown file": {"items/a/index.md": "---\ndraft: true\n---"},
    "JSON": {"items/a/item.json": '{"title": "A", "draft": true}'},
    "marker": {ITEM: "", "items/a/DRAFT.txt": ""},
    "hidden marker": {ITEM: "", "items/a/.draft": ""},
    "status column": {ITEM: "", "items.csv": "id,Status\na,Draft"},
    "published column": {ITEM: "", "items.csv": "id,published\na,FALSE"},
    "misspelt column": {ITEM: "", "items.csv": "id,drafts\na,x"},
    "overruled row": {ITEM: "draft: no", "items.csv": "id,draft\na,yes"},
    "renamed folder": {"items/a-renamed/item.yaml": "", "items.csv": "id,draft\na,yes"},
    "lost zero": {"items/007/item.yaml": "", "items.csv": "id,draft\n7,yes"},
    "other sheet": {ITEM: "", "objects.csv": "id,draft\na,yes"},
    "unreadable sheet": {ITEM: "", "items.ods": "PK"},
    "losing copy": {ITEM: "", "items/a/item (conflicted copy 2026-01-02).yaml": "draft: yes"},
    "losing copy of a page": {"pages/a.md": "", "pages/a.sync-conflict-1-2.md": "draft: yes"},
    "losing copy of a sheet": {
        ITEM: "",
        "items.csv": "id,draft\na,",
        "items-DESKTOP-AB12CD3.csv": "id,draft\na,yes",
    },
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_mark_that_would_not_work_stops_the_build(tmp_path, slip):
    (problem,) = load(tmp_path, SLIPS[slip])[1]
    assert "draft" in problem


@pytest.mark.parametrize(
    "files",
    [
        {ITEM: "metadata: {Draft: 2.5 m, Status: On loan}"},
        {ITEM: "draft: no\nmetadata: {Status: Draft}"},
        {ITEM: "# draft: yes\nquality: draft\ndescription: 'The first draft: yes, it survives.'"},
        {ITEM: "draft: yes", "items/a/DRAFT": ""},
        {"pages/a.md": "Write:\n\n```yaml\ndraft: yes\n```\n"},
        {"pages/a.md": "---\n\nAfter a rule."},
        {"items/coin-11/item.yaml": "", "items.csv": "id,draft\ncoin-12,yes"},
        {"items/coin/item.yaml": "title: Owl", "items/coin 2/item.yaml": "title: Owl"},
    ],
)
def test_what_only_resembles_a_mark_stops_nothing(tmp_path, files):
    assert warnings(tmp_path, files) == []


@pytest.mark.parametrize(
    "name", ["items/a/items.yaml", "items/a/metadata.json", "items/a/item.txt", "config.yml"]
)
def test_a_near_miss_is_never_passed_over(tmp_path, name):
    (warning,) = warnings(tmp_path, {ITEM: "", name: "title: A"})
    assert warning.startswith(f"{name}: this file is not read")


@pytest.mark.parametrize(
    "copy",
    [
        "plan (conflicted copy 2026-01-02)",
        "plan (Ada's conflicted copy 2026-01-02)",
        "plan (Copia in conflitto di PC 2026-01-02)",
        "plan.sync-conflict-20260102-101112-ABCDEFG",
        "plan_conflict-20260102-101112",
        "plan-LAPTOP-4F7K2Q1Z",
        "plan-Ada’s MacBook Pro",
        "plan-MUSEUM-PC04",
        "plan 2",
        "plan (1)",
    ],
)
def test_a_sync_tools_copy_of_a_draft_is_left_out_with_a_warning(tmp_path, copy):
    files = {"pages/plan.md": "---\ndraft: yes\n---", f"pages/{copy}.md": "# Plan"}
    files |= {"items/plan/item.yaml": "draft: yes", f"items/{copy}/item.yaml": ""}
    found = warnings(tmp_path, files)
    assert len(found) == 2 and all("left out" in each for each in found)
    collection = load(tmp_path, {})[0]
    assert not collection.pages and not collection.items
