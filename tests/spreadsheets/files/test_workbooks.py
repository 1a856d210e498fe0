"""xlsx and ods."""

import datetime
import io
import random
import tracemalloc
import zipfile

import pytest
from odf.office import Annotation
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P

from envyref import InputError
from tests.spreadsheets.reading import ESTATE, ROWS, patched, read, refusal, workbook

SHEET = "xl/worksheets/sheet1.xml"


def with_last(value):
    return [*ROWS[:-1], [*ROWS[-1][:-1], value]]


def last(data):
    return read(data)[0]["valuations"]["Bo"].get("bike")


def ods_cell(text=None, **attributes):
    cell = TableCell(**attributes)
    if text is not None:
        cell.addElement(P(text=text))
    return cell


def ods(rows):
    document, table = OpenDocumentSpreadsheet(), Table(name="S")
    for values in rows:
        row = TableRow()
        for value in values:
            if isinstance(value, int | float):
                value = ods_cell("rounded", valuetype="float", value=repr(value))
            elif isinstance(value, str):
                value = ods_cell(value, valuetype="string")
            row.addElement(TableCell() if value is None else value)
        row.addElement(TableCell(numbercolumnsrepeated=16000))
        table.addElement(row)
    rest = TableRow(numberrowsrepeated=1_000_000)
    rest.addElement(TableCell(numbercolumnsrepeated=16384))
    table.addElement(rest)
    document.spreadsheet.addElement(table)
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


@pytest.mark.parametrize("save", [workbook, ods])
class TestBoth:
    def test_plain(self, save):
        assert read(save(ROWS)) == (ESTATE, "")

    def test_title_and_margin(self, save):
        assert read(save([["Estate"], [], *([None, *row] for row in ROWS)])) == (ESTATE, "")

    def test_numbers(self, save):
        assert last(save(with_last(0.1))) == "0.1"
        assert last(save(with_last(1.125))) == "1.125"
        assert last(save(with_last(2**53 - 1))) == 2**53 - 1
        assert last(save(with_last(str(2**70)))) == str(2**70)

    def test_a_number_that_may_have_lost_digits_is_refused(self, save):
        assert "cell E4: a spreadsheet cannot keep" in refusal(save(with_last(2**53 + 1)))

    def test_text_is_as_ambiguous_as_in_csv(self, save):
        assert 'sheet "S": cell E4: "1,000" is ambiguous' in refusal(save(with_last("1,000")))

    def test_damage_is_an_input_error(self, save):
        data, rng = save(ROWS), random.Random(1)
        assert "damaged" in refusal(data[: len(data) // 2])
        for _ in range(50):
            damaged = bytearray(data)
            damaged[rng.randrange(4, len(data))] ^= 0xFF
            try:
                assert read(bytes(damaged))[0] == ESTATE
            except InputError as error:
                assert str(error).startswith("t")


def test_a_formula_gives_what_the_sheet_shows():
    data = patched(workbook(ROWS), SHEET, "<v>12.5</v>", "<f>0.1+0.2</f><v>0.30000000000000004</v>")
    document, notes = read(data)
    assert document["valuations"]["Bo"]["bike"] == "0.3"
    assert "cell E4: 0.30000000000000004 is read as 0.3" in notes


def test_a_formula_that_gives_empty_text_is_blank():
    old, new = 't="n"><v>12.5</v>', 't="str"><f>""</f><v></v>'
    assert last(patched(workbook(ROWS), SHEET, old, new)) is None


def test_a_placeholder_zero_is_not_a_result():
    data = patched(workbook(ROWS), SHEET, "<v>12.5</v>", "<f>D4-7</f><v>0</v>")
    assert "cell E4: its formula has no saved result" in refusal(data)
    assert "recalculate" in refusal(data)
    assert last(patched(data, "xl/workbook.xml", 'fullCalcOnLoad="1"', "")) == 0


def test_a_percentage_is_its_fraction():
    def percent(book):
        for cell in book["S"]["E"]:
            cell.number_format = "0%"

    assert last(workbook(with_last(0.07), percent)) == "0.07"


def formatted(rows, **formats):
    def change(book):
        for address, code in formats.items():
            book["S"][address].number_format = code

    return workbook(rows, change)


@pytest.mark.parametrize("code", ["[$£-809]#,##0.00", '#,##0 "CHF"', r"0\ \k\r", "$#,##0", "0.0%"])
def test_formats_are_units(code):
    message = refusal(formatted(ROWS, E2="#,##0.00 [$€-407]", E4=code))
    assert "cell E4" in message
    assert "two units" in message


def test_one_currency_in_two_formats():
    data = formatted(ROWS, E2="[$EUR] 0", E3='0.0 "days"', E4="0 €", D2="$0", C4="0 €")
    assert read(data) == (ESTATE, "")


def test_ods_units():
    euros, pounds = (ods_cell(valuetype="currency", currency=c, value="4") for c in ("EUR", "GBP"))
    assert "two units" in refusal(ods([ROWS[0], ["a", "Ann", 1, euros, 1], ["b", None, 1, pounds]]))
    assert "two units" in refusal(ods(with_last(ods_cell(valuetype="percentage", value="0.1"))))


def test_a_supply_formatted_as_money_is_money():
    document, _ = read(formatted([*ROWS, ["savings", None, 12.5]], C5="[$£-809]0.00"))
    assert document["pool"]["savings"] == 1250
    assert document["money"] == {"savings": {"unit": 0.01, "sign": "£"}}


def test_parts_are_found_by_their_relationships():
    data = patched(workbook(ROWS), "_rels/.rels", "xl/workbook.xml", "/XL/Main%20Book.xml")
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file, "w") as target:
        for name in source.namelist():
            moved = name.replace("workbook.xml", "main book.xml").replace("sheet1", "SHEET1")
            target.writestr(moved, source.read(name))
    assert read(file.getvalue()) == (ESTATE, "")


def test_text_in_runs_and_escapes():
    runs = "<r><t>bi</t></r><r><t>ke_x000D_</t></r><rPh><t>baiku</t></rPh>"
    data = workbook(ROWS)
    part = next(p for p in (SHEET, "xl/sharedStrings.xml") if b"bike" in unzipped(data, p))
    assert read(patched(data, part, "<t>bike</t>", runs)) == (ESTATE, "")


def unzipped(data, part):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return archive.read(part)


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("=1+2", "its formula has no saved result"),
        ("#DIV/0!", "it holds the error #DIV/0!"),
        (datetime.date(2025, 5, 12), "expected a number, found the date or time 2025-05-12"),
        (True, 'expected a number, found "TRUE"'),
    ],
)
def test_xlsx_cells_that_are_no_numbers(value, message):
    assert f"cell E4: {message}" in refusal(workbook(with_last(value)))


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ({"formula": "of:=1+2"}, "its formula has no saved result"),
        (
            {"text": "#DIV/0!", "formula": "of:=1/0", "valuetype": "float", "value": "0"},
            "it holds the error #DIV/0!",
        ),
        ({"valuetype": "date", "datevalue": "2025-05-12"}, "expected a number, found the date"),
    ],
)
def test_ods_cells_that_are_no_numbers(cell, message):
    assert f"cell E4: {message}" in refusal(ods(with_last(ods_cell(**cell))))


