"""Offsets and levels in CSV files, as spreadsheets save them."""

import pytest
import seepcheck
from support import write
from surveying import BASE, BASE_POINTS, bottom_of, near, outline_of, refused, wall_file

SAME_LINE = {
    "plain": BASE,
    "title, mark, semicolons": "\ufeffSection at km 3,2;;\r\nOffset (m);Level (m);Code\r\n"
    "-20,00;-10,00;bank\r\n;;\r\n0,00;-12,50;\r\n\r\n20,00;-11,00;7\r\n",
    "UTF-16 with tabs": BASE.replace(",", "\t").encode("utf-16"),
    "Windows-1252": "Coupe à l'écluse\nOffset;Level\n-20;-10\n0;-12,5\n20;-11\n".encode("cp1252"),
    "three decimals": "Offset;Level\n-20,000;-10,000\n0,000;-12,500\n20,000;-11,000\n",
    "quoted decimal commas": 'Offset,Level\n"-20,0","-10,0"\n0,"-12,5"\n20,-11\n',
    "right to left": "Offset,Level\n20,-11\n0,-12.5\n-20,-10\n",
    "level first": "Elevation,Distance\n-10,-20\n-12.5,0\n-11,20\n",
    "one known header": "R.L.,Afstand\n-10,-20\n-12.5,0\n-11,20\n",
    "no header": "-20,-10\n0,-12.5\n20,-11\n",
    "row of units": "Offset,Level\nmm,cm\n-20000,-1000\n0,-1250\n20000,-1100\n",
    "units with no brackets": "offset_mm,level in cm\n-20000,-1000\n0,-1250\n20000,-1100\n",
    "units in the cells": "Offset,Level\n-20 m,-1000 cm\n0 m,-1250 cm\n20 m,-1100 cm\n",
    "datum": BASE.replace("Level (m)", "Clay level (m AOD)"),
    "other numbers": "Point,Chainage,Easting,Offset,Level\n1,50,7,-20,-10\n2,50,8,0,-12.5\n3,50,9,20,-11\n",
    "repeated point": BASE + "20,-11\n",
    "footer": BASE + "\nSurveyed in May\n",
    "semicolon in a code": "Offset,Level,Code\n-20,-10,a;b\n0,-12.5,c;d\n20,-11,\n",
}


@pytest.mark.parametrize("name", SAME_LINE)
def test_each_form_gives_the_same_line(tmp_path, name):
    write(tmp_path, SAME_LINE[name], "base.csv")
    assert bottom_of(tmp_path) == near(BASE_POINTS)


@pytest.mark.parametrize(
    ("header", "more"), [("Offset (ft),Level [feet]", ""), ("Station,Elevation", "units: us\n")]
)
def test_feet_from_the_header_or_from_the_project(tmp_path, header, more):
    write(tmp_path, f"{header}\n-10,-50\n100,-40\n", "base.csv")
    text = wall_file(tmp_path, more=more).read_text().replace("unit_weight: 20", "unit_weight: 20 kN/m3")
    line = seepcheck.load(write(tmp_path, text)).layers[0].bottom
    assert line == near([(-3.048, -15.24), (30.48, -12.192)])


def test_a_step_listed_from_the_right_keeps_its_sides(tmp_path):
    write(tmp_path, "Offset,Level\n9,-12\n5,-12\n5,-10\n0,-10\n", "base.csv")
    assert bottom_of(tmp_path) == ((0, -10), (5, -10), (5, -12), (9, -12))


