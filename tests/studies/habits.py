"""Ways in which people keep one list of three walls. Each takes the clean sheet, in feet, and edits it."""

import datetime

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

CLEAN = [["Name", "Embedment (ft)", "Headwater (ft)"], ["W1", 24, 11], ["W2", 14, 11], ["W3", 28, 15]]
READ, STOPPED = {}, {}


def read(says=""):
    """Registers an edit that gives the clean sheet's results, with this text in the output."""

    def register(edit):
        READ[edit.__name__] = (edit, says)

    return register


def stopped(says):
    """Registers an edit that is refused, with this text in the message."""

    def register(edit):
        STOPPED[edit.__name__] = (edit, says)

    return register


def lay_out(sheet, *rows, merge=""):
    sheet.delete_rows(1, 9)
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            sheet.cell(number, column, value)
    for cells in merge.split():
        sheet.merge_cells(cells)


BARE, ROWS = ["Name", "Embedment", "Headwater"], CLEAN[1:]
W3_IN_METRES = ["W3", 8.5344, 4.572]


def formatted(sheet, code, header=BARE):
    lay_out(sheet, header, *ROWS)
    for row in sheet["B2:C4"]:
        for cell in row:
            cell.number_format = code


def table(name, outcome, says, *rows, merge=""):
    """Registers a sheet of these rows under its outcome, which is READ or STOPPED."""
    outcome[name] = (lambda sheet: lay_out(sheet, *rows, merge=merge)), says


table("merged down", READ, "", CLEAN[0], ROWS[0], ["W2", 14], ROWS[2], merge="C2:C3")
table("tall rows", READ, "", CLEAN[0], ROWS[0], [], *ROWS[1:], merge="A2:A3 B2:B3 C2:C3")
for mark in ('"', "-do-", "ditto", "〃", "as above"):
    table(f"ditto {len(READ)}", READ, "", CLEAN[0], ROWS[0], ["W2", 14, mark], ROWS[2])
table("unit in the title", READ, "", ["River walls. All dimensions in feet."], [], BARE, *ROWS)
table("unit ends the title", READ, "", ["River walls (ft)"], BARE, *ROWS, merge="A1:C1")
table("unit beside a label", READ, "", ["Units:", "feet"], [], BARE, *ROWS)
table("imperial", READ, "", ["Walls, in US customary units"], BARE, *ROWS)
table(
    "unit in a footnote",
    READ,
    "",
    BARE,
    *ROWS,
    [],
    ["Note: depths and levels are in feet; all dimensions in ft"],
)
table("marked footnote", READ, "", ["Name", "Embedment*", "Headwater (ft)"], *ROWS, ["* in feet"])
table("unit in a merged row", READ, "", BARE, ["(all values in feet)"], *ROWS, merge="A2:C2")
table("unit merged under", READ, "", BARE, [None, "feet"], *ROWS, merge="B2:C2")
table(
    "unit merged over", READ, "", ["Name", "Dimensions (ft)"], [None, *BARE[1:]], *ROWS, merge="A1:A2 B1:C1"
)
table(
    "two units in a note",
    READ,
    "",
    ["Dimensions in inches, levels in feet"],
    BARE,
    *([n, 12 * d, h] for n, d, h in ROWS),
)
table("units row", READ, "", BARE, ["-", "[ft]", "ft NAVD88"], *ROWS)
table("units in words", READ, "", ["Name", "Embedment in feet", "headwater_ft"], *ROWS)
table("units column", READ, "", [*BARE, "Units"], [*ROWS[0], "ft"], [*ROWS[1], '"'], [*W3_IN_METRES, "m"])
table("symbols", READ, "", ["Name", "D (ft)", "Headwater level, zu (ft)"], *ROWS)
table("three header rows", READ, "", BARE, [None, "D", "zu"], [None, "ft", "ft"], *ROWS)
table("groups", READ, "", ["Name", "Wall", "Water"], [None, *CLEAN[0][1:]], *ROWS, merge="A1:A2")
table("split heading", READ, "", ["Name", "Embedment", "Design"], [None, "(ft)", "headwater (ft)"], *ROWS)
table(
    "second header",
    READ,
    "",
    *CLEAN[:3],
    [],
    ["South bank"],
    ["Name", "Embedment (m)", "Headwater (m)"],
    W3_IN_METRES,
)
table(
    "columns swapped below",
    READ,
    "",
    *CLEAN[:3],
    ["Name", "Headwater (ft)", "Embedment (ft)"],
    ["W3", 15, 28],
)
table("header again", READ, "", BARE, [None, "ft", "ft"], *ROWS[:2], BARE, [None, "ft", "ft"], ROWS[2])
table(
    "subheadings",
    READ,
    "North bank",
    CLEAN[0],
    ["North bank"],
    *ROWS[:2],
    ["Reach 2 of 3"],
    ROWS[2],
    merge="A5:C5",
)
table(
    "units by section",
    READ,
    "",
    BARE,
    ["Old walls, in feet"],
    *ROWS[:2],
    ["New walls, in metres"],
    W3_IN_METRES,
)
table(
    "footnotes",
    READ,
    "not read",
    *CLEAN,
    [],
    ["Notes"],
    [1, "Levels are to the site datum, as surveyed."],
    ["Prepared by", "AB"],
)
table("marked value", READ, "footnote *", CLEAN[0], ["W1", "24*", 11], *ROWS[1:], ["* From the drawings"])
table("totals", READ, "total", *CLEAN, ["Total", 66], ["Average", 22, 12])
table(
    "carried",
    READ,
    "'Chainage (m)', 'Remarks', 'Built'",
    [*CLEAN[0], "Chainage (m)", "Remarks", "Built"],
    *([*row, 120, "2 m behind the fence", datetime.date(1990, 1, 2)] for row in ROWS),
)
table("set in from the corner", READ, "", [], [], *([None, None, *row] for row in CLEAN))
table("repeated", READ, "repeats row 2", *CLEAN, ROWS[0])
table("feet and inches", READ, "", BARE, *([n, f"{d}'-0\"", f"{h} ft"] for n, d, h in ROWS))

