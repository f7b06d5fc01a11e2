"""Lines and outlines on a layer of a DXF drawing."""

import math
import sys
from itertools import pairwise

import ezdxf
import pytest
from seepcheck.geometry import area_and_centre
from support import write
from surveying import BASE_POINTS, bottom_of, near, outline_of, refused

CLAY = "{file: site.dxf, layer: CLAY}"
ON = {"layer": "Clay"}


@pytest.fixture
def draw(tmp_path):
    """Saves a drawing with whatever the function adds to its model space. Its units are metres."""

    def saved(add, units=6, version="R2010", form="asc"):
        document = ezdxf.new(version)
        document.header["$INSUNITS"] = units
        add(document.modelspace())
        document.saveas(tmp_path / "site.dxf", fmt=form)
        return tmp_path

    return saved


def base(space, scale=1):
    space.add_polyline2d([(x * scale, z * scale) for x, z in BASE_POINTS], dxfattribs=ON)


@pytest.mark.parametrize("form", ["asc", "bin"])
def test_pieces_are_joined_in_any_order_and_direction(draw, form):
    def add(space):
        space.add_line((0, -12500), (-5000, -12000), ON)
        space.add_lwpolyline([(20000, -11000), (9000, -11000), (0.4, -12500)], dxfattribs=ON)
        space.add_line((-20000, -10000), (-5000, -12000), ON)
        space.add_text("Base of clay", dxfattribs=ON)
        space.add_line((0, 0), (1, 1), {"layer": "GRID"})

    line = bottom_of(draw(add, units=4, form=form), CLAY)
    expected = [(-20, -10), (-5, -12), (0, -12.5), (9, -11), (20, -11)]
    assert line == tuple(pytest.approx(point, abs=5e-4) for point in expected)


@pytest.mark.parametrize(("units", "version"), [(0, "R2010"), (6, "R12")])
def test_a_drawing_with_no_units_needs_them(draw, units, version):
    folder = draw(lambda space: base(space, 1000), units, version)
    assert "does not say which units" in refused(bottom_of, folder, CLAY)
    assert bottom_of(folder, "{file: site.dxf, layer: CLAY, units: mm}") == near(BASE_POINTS)


def test_a_drawing_with_no_header_is_not_taken_to_be_in_metres(tmp_path):
    tags = "0 SECTION 2 ENTITIES 0 LINE 8 CLAY 10 0 20 -10 11 5 21 -12 0 ENDSEC 0 EOF "
    write(tmp_path, tags.replace(" ", "\r\n"), "site.dxf")
    assert "does not say which units" in refused(bottom_of, tmp_path, CLAY)
    assert bottom_of(tmp_path, "{file: site.dxf, layer: CLAY, units: m}") == ((0, -10), (5, -12))


def test_doubtful_units_are_pointed_out(draw):
    folder = draw(base, units=4)
    assert "only 0.04 m wide" in first_warning(folder, CLAY)
    assert "it is in mm, but was read in m" in first_warning(
        folder, "{file: site.dxf, layer: CLAY, units: m}"
    )


def first_warning(folder, bottom):
    return bottom_of(folder, bottom).survey.warnings[0]


def ditch_as_a_bulge(space):
    space.add_lwpolyline([(1, -10, 1), (5, -10, 0)], format="xyb", dxfattribs=ON)


def ditch_drawn_from_the_right(space):
    space.add_polyline2d([(5, -10, -1), (1, -10, 0)], format="xyb", dxfattribs=ON)


def ditch_as_an_arc(space):
    space.add_arc((3, -10), 2, 180, 0, dxfattribs=ON)


def ditch_that_was_mirrored(space):
    space.add_arc((-3, -10), 2, 180, 360, dxfattribs=ON | {"extrusion": (0, 0, -1)})


@pytest.mark.parametrize(
    "add", [ditch_as_a_bulge, ditch_drawn_from_the_right, ditch_as_an_arc, ditch_that_was_mirrored]
)
def test_half_a_circle_of_radius_two(draw, add):
    line = bottom_of(draw(add), CLAY)
    assert (line[0], line[-1]) == ((1, -10), (5, -10)) and (3, -12) in line
    for (x0, z0), (x1, z1) in pairwise(line):
        assert 1.998 <= math.dist(((x0 + x1) / 2, (z0 + z1) / 2), (3, -10)) <= 2


