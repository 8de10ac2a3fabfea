import pytest

from benchmarks.studio import Studio, relief
from relightsite.synthetic.renderer import dome_lights


@pytest.fixture(scope="session")
def tile():
    return relief(128)


@pytest.fixture
def studio(tile, tmp_path):
    """An item of a site in `tmp_path`, which has no photographs yet."""
    (tmp_path / "content/items/a").mkdir(parents=True)
    (tmp_path / "content/site.yaml").write_text("rooms: []\ndefaults: {encoding: lptm}\n")
    return Studio(tmp_path / "content/items/a", tile, dome_lights(20, 25))
