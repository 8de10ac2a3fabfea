from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from tests.support import write


def load(root, files):
    """The collection, and its problems as they are printed from within content/."""
    write(root / "content", files)
    problems = Problems()
    collection = load_collection(root, problems)
    found = dict.fromkeys(problems.found)
    return collection, [str(p).removeprefix(f"{root / 'content'}/") for p in found]


def facts(item):
    return {name: str(text) for name, text in item.facts.values()}


def warnings(root, files):
    """Of a site that has no problem."""
    write(root / "content", files)
    load_collection(root, problems := Problems())
    assert not problems.found
    return [str(p).removeprefix(f"{root / 'content'}/") for p in dict.fromkeys(problems.warnings)]
