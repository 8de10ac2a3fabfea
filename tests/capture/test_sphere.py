import shutil

import numpy as np
import pytest
from PIL import Image

from relightsite import RelightError
from relightsite.capture import read_light_file
from relightsite.capture.lights import directions
from relightsite.capture.orientation import greys, twist
from relightsite.capture.preparation import prepared
from relightsite.capture.reading import Capture
from relightsite.collection import load_item
from relightsite.core.errors import Problems
from relightsite.encodings.outliers import are_shuffled
from relightsite.pipeline.sources import source_of
from relightsite.store.info import read_info
from tests.capture.spheres import (
    CIRCLE,
    HEIGHT,
    LIGHTS,
    WIDTH,
    degrees,
    traced,
    write_sphere_capture,
)
from tests.support import run, sample_of, snapshot, write

MARKED = f"sphere: {list(CIRCLE)}\n"


def found(folder, text=MARKED):
    (folder / "item.yaml").write_text(text)
    return prepared(source_of(load_item(folder, Problems()).layers[0]).photo_set)


def test_lights_are_found_within_two_degrees_by_pixels_shares_or_a_mask(tmp_path):
    write_sphere_capture(tmp_path)
    Image.fromarray(traced(1e5)[0]).save(tmp_path / "ball.png")
    shares = [CIRCLE[0] / WIDTH, CIRCLE[1] / HEIGHT, CIRCLE[2] / WIDTH]
    for text in (MARKED, f"sphere: {shares}", "sphere: ball.png"):
        photo_set = found(tmp_path, text)
        assert degrees(photo_set.lights, LIGHTS).max() < 0.7
    assert photo_set.warnings == ()
    x, y, z = LIGHTS.T
    assert (
        degrees(found(tmp_path, f"{MARKED}rotate: 90").lights, np.stack([y, -x, z], 1)).max() < 0.7
    )


def test_a_near_camera_is_allowed_for_where_it_recorded_its_lens(tmp_path):
    exif = Image.Exif()
    exif.get_ifd(0x8769)[0xA405] = 50
    focal_length = 50 * np.hypot(WIDTH, HEIGHT) / 43.27
    write_sphere_capture(tmp_path, focal_length=focal_length, exif=exif)
    Image.fromarray(traced(focal_length)[0]).save(tmp_path / "ball.png")
    assert degrees(found(tmp_path, "sphere: ball.png").lights, LIGHTS).max() < 2


def test_a_dim_highlight_stray_reflections_and_a_frame_with_none_are_survived(tmp_path):
    lamps = {
        3: [(LIGHTS[3], 0.06)],
        7: [],
        14: [(LIGHTS[14], 0.08), (LIGHTS[14] * (-1, -1, 0.5), 8)],
        11: [(LIGHTS[11], 1), (LIGHTS[11] * (-1, -1, 1), 8)],
    }
    write_sphere_capture(tmp_path, lamps, stray=[((-0.5, 0.6, 0.45), 3)])
    photo_set = found(tmp_path)
    assert degrees(photo_set.lights, np.delete(LIGHTS, 7, 0)).max() < 2
    assert "no highlight in shot 8.jpg. A photograph without" in str(photo_set.warnings[0])
    assert "uncertain in shot 12.jpg, shot 15.jpg." in str(photo_set.warnings[1])


def test_a_separate_calibration_serves_a_site_and_its_findings_are_kept_but_not_published(tmp_path):
    content, item = tmp_path / "content", tmp_path / "content/items/a"
    write_sphere_capture(content / "ball", scene=False)
    write_sphere_capture(item, dict.fromkeys(range(20), ()))
    text = f"defaults:\n  encoding: ptm\n  sphere: {{photographs: ball, circle: {list(CIRCLE)}}}"
    write(content, {"site.yaml": text, "items/a/item.yaml": "exclude: shot 2.jpg"})
    before = snapshot(content)
    assert "sphere.jpg: this picture shows the lights" in run("build", tmp_path)
    saved = read_light_file(tmp_path / "encoded/a/sphere.lp").rows
    assert [row.name for row in saved[:2]] == ["shot 1.jpg", "shot 3.jpg"]
    assert degrees(directions(saved), np.delete(LIGHTS, 1, 0)).max() < 2
    np.testing.assert_allclose(
        read_info(tmp_path / "encoded/a").lights, directions(saved), atol=1e-4
    )
    assert Image.open(tmp_path / "encoded/a/sphere.jpg").width > 800
    assert snapshot(content) == before and not list((tmp_path / "public").rglob("sphere.*"))
    assert "0 fitted" in run("build", tmp_path)
    for folder in (item, content / "ball"):
        for path in folder.glob("shot 1?.jpg"):
            path.unlink()
    assert "stored result was fitted on 19" in run("build", tmp_path, status=1)
    (content / "ball/shot 6.jpg").unlink()
    (content / "ball/shot 20.jpg").unlink()
    (item / "shot 20.jpg").unlink()
    assert "at different places" in run("check", tmp_path, status=1)
    shutil.rmtree(content / "ball")
    assert "0 fitted" in run("build", tmp_path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sphere: [300, 200, 30]", "moving highlight was found in"),
        ("sphere: [390, 20, 40]", "goes outside the photographs of 400 × 260"),
        ("sphere: square.png", "is not a disc"),
        ("sphere: none.png", 'there is no "none.png"'),
    ],
)
def test_a_wrong_mark_is_refused(tmp_path, text, message):
    write_sphere_capture(tmp_path)
    square = Image.new("L", (WIDTH, HEIGHT))
    square.paste(255, (20, 20, 120, 120))
    square.save(tmp_path / "square.png")
    with pytest.raises(RelightError, match=message):
        found(tmp_path, text)


def test_a_real_chrome_ball_lights_a_real_figurine(outside_data, tmp_path):
    shutil.copytree(outside_data / "sphere/cat", tmp_path / "cat", copy_function=shutil.copyfile)
    (tmp_path / "cat").chmod(0o755)
    (tmp_path / "cat/ball").symlink_to(outside_data / "sphere/chrome")
    text = "mask: cat.mask.png\nsphere: {photographs: ball, mask: chrome.mask.png}"
    photo_set = found(tmp_path / "cat", text)
    assert [path.name for path in photo_set.photographs] == [f"cat.{n}.png" for n in range(12)]
    # The surface that these lights imply is one that heights could give; mirrored, it is not.
    pictures = greys(photo_set.photographs, [1] * 12)
    assert twist(pictures, photo_set.lights) < 0.75 * twist(pictures, photo_set.lights * (1, -1, 1))
    assert not are_shuffled(sample_of(Capture(photo_set)), photo_set.lights)
