import io
import re
from pathlib import Path

from relightsite.core.errors import Problem
from relightsite.core.progress import PlainReporter, TerminalReporter


def test_a_log_gets_plain_lines_with_the_time_left():
    stream = io.StringIO()
    with PlainReporter(stream, interval=0).task("Training") as advance:
        advance(0.1)
        advance(0.25)
        advance(1)
    assert re.fullmatch(r"  Training: 25%, about \d+ s left\n", stream.getvalue())


def test_a_terminal_gets_a_bar_whose_label_is_not_read_as_markup(monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    stream = io.StringIO()
    with TerminalReporter(stream).task("[/coin]") as advance:
        advance(0.1)
        advance(0.5)
    assert re.search(r"\[/coin\].*━.*50%.*left", stream.getvalue())


def test_a_note_that_holds_for_many_files_is_given_once():
    log = io.StringIO()
    PlainReporter(log).warn_of(Problem(Path(name), "it is odd.") for name in "abc")
    assert log.getvalue() == "Warning: a: it is odd. The same applies to b, c.\n"