def test_an_outline_may_repeat_its_first_corner(tmp_path):
    write(tmp_path, "x,z\n18,0\n26,0\n22,9\n18,0\n", "core.csv")
    assert outline_of(tmp_path, "core.csv") == ((18, 0), (26, 0), (22, 9))
    write(tmp_path, "x,z\n18,0\n26,0\n20,9\n23,9\n", "core.csv")
    assert "'core.csv' cannot be used. The outline crosses itself" in refused(
        outline_of, tmp_path, "core.csv"
    )


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1,-20,-10\n2,0,-12\n", "not clear which column"),
        ("X,Y,Z\n1,5,-10\n2,6,-12\n", "not clear which column"),
        ("Offset,Depth\n0,10\n5,12\n", "not clear which column"),
        ("Offset,Depth below ground level\n0,10\n5,12\n", "not clear which column"),
        ("Offset,Depth\nfrom bank,to clay\n0,10\n5,12\n", "not clear which column"),
        ("Point,Level\n1,-10\n2,-12\n", "not clear which column"),
        ("Easting,Northing\n1,-10\n2,-12\n", "not clear which column"),
        ("Offset,Level,Water level\n0,-10,-1\n5,-12,-1\n", "not clear which column"),
        ("Offset,Ground level,Clay base\n0,-1,-10\n5,-1,-12\n", "not clear which column"),
        ("Station,Offset,Level\n0,1,-10\n5,2,-12\n", "not clear which column"),
        (BASE + "25,\n", "In row 5, under 'Level (m)', the cell is empty"),
        (BASE + "25,#REF!\n", "In row 5, under 'Level (m)', '#REF!' is not a number"),
        (BASE.replace("-20,-10", "-2O,-1O"), "In row 2, under 'Offset (m)', '-2O' is not a number"),
        ("-25,n/a\n-20,-10\n0,-12\n", "Row 1 has an offset or a level, but not both"),
        ("-25,\n-20,-10\n0,-12\n", "Row 1 has an offset or a level, but not both"),
        (BASE + "Section 2\n30,-10\n", "In row 5"),
        (BASE + "10,-11\n", "turns back between row 4 and row 5"),
        ("Offset;Level\n1,250;-10\n2,250;-12\n", "may mean 1.250 or 1250"),
        ("Offset;Level\n0,5;-10\n1.250;-12\n", "In row 3, under 'Offset', '1.250' has a decimal point"),
        ("Offset,Level\n0,5,-10\n1,5,-12\n", "Row 2 has more numbers than the header"),
        ('Offset,Level,Code\n0,-10,\n1,-10,"a\n2,-12,\n3,-11,\n', "Row 3 has a quotation mark"),
        ("Offset,Level (ft)\n0,-40\n5,-42\n", "Only one of 'Offset' and 'Level (ft)' has a unit"),
        ("All dimensions in feet\nOffset,Level\n0,-40\n5,-42\n", "row 1 says 'All dimensions in feet'"),
        ("All dimensions in feet\n" + BASE, "row 1 says 'All dimensions in feet'"),
        ("Offset,Level,Unit\n0,-40,ft\n5,-42,ft\n", "row 2 says 'ft'"),
        ("Offset (m),Level (dm)\n0,-40\n5,-42\n", "The unit in the header 'Level (dm)' is not clear"),
        (BASE + "25,-30 ft\n", "In row 5, under 'Level (m)', the unit differs"),
        ("Offset,Level\n512000,-10\n512020,-12\n", "from row 2, is more than 100 km"),
        ("Offset,Level\n0,-10\n0,-12\n", "same offset"),
        ("Offset,Level\n0,-10\n", "fewer than two rows"),
        ("", "fewer than two rows"),
        (b"PK\x03\x04", "It is a workbook"),
        (b"\x81\x8d\xff", "not text in a known encoding"),
    ],
)
def test_what_could_be_misread_is_refused(tmp_path, text, says):
    write(tmp_path, text, "base.csv")
    message = refused(bottom_of, tmp_path)
    assert "line 10, layers.1.bottom: 'base.csv' cannot be used." in message and says in message


@pytest.mark.parametrize(
    ("bottom", "says"),
    [
        ("lost.csv", "'lost.csv' cannot be read: there is no such file"),
        ("base.xlsx", "Save a sheet as .csv"),
        ("site.dxf", "needs the layer of 'site.dxf'"),
        ("{layer: CLAY}", "needs the name of a file"),
        ("{file: site.dxf, layr: CLAY}", "Did you mean 'layer'?"),
        ("{file: site.dxf, layer: [A, B]}", "one short text"),
        ("{file: site.dxf, layer: CLAY, units: kPa}", "not a unit of length"),
        ("{file: base.csv, units: mm}", "only a DXF file takes them"),
    ],
)
def test_a_mistake_in_naming_the_file(tmp_path, bottom, says):
    assert says in refused(bottom_of, tmp_path, bottom)


def test_a_file_over_the_limit(tmp_path):
    write(tmp_path, BASE + "\n" * 2_000_000, "base.csv")
    assert "'base.csv' is larger than the limit of 2 MB" in refused(bottom_of, tmp_path)


def test_a_line_above_the_ground_names_its_file(tmp_path):
    write(tmp_path, "Offset,Level\n0,10\n5,12\n", "base.csv")
    message = refused(bottom_of, tmp_path)
    assert "is out of order" in message and "The line is read from 'base.csv'." in message


def test_columns_taken_by_their_order_are_pointed_out(tmp_path):
    write(tmp_path, "-20,-10\n20,-11\n", "base.csv")
    warnings = seepcheck.check(seepcheck.load(wall_file(tmp_path))).warnings
    assert any("offsets were taken from column A and the levels from column B" in line for line in warnings)