def test_a_shallow_bulge(draw):
    # A bulge is the rise over half the chord: 0.25 x 4 = 1 m, upward as it turns clockwise.
    folder = draw(lambda space: space.add_lwpolyline([(0, -10, -0.25), (8, -10, 0)], "xyb", dxfattribs=ON))
    assert max(bottom_of(folder, CLAY), key=lambda point: point[1]) == (4, -9)


def test_a_spline(draw):
    # The middle of this parabola is halfway from its chord to its middle control point.
    folder = draw(lambda space: space.add_open_spline([(0, -10), (4, -14), (8, -10)], 2, dxfattribs=ON))
    assert min(z for _, z in bottom_of(folder, CLAY)) == pytest.approx(-12, abs=0.002)


def test_outlines(draw):
    corners = [(18, 0), (26, 0), (22, 9)]
    folder = draw(lambda space: space.add_lwpolyline(corners, close=True, dxfattribs=ON))
    assert outline_of(folder, CLAY) == tuple(corners)
    assert "is a closed shape" in refused(bottom_of, folder, CLAY)
    folder = draw(lambda space: space.add_circle((22, 4), 2, ON))
    assert abs(area_and_centre(outline_of(folder, CLAY))[0]) == pytest.approx(4 * math.pi, rel=0.002)
    folder = draw(lambda space: space.add_lwpolyline(corners, dxfattribs=ON))
    assert "The outline is not closed" in refused(outline_of, folder, CLAY)


def in_a_block(space):
    space.doc.blocks.new("PART").add_line((20, -11), (30, -15), ON)
    space.add_blockref("PART", (0, 0))


@pytest.mark.parametrize(
    ("add", "says"),
    [
        (lambda space: space.add_line((20.5, -11), (30, -11), ON), "a gap of 0.5 m between (20 m, -11 m)"),
        (lambda space: space.add_line((0, -12.5), (0, -20), ON), "not one chain"),
        (lambda space: [space.add_line((20, -11), (30, z), ON) for z in (-9, -8)], "three or more ends"),
        (lambda space: space.add_line((20, -11), (15, -15), ON), "turns back"),
        (lambda space: space.add_line((20, -11, 0), (30, -11, 2), ON), "The z of the LINE with handle"),
        (lambda space: space.add_ray((20, -11), (1, 0), ON), "the RAY with handle"),
        (base, "delete any copy"),
        (in_a_block, "inside a block"),
    ],
)
def test_a_layer_that_is_not_one_line(draw, add, says):
    message = refused(bottom_of, draw(lambda space: (base(space), add(space))), CLAY)
    assert "layers.1.bottom: the layer 'CLAY' of 'site.dxf' cannot be used." in message and says in message


def test_an_entity_of_another_program_is_refused_only_on_the_layer(draw):
    path = draw(lambda space: (base(space), space.add_ray((0, 0), (1, 0), {"layer": "ROAD"}))) / "site.dxf"
    path.write_bytes(path.read_bytes().replace(b"RAY", b"AECC_PROFILE"))
    assert bottom_of(path.parent, CLAY) == BASE_POINTS
    assert "AECC_PROFILE" in refused(bottom_of, path.parent, "{file: site.dxf, layer: ROAD}")


def test_a_wrong_layer_and_a_damaged_file(draw):
    folder = draw(base)
    assert "Did you mean 'Clay'?" in refused(bottom_of, folder, "{file: site.dxf, layer: Clays}")
    whole = (folder / "site.dxf").read_bytes()
    for data in (whole[: whole.index(b"VERTEX") + 200], b"", b"Offset,Level\n"):
        write(folder, data, "site.dxf")
        assert "is damaged, or is not a DXF drawing" in refused(bottom_of, folder, CLAY)


def test_without_ezdxf_it_says_what_to_install(tmp_path, monkeypatch):
    write(tmp_path, "any drawing", "site.dxf")
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    assert "pip install ezdxf" in refused(bottom_of, tmp_path, CLAY)