table("group over its first column", READ, "", ["Name", "Dimensions (ft)"], [None, *BARE[1:]], *ROWS)
table("numbered columns", READ, "numbers the columns", CLEAN[0], ["(1)", "(2)", "(3)"], *ROWS)
table(
    "levels to a datum",
    READ,
    "",
    [*CLEAN[0][:2], "Head water level"],
    *([n, d, f"El. {h} ft NAVD88"] for n, d, h in ROWS),
)
table("revisions", READ, "", *CLEAN, [], ["Rev", "By", "Date"], ["A", "JS", "May"])

table("ditto for a unit", STOPPED, "cell C2", BARE, [None, "ft", '"'], *ROWS)
table(
    "symbol with a strange unit", STOPPED, "'fts' is not a unit", ["Name", "D (fts)", "Headwater (ft)"], *ROWS
)
table("one side of something", STOPPED, "cell D1", [*CLEAN[0], "Downstream"], *([*row, 3] for row in ROWS))
table(
    "group that changes the meaning",
    STOPPED,
    "cell C1",
    [*CLEAN[0][:2], "Depth below ground (ft)"],
    [None, None, "Headwater"],
    *ROWS,
)
table("input in a remark", STOPPED, "cell D2", [*CLEAN[0], "Remarks"], [*ROWS[0], "tailwater = 6 ft"])
table("level in a title", STOPPED, "cell A1", ["Design flood level:", 6, "m"], [], *CLEAN)
table("near miss", STOPPED, "cell B1", ["Name", "Embedmnt (ft)", "Headwater (ft)"], *ROWS)
table("other words", STOPPED, "cell C1", ["Name", "Embedment (ft)", "Flood elevation"], *ROWS)
table("abbreviation", STOPPED, "cell C1", ["Name", "Embedment (ft)", "HWL"], *ROWS)
table("an unknown length", STOPPED, "cell D1", [*CLEAN[0], "Scour (ft)"], *([*row, 2] for row in ROWS))
table("depth for a level", STOPPED, "cell C2", BARE, [None, "(ft)", "depth (ft)"], *ROWS)
table("title against header", STOPPED, "cell B3", ["All dimensions in metres"], *CLEAN)
table("title for levels alone", STOPPED, "cell B3", ["Levels in feet"], BARE, *ROWS)
table("millimetres for a level", STOPPED, "cell C3", ["All dimensions in mm"], BARE, *ROWS)
table("a stray unit", STOPPED, "cell B2", BARE, *ROWS, [], ["Surveyed in feet by the county"])
table(
    "section against header", STOPPED, "cell B5", *CLEAN[:3], ["The rows below are in metres"], W3_IN_METRES
)
table(
    "a section that may have ended",
    STOPPED,
    "cell B6",
    BARE,
    ["Old walls, in feet"],
    *ROWS[:2],
    ["New walls"],
    ROWS[2],
)
table("unit in a remark", STOPPED, "cell D4", [*CLEAN[0], "Remarks"], *ROWS[:2], [*W3_IN_METRES, "in metres"])
table("marked name", STOPPED, "cell B4", *CLEAN[:3], ["W3*", *W3_IN_METRES[1:]], ["* in metres"])
table("input over the table", STOPPED, "cell A1", ["Tailwater (ft)", 2], [], *CLEAN)
table("input in a note", STOPPED, "cell A5", *CLEAN, ["Note: tailwater = 2 ft for all walls"])
table("ditto of nothing", STOPPED, "cell C2", CLEAN[0], ["W1", 24, '"'])
table("to be confirmed", STOPPED, "Cell B5", *CLEAN, ["W4", "to be confirmed"], merge="B5:C5")
table("a name alone", STOPPED, "row 5", *CLEAN, ["W4"])
table("a date", STOPPED, "Cell B2", CLEAN[0], ["W1", datetime.date(2026, 3, 4), 11])
table("an error", STOPPED, "Cell B2", CLEAN[0], ["W1", "#REF!", 11])
table("under no heading", STOPPED, "cell D2", CLEAN[0], [*ROWS[0], 3])
for code in ('0.0 "ft"', "0\\'", '"EL. "0.00" ft";"EL. "-0.00" ft"', '[Blue]#,##0.0_)"feet"', 'General" ft"'):
    READ[f"format {len(READ)}"] = (lambda sheet, code=code: formatted(sheet, code)), ""