def test_ods_repeats_comments_and_merges():
    holder = ods_cell("Ann", valuetype="string", numberrowsspanned=2)
    comment = Annotation()
    comment.addElement(P(text="Bo"))
    holder.insertBefore(comment, holder.firstChild)
    twice = ods_cell(valuetype="currency", value="4", numbercolumnsrepeated=2)
    rows = [ROWS[0], ["a", holder, 1, twice], ["b", CoveredTableCell(), None, 1, 2]]
    document, _ = read(ods(rows))
    assert document["valuations"] == {"Ann": {"a": 4, "b": 1}, "Bo": {"a": 4, "b": 2}}
    assert document["allocation"] == {"Ann": ["a", "b"]}


def merged(rows, *ranges):
    return workbook(rows, lambda book: [book["S"].merge_cells(each) for each in ranges])


def test_merged_cells():
    assert read(merged(ROWS, "B2:B3"))[0]["allocation"] == {"Ann": ["house", "voucher"]}
    assert "cell E4: it is merged" in refusal(merged(ROWS, "D4:E4"))
    headings = [["Estate"], [*ROWS[0][:3], "Values"], [None, None, None, "Ann", "Bo"]]
    ranges = ("A1:E1", "A2:A3", "B2:B3", "C2:C3", "D2:E2", "A7:E7")
    assert read(merged([*headings, *ROWS[1:], ["Signed"]], *ranges)) == (ESTATE, "")


def test_an_error_outside_the_values_does_no_harm():
    assert read(workbook([[*ROWS[0], "Notes"], ROWS[1], [*ROWS[2], "#N/A"], ROWS[3]])) == (
        ESTATE,
        "",
    )


def test_the_one_sheet_with_a_table_is_read():
    document, notes = read(workbook({"Read me": [["Hello"]], "Estate": ROWS, "Empty": []}))
    assert document == ESTATE
    assert 'read the sheet "Estate", not "Read me"' in notes


def test_two_tables_need_a_choice_even_if_one_is_faulty():
    data = workbook({"Old": ROWS, "New": with_last("oops")})
    assert '"Old", "New"' in refusal(data)
    assert "--sheet" in refusal(data)
    assert read(data, sheet="old") == (ESTATE, "")
    assert 'no sheet "Other"' in refusal(data, sheet="Other")


def test_a_copy_or_a_hidden_sheet_needs_no_choice():
    def hide(book):
        book["Old"].sheet_state = "hidden"

    assert read(workbook({"Old": with_last(1), "A": ROWS, "B": ROWS}, hide)) == (ESTATE, "")


def test_one_workbook_holds_survey_allocation_and_pool(tmp_path):
    sheets = {
        "1": [["person", "item", "count"], ["Ann", "house", 1]],
        "2": [["item", "supply"], ["voucher", "∞"], ["bike", 3]],
        "3": [["person", "house", "voucher", "bike"], ["Ann", 50, 2, 7], ["Bo", 40, 3, 12.5]],
    }
    path = tmp_path / "all.xlsx"
    path.write_bytes(workbook(sheets))
    assert read(path.read_bytes(), allocation=f"{path}#1", pool=path)[0] == ESTATE


def test_far_cells_cost_little_and_keep_their_addresses():
    def far(book):
        book["S"].cell(10**6, 16000, "oops")
        book["S"].cell(10**6 + 5, 16001).number_format = "0.0"

    data = workbook(ROWS, far)
    data = patched(
        data, SHEET, "</sheetData>", '</sheetData><mergeCell ref="WQJ1000000:XFD1048576"/>'
    )
    tracemalloc.start()
    try:
        document, notes = read(data)
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()
    assert document == ESTATE
    assert "cell WQJ1000000: its column has no heading" in notes


def test_other_containers():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("a.txt", "")
    assert "not an xlsx or ods" in refusal(file.getvalue())
    assert "save it as plain xlsx" in refusal(b"\xd0\xcf\x11\xe0" + bytes(600))
