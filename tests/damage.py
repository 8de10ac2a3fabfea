"""Property tests of readers: whatever is done to a file, they give a result or our own error."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from relightsite import RelightError

EXTREMES = [b"0", b"-1", b"1e999", b"nan", b"9" * 30, b"1e-320", b"", b"[]", b"{}", b"null", b"*a"]


@st.composite
def damaged(draw, data):
    """Bytes changed, cut, dropped or doubled, or a word or number replaced by an extreme one."""
    if draw(st.booleans()):
        words = [match.span() for match in re.finditer(rb"[-\w.]+", data[:1500])]
        start, end = draw(st.sampled_from(words))
        return data[:start] + draw(st.sampled_from(EXTREMES)) + data[end:]
    start, end = sorted(draw(st.integers(0, len(data) - 1)) for _ in range(2))
    changed = data[:start] + draw(st.binary(min_size=1, max_size=1)) + data[start + 1 :]
    forms = changed, data[:start], data[:start] + data[end:], data[:end] + data[start:]
    return forms[draw(st.integers(0, 3))]


def assert_read_or_refused(path, data, count, read):
    """Both outcomes must occur, or the damage has not put the reader to the test."""
    outcomes = set()

    @settings(max_examples=count)
    @given(damaged(data))
    def check(each):
        path.write_bytes(each)
        try:
            read()
            outcomes.add("read")
        except RelightError:
            outcomes.add("refused")

    check()
    assert outcomes == {"read", "refused"}
