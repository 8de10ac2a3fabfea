"""Near lamps, vignetting and moved frames."""

import json
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from benchmarks.corrections import fitted
from benchmarks.studio import (
    DISTANCE,
    WIDTH,
    Studio,
    degrees_between,
    moved,
    random_motions,
    relief,
    save_picture,
)
from relightsite import RelightError
from relightsite.core.arrays import unit
from tests.capture.calibrating import Calibrated
from tests.support import picture, psnr, thorough


def project_of(studio, **more):
    (studio.folder / "lights.lp").unlink()
    directions = [dict(zip("xyz", each, strict=True)) for each in studio.lights.tolist()]
    images = [{"filename": name} for name in studio.names]
    dome = {"directions": directions, **more.pop("dome", {})}
    (studio.folder / "a.relight").write_text(json.dumps({"images": images, "dome": dome, **more}))


def near_lamps_of_a_project(studio):
    studio.write(distance=DISTANCE)
    project_of(
        studio, width=128, height=128, dome={"imageWidth": WIDTH, "domeDiameter": 2 * DISTANCE}
    )
    return ""


def near_lamps_by_two_spheres(studio):
    """Two black mirrors on the corners of the tile, which a crop then leaves out."""
    spheres = [(-38, 38, 10), (38, -38, 10)]

    def with_spheres(index, seen):
        for centre in spheres:
            across = (studio.plane - centre)[..., :2] / centre[2]
            height = np.sqrt((1 - np.square(across).sum(2, keepdims=True)).clip(0))
            normals = np.dstack([across, height])
            towards = unit(studio.lights[index] * DISTANCE - centre - centre[2] * normals)
            cosines = ((2 * height * normals - (0, 0, 1)) * towards).sum(2, keepdims=True)
            seen = np.where(height > 0, 0.005 + 3 * np.exp(120 * (cosines - 1)), seen)
        return seen

    studio.write(with_spheres, DISTANCE)
    (studio.folder / "lights.lp").unlink()
    return "sphere: [[0.12, 0.12, 0.1], [0.88, 0.88, 0.1]]\ncrop: [0.25, 0, 0.5, 1]"


@pytest.mark.parametrize(
    "fault",
    [Studio.near_lamps_of_a_dome_file, Studio.near_lamps_by_diameter, near_lamps_of_a_project],
)
def test_lamps_at_one_and_a_half_widths_give_normals_within_two_degrees(studio, fault):
    encoded = fitted(studio, fault(studio), "hsh")
    score, degrees = studio.errors(encoded)
    assert encoded.info.corrections == ["near_lamps"] and score > 33 and degrees < 2


@pytest.mark.thorough
def test_two_spheres_show_how_near_the_lamps_are(studio):
    studio = replace(studio, surface=relief(256))
    keys = near_lamps_by_two_spheres(studio)
    errors = [
        degrees_between(
            fitted(studio, keys + more, "lptm").normals() / 127.5 - 1,
            studio.surface.normals[:, 64:192],
        ).mean()
        for more in ("", "\ncorrections: {near_lamps: no}")
    ]
    assert errors[0] < 2 and errors[1] > 8


def test_near_lamps_follow_a_turn_and_a_crop(studio):
    keys = studio.near_lamps_by_diameter() + "\nrotate: 90\ncrop: [60, 0, 68, 50]"
    found = Calibrated(studio.folder, keys)
    assert found.likeness(studio, lambda truth: np.rot90(truth, -1, (1, 2))[:, :50, 60:]) > 33


def test_a_dome_without_a_scale_or_in_the_wrong_unit_is_reported(studio):
    studio.write()
    with pytest.raises(RelightError, match=r"item.yaml:1: .*pixel_size"):
        Calibrated(studio.folder, "dome_diameter: 300")
    found = Calibrated(studio.folder, "dome_diameter: 30\npixel_size: 0.8")
    assert found.names == [] and "millimetres" in found.warnings[0]


@pytest.mark.parametrize("keys", ["", "\nrotate: 90\ncrop: [0, 0, 64, 128]"])
def test_one_card_removes_vignetting(studio, keys):
    found = Calibrated(studio.folder, studio.vignetting() + keys)
    turned = (
        (lambda truth: np.rot90(truth, -1, (1, 2))[:, :, :64]) if keys else (lambda truth: truth)
    )
    assert found.names == ["flat_field"] and found.likeness(studio, turned) > 45


