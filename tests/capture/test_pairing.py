import numpy as np
import pytest

from relightsite import RelightError
from relightsite.capture import find_photographs, write_light_file
from relightsite.collection import FitSettings, Layer
from relightsite.synthetic.renderer import dome_lights

NAMES = [f"shot{number}.jpg" for number in (1, 2, 3, 10, 11)]
LIGHTS = dome_lights(5)


def capture(folder, files=NAMES, rows=NAMES):
    for name in files:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).touch()
    write_light_file(folder / "dome.lp", rows, LIGHTS)
    return folder


def found(folder, **settings):
    return find_photographs(folder, Layer(folder, "", "", FitSettings(**settings)))


def names(photo_set):
    return [path.name for path in photo_set.photographs]


def test_rows_are_paired_by_name_whatever_their_order_case_or_ending(tmp_path):
    rows = [name.upper().replace(".JPG", ".tif") for name in reversed(NAMES)]
    photo_set = find_photographs(capture(tmp_path, rows=rows))
    assert names(photo_set) == NAMES[::-1]
    np.testing.assert_allclose(photo_set.lights, LIGHTS, atol=1e-5)
    assert not photo_set.warnings


def test_rows_that_name_nothing_are_paired_in_natural_order_and_say_so(tmp_path):
    photo_set = find_photographs(capture(tmp_path, rows=list("edcba")))
    assert names(photo_set) == NAMES
    assert "paired in order" in str(photo_set.warnings[0])


def test_pairing_in_order_is_refused_when_the_counts_differ(tmp_path):
    with pytest.raises(RelightError, match="cannot be paired in order"):
        find_photographs(capture(tmp_path, files=[*NAMES[1:], "mask.png"], rows=list("abcde")))


def test_excluding_a_photograph_keeps_the_others_with_their_lights(tmp_path):
    photo_set = found(capture(tmp_path, rows=list("abcde")), exclude=["shot2.jpg"])
    np.testing.assert_allclose(photo_set.lights, LIGHTS[[0, 2, 3, 4]], atol=1e-5)
    assert "shot2.jpg" not in names(photo_set)


def test_photographs_may_be_in_a_subfolder(tmp_path):
    photo_set = find_photographs(
        capture(tmp_path, files=[*(f"jpeg/{name}" for name in NAMES), "cover.jpg"])
    )
    assert photo_set.photographs == [tmp_path / "jpeg" / name for name in NAMES]


def test_a_picture_without_a_light_is_left_out_and_listed(tmp_path):
    photo_set = find_photographs(capture(tmp_path, files=[*NAMES, "normals.png", "._shot1.jpg"]))
    assert names(photo_set) == NAMES
    assert "left out: normals.png." in str(photo_set.warnings[0])


def test_a_missing_photograph_is_an_error_unless_excluded(tmp_path):
    capture(tmp_path, files=NAMES[1:])
    with pytest.raises(RelightError, match=r"dome\.lp:2: shot1\.jpg is not in this folder"):
        find_photographs(tmp_path)
    assert names(found(tmp_path, exclude=["shot1.jpg"])) == NAMES[1:]


def test_a_surplus_row_beyond_the_declared_count_is_only_noted(tmp_path):
    light_file = capture(tmp_path) / "dome.lp"
    light_file.write_text(light_file.read_text() + "shot12.jpg 0 0 1\n")
    photo_set = find_photographs(tmp_path)
    assert names(photo_set) == NAMES
    assert "dome.lp:7: shot12.jpg" in str(photo_set.warnings[0])


@pytest.mark.parametrize(
    ("files", "rows", "exclude", "message"),
    [
        (NAMES, [*NAMES[:4], NAMES[0]], [], "is on line 2 too"),
        (NAMES, NAMES, ["shot99.jpg"], "which this capture does not have"),
        (NAMES, NAMES, NAMES[:2], "3 light directions"),
        (["a.heic"], NAMES, [], ".heic pictures cannot be read"),
    ],
)
def test_an_unusable_capture_says_why(tmp_path, files, rows, exclude, message):
    with pytest.raises(RelightError, match=message):
        found(capture(tmp_path, files, rows), exclude=exclude)