for code in ('0" m"', "0,", ";;;", '"-"0', '0" kg of it"'):
    STOPPED[f"format {len(STOPPED)}"] = (lambda sheet, code=code: formatted(sheet, code, CLEAN[0])), "cell B2"


@read("Row 3: hidden")
def hidden_row(sheet):
    sheet.row_dimensions[3].hidden = True


@read("'Headwater (ft)' is hidden")
def hidden_column(sheet):
    sheet.column_dimensions["C"].hidden = True


@read("Row 3: struck out")
def struck_row(sheet):
    for cell in sheet[3]:
        cell.font = Font(strike=True)


@read("hidden sheet 'Old'")
def hidden_sheet(sheet):
    other = sheet.parent.copy_worksheet(sheet)
    other.title, other.sheet_state = "Old", "hidden"


@read("'checked on site'")
def comment(sheet):
    sheet["B2"].comment = Comment("checked on site", "")


@stopped("cell B2")
def unit_in_a_comment(sheet):
    sheet["B2"].comment = Comment("in metres", "")


@stopped("cell B2")
def unit_on_another_sheet(sheet):
    lay_out(sheet, BARE, *ROWS)
    sheet.parent.create_sheet("Read me")["A1"] = "All dimensions are in feet."


@stopped("cell B2")
def unit_in_the_sheets_name(sheet):
    lay_out(sheet, BARE, *ROWS)
    sheet.title = "Walls (ft)"


@stopped("cell B3, Embedment (ft): is struck out")
def struck_cell(sheet):
    sheet["B3"].font = Font(strike=True)


@stopped("cell B3, Embedment (ft): is partly struck out")
def struck_digit(sheet):
    sheet["B3"] = CellRichText(TextBlock(InlineFont(strike=True), "1"), "4")


@stopped("Cell B3")
def raised_footnote(sheet):
    sheet["B3"] = CellRichText("14", TextBlock(InlineFont(vertAlign="superscript"), "1"))


@stopped("cell C4")
def ditto_under_a_hidden_row(sheet):
    sheet["C3"] = 5
    sheet["C4"] = '"'
    sheet.row_dimensions[3].hidden = True


SPLIT = [["Name", "Embedment", None, "Headwater (ft)"], [None, "ft", "in"]]
for name, outcome, says, first in (
    ("feet and inches", READ, "", [24, 0]),
    ("feet and no inches", READ, "", [24, None]),
    ("one length in two units", STOPPED, "cell C3", [24, 288]),
    ("inches and no feet", STOPPED, "cell C3", [None, 6]),
    ("inches after decimal feet", STOPPED, "cell C3", [0.5, 6]),
):
    table(
        name, outcome, says, *SPLIT, ["W1", *first, 11], ["W2", 14, 0, 11], ["W3", 28, '"', 15], merge="B1:C1"
    )
table(
    "a group that ends in level",
    READ,
    "",
    ["Name", "Embedment (ft)", "Headwater (ft)", "Bed level (ft)"],
    [None, None, None, "U/S", "D/S"],
    *([*row, 0, 0] for row in ROWS),
    merge="D1:E1",
)