@pytest.mark.parametrize("is_near", [False, True])
def test_a_card_under_each_lamp_removes_its_beam_as_well(studio, is_near):
    distance, flat = DISTANCE if is_near else 1e9, 0 * studio.surface.metal
    surface = replace(
        studio.surface,
        height=flat,
        colour=0 * studio.surface.colour + 0.25,
        roughness=flat + 1,
        metal=flat,
    )

    def in_beam(index, seen):
        return seen * np.exp(studio.plane @ (0.004 * np.sin(index), 0.002, 0))[..., None]

    studio.write(in_beam, distance)
    Studio(studio.folder / "cards", surface, studio.lights).write(in_beam, distance)
    keys = f"\ndome_diameter: {2 * DISTANCE}\npixel_size: {WIDTH / 128}" * is_near
    assert Calibrated(studio.folder, "flat_field: cards" + keys).likeness(studio) > (
        33 if is_near else 45
    )


@pytest.mark.parametrize(
    ("card", "message"),
    [
        (np.ones((64, 64, 3)), "burnt out"),
        (np.full((40, 64, 3), 0.5), "not the shape"),
        (np.random.default_rng(0).random((64, 64, 1)).repeat(3, 2) / 2, "plain card"),
    ],
)
def test_an_unusable_card_is_named(studio, card, message):
    studio.write()
    save_picture(studio.folder / "card.png", card)
    with pytest.raises(RelightError, match=f"card.png: .*{message}"):
        Calibrated(studio.folder, "flat_field: card.png")


@pytest.mark.parametrize(
    ("side", "keys", "is_knock"),
    [
        (128, "", False),
        (128, "", True),
        (256, "rotate: 30\ncrop: [90, 80, 180, 170]", False),
        thorough(900, "", False),
    ],
)
def test_moved_frames_are_found_to_a_fraction_of_a_pixel(studio, side, keys, is_knock):
    studio, true = replace(studio, surface=relief(side)), random_motions(20) * (1 + side // 300)
    if is_knock:
        true = np.where(np.arange(20)[:, None] > 11, (2.5, -1.4, 0), 0)
    studio.write(lambda index, seen: moved(seen, true[index]))
    found = Calibrated(studio.folder, keys)
    misses = abs([(m.right, m.down, m.turn) for m in found.capture.motions] - true) * (
        1,
        1,
        side / 2,
    )
    assert found.names == ["alignment"] and misses.mean() < 0.1 and misses.max() < 0.5
    assert not any(Calibrated(studio.folder, "corrections: {alignment: false}").capture.motions)


def test_the_strip_that_a_moved_frame_misses_is_closer_to_the_truth_than_its_repeated_edge(studio):
    true = np.where(np.arange(20)[:, None] % 4 == 0, (6, 0, 0), 0)
    studio.write(lambda index, seen: moved(seen, true[index]))
    truth = np.stack([studio.truth(light) for light in studio.lights[::4]])
    filled = Calibrated(studio.folder, "").pictures[::4, :, -5:]
    repeated = truth[:, :, [-7] * 5]
    assert psnr(filled, truth[:, :, -5:]) > psnr(repeated, truth[:, :, -5:]) + 3


@pytest.mark.parametrize(("orientation", "width"), [(1, 128), (1, 256), (6, 128)])
def test_a_relight_projects_offsets_are_used(studio, orientation, width):
    shifts = [(index % 4, -(index % 3)) for index in range(20)]
    studio.write(lambda index, seen: np.roll(seen, shifts[index], (1, 0)))
    exif = Image.Exif()
    exif[0x0112] = orientation
    for name in studio.names:
        Image.fromarray(picture(studio.folder / name)).save(studio.folder / name, exif=exif)
    patches = [
        {"offsets": (np.array(shifts) * width / 128 + more).tolist()} for more in (-0.5, 0.5)
    ]
    project_of(studio, width=width, height=width, aligns=patches)
    truth = np.rot90([studio.truth(each) for each in studio.lights], -(orientation > 1), (1, 2))
    inner = np.s_[:, 4:-4, 4:-4]
    assert psnr(Calibrated(studio.folder).pictures[inner], truth[inner]) > 55
