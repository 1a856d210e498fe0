"""Each kind of awkward table is read rightly, or named with an option that settles it."""

import pytest
from openpyxl.styles import Font

from tests.spreadsheets.reading import ESTATE, HEADER, PLAIN, ROWS, patched, workbook

ANY = "--allocation none --pool 1"
BARN = HEADER + "barn,Ann,,$700,$640\n"
BIDS = "item,Ann,Bo\nbarn,700,640\ncart,120,200\nplough,80,60\n"


def formatted(rows, **formats):
    def change(book):
        for address, code in formats.items():
            book["S"][address].number_format = code

    return workbook(rows, change)


@pytest.mark.parametrize("code", ["# ?/?", "0.0%"])
@pytest.mark.parametrize("shares", [(5 / 6, 1 / 6), (0.833333333333333, 0.166666666666667)])
def test_a_workbooks_fractions_are_exact(convert, shares, code):
    found = convert(formatted([*ROWS, ["entitlement", None, None, *shares]], D5=code, E5=code))
    assert (found.document["entitlements"], found.told) == ({"Ann": 5, "Bo": 1}, "")


def test_rounded_thirds_stay_as_written(convert):
    found = convert(PLAIN + "entitlement,,,66.7%,33.3%\n")
    assert found.document["entitlements"] == {"Ann": "0.667", "Bo": "0.333"}
    assert "write 1/3" in found.told


def test_what_stands_under_debts_is_owed(convert):
    table = BARN + "Liabilities,,,,\nbank,Bo,,$90,$90\nvet,,$15,,\n\ncash,,$100,,\n"
    found = convert(table)
    assert (found.values["Bo"]["bank"], found.document["pool"]) == (-90, {"cash": 8500})
    assert '--ignore "Liabilities"' in found.told
    assert convert(table, "--ignore Liabilities").values["Bo"]["bank"] == 90


def test_any_other_title_is_named(convert):
    table = BARN + "Velat,,,,\nbank,Bo,,$90,$90\n"
    assert '--row "debt=Velat"' in convert(table).told
    found = convert(table, "--row debt=Velat")
    assert (found.values["Ann"], found.told) == ({"barn": 700, "bank": -90}, "")


@pytest.mark.parametrize("row", ["less vet's bill,,$15,,", "vet,,-$15,,", "vet,,($15),,"])
def test_an_amount_that_comes_off_the_money(convert, row):
    assert convert(f"{BARN}cash,,$100,,\n{row}\n").document["pool"] == {"cash": 8500}


def test_the_money_must_cover_it(convert):
    assert "no sum of money in the pool covers it" in convert(BARN + "vet,,-$15,,\n").told


def test_a_total_among_the_money(convert):
    found = convert(BARN + "cash,,$100,,\nGross assets,,$800,,\n")
    assert found.document["pool"] == {"cash": 10000}
    assert "left out" in found.told
    assert convert(BARN + "cash,,$100,,\nGross assets,,$777,,\n").document is None
    assert '--ignore "Bonds"' in convert(BARN + "cash,,$100,,\nBonds,,$800,,\n").told


@pytest.mark.parametrize(
    "rows",
    ["Sum of bids,900,900\nDue,450,450\n", "Yhteensä,900,900\nOsuus,600,300\n", "Mean,300,300\n"],
)
def test_summaries_are_left_out(convert, rows):
    found = convert(BIDS + rows, ANY)
    assert list(found.document["pool"]) == ["barn", "cart", "plough"]
    assert found.told.count("left out") == rows.count("\n")


@pytest.mark.parametrize(
    ("cells", "how"),
    [
        ((670, 160, 70), "averages"),
        ((700, 200, 80), "is the highest of"),
        ((60, -80, 20), "is the difference of"),
        ((134, 32, 14), "is a part of the sum of"),
    ],
)
def test_a_column_that_is_worked_out_from_the_others(convert, cells, how):
    table = "item,Ann,Bo,Zed\nbarn,7000,6400,{}0\ncart,1200,2000,{}0\nplough,800,600,{}0\n".format(
        *cells
    )
    assert f'"Zed" {how} other columns' in convert(table, ANY).told


@pytest.mark.parametrize("scale", ["($000)", "$'000", "(in thousands)", "($k)"])
def test_a_scale_in_a_heading(convert, scale):
    table = f"item,held by,supply,Ann {scale},Bo {scale}\nbarn,Ann,,70,6.5\ncash,,$900,,\n"
    found = convert(table)
    assert [own["barn"] for own in found.values.values()] == [70000, 6500]
    assert (found.document["pool"], "multiplied by 1,000" in found.told) == ({"cash": 90000}, True)
    assert convert(table, "--unit 1").values["Ann"]["barn"] == 70


@pytest.mark.parametrize("table", ["In $000\n" + PLAIN, PLAIN.replace("\n", "\n,,,$000,$000\n", 1)])
def test_a_scale_elsewhere_is_named(convert, table):
    assert '--unit "1000"' in convert(table).told
    assert convert(table, "--unit 1000").values["Bo"]["bike"] == 12500


def test_points_beside_money(convert):
    table = PLAIN + "cash,,$900,,\n"
    assert "may differ in unit" in convert(table).told
    found = convert(table, "--unit '$2.50'")
    assert (found.values["Ann"]["house"], found.told) == (125, "")


def test_thousands_and_millions_in_a_cell(convert):
    found = convert(HEADER + "barn,Ann,,$1.250m,$70k\ncash,,$2.5k,,\n")
    assert [own["barn"] for own in found.values.values()] == [1250000, 70000]
    assert found.document["pool"] == {"cash": 250000}


@pytest.mark.parametrize("heading", ["Insured value", "Sale price", "Dealer's estimate"])
def test_a_valuation_is_asked_about(convert, heading):
    table = f"item,held by,supply,Ann,Bo,{heading}\nbarn,Ann,,7,6,8\n"
    assert convert(table).document is None
    assert list(convert(table, f'--keep "{heading}"').values) == ["Ann", "Bo", heading]


def test_people_may_have_such_words_in_their_names(convert):
    assert convert(PLAIN.replace("Bo", "Bo Price")).document
    assert convert(PLAIN.replace("Ann,Bo", "Ann's value,Bo's value")).told == ""


def test_one_that_is_held_and_available(convert):
    table = "item,held by,remaining,Ann,Bo\nbarn,Ann,1,7,6\ncart,,1,2,3\n"
    assert '--column "capacity=remaining"' in convert(table).told
    assert convert(table, "--column capacity=remaining").document["pool"] == {"barn": 0, "cart": 1}
    assert convert(table, "--column supply=remaining").told == ""


def test_a_person_called_like_a_rule(convert):
    table = PLAIN.replace("Bo", "Limit").replace("12.5", "12")
    assert 'write "\'Limit" or add --keep "Limit"' in convert(table).told
    found = convert(table, "--keep Limit")
    assert (list(found.values), found.told) == (["Ann", "Limit"], "")


def test_a_row_of_parts(convert):
    table = BARN + "Part of the farm,,,75%,25%\n"
    assert '--row "entitlement=Part of the farm"' in convert(table).told
    found = convert(table, "--row 'entitlement=Part of the farm'")
    assert found.document["entitlements"] == {"Ann": "0.75", "Bo": "0.25"}


@pytest.mark.parametrize("first", ["", "Nr,"])
def test_headings_that_fit_no_layout(convert, first):
    one, two = ("1,", "2,") if first else ("", "")
    table = f"{first}Bien,Héritier,Nombre,Ann,Bo\n{one}grange,Ann,,7,6\n{two}char,,2,2,3\n"
    question, _, hints = convert(table).told.partition(", as in ")
    assert "which columns are the item, the holder and the supply" in question
    found = convert(table, hints)
    assert (found.document["allocation"], found.document["pool"]) == (
        {"Ann": ["grange"]},
        {"char": 2},
    )


def test_a_blank_corner(convert):
    table = BIDS.removeprefix("item")
    assert '--column "item=column A"' in convert(table, ANY).told
    assert list(convert(table, f"{ANY} --column 'item=column A'").values) == ["Ann", "Bo"]
    options = "--allocation held --pool pool"
    found = convert(table, options, held="Ann,barn\n", pool="item,supply\ncash,inf\n")
    assert (list(found.values), found.document["pool"]) == (["Ann", "Bo"], {"cash": "unlimited"})


def test_a_numbered_matrix_of_holdings(convert):
    table, options = "person,0,1,2\n0,4,2,1\n1,1,2,6\n", "--allocation held --pool 0"
    for held in (",0,1,2\n0,1,0,0\n1,0,0,2\n", ",0,1\n0,1,0\n1,0,0\n2,0,2\n"):
        assert convert(table, options, held=held).document["allocation"] == {
            "0": ["0"],
            "1": ["2"] * 2,
        }
    assert convert(table, options, held=",0,1\n0,1,0\n1,1,0\n").document is None


def test_ratings_and_allocation_in_one_file(convert):
    table = "user,Oboe,Oboe - Allocation,Harp,Harp - Allocation\nab,4,No,2,Yes\ncd,3,Yes,0,No\n"
    found = convert(table, "--allocation t --pool 1")
    assert found.document["allocation"] == {"ab": ["Harp"], "cd": ["Oboe"]}
    ratings = "person,Oboe,Harp\nab,4,2\ncd,3,0\n"
    assert "the values again" in convert(ratings, "--allocation t --pool 1").told


def test_a_list_with_no_header(convert):
    table = "n1,~Ann,0.75\nn1,~Bo,0.5\nn2,~Ann,0.25\nn2,~Bo,1\n"
    assert convert(table, ANY).values["n1"] == {"~Ann": "0.75", "~Bo": "0.5"}
    found = convert(table, f"{ANY} --people 'column B'")
    assert (found.values["~Ann"], found.told) == ({"n1": "0.75", "n2": "0.25"}, "")


def test_numbers_below_a_question_are_items(convert):
    table = "Respondent ID,Collector ID,Which locker do you like?,\n,,17,23\n51,9,4,1\n52,9,2,2\n"
    assert convert(table, ANY).values == {"51": {"17": 4, "23": 1}, "52": {"17": 2, "23": 2}}


def test_a_person_called_like_a_heading(convert):
    table = "singer,alto,bass\nmk,2,1\nnr,4,1\nzt,1,3\n"
    assert list(convert(table, ANY).values) == ["mk", "nr", "zt"]


def test_a_survey_tools_own_columns_and_previews(convert):
    table = (
        "EndDate,Status,Progress,ResponseId,Q1,Q2\n"
        "End Date,Response Type,Progress,Response ID,Oboe,Harp\n"
        "2025-02-02,Survey Preview,100,R_x,1,1\n2025-02-03,IP Address,100,R_y,4,2\n"
    )
    assert convert(table, ANY).values == {"R_y": {"Oboe": 4, "Harp": 2}}


@pytest.mark.parametrize(
    ("code", "sign"), [('0 "лв."', "лв"), ("[$Ar-48D]0", "Ar"), ('"RON" 0', "RON")]
)
def test_any_currency_format_is_money(convert, code, sign):
    document = convert(formatted([*ROWS, ["fund", None, 30]], C5=code)).document
    assert (document["pool"]["fund"], document["money"]["fund"]["sign"]) == (3000, sign)


def test_an_escaped_emoji(convert):
    data = workbook([["person", "Cello"], ["Ann", 1]])
    data = patched(data, None, "Cello", "Cello _xD83C__xDFBB_")
    assert convert(data, ANY).values == {"Ann": {"Cello 🎻": 1}}


def test_hidden_lines_are_named(convert):
    def hide(book):
        book["S"].row_dimensions[3].hidden = book["S"].column_dimensions["E"].hidden = True

        book["S"]["A4"].font = Font(strike=True)

    assert 'but read: "bike", "Bo", "voucher"' in convert(workbook(ROWS, hide)).told


@pytest.mark.parametrize(
    ("table", "told"),
    [
        (
            "name,Ikä,a,b\nAnn,34,1,5\nBo,29,4,4\n",
            '"Ikä" is read as an item, but its values are far',
        ),
        ("name,Flat number,a\nAnn,3,1\nBo,1,4\n", 'has the word "number"'),
        ("name,a,b\nAnn,1,5\nBo,4,4\nPlaces,2,1\n", '--row "capacity=Places"'),
        ("name,a,b\nAnn,1,-99\nBo,4,4\n", "a code for no answer"),
        ("name,Rank: a,Rank: b\nAnn,1,2\nBo,1,1\n", '--values "1=2,2=1"'),
        ("item,Ann,Bo\nloan,$40,$40\n", '--row "debt=loan"'),
        ("item,category,Ann\nbank,Liability,40\n", '--row "debt=bank"'),
        ("item,Ann,Bo\nbarn,$700,$7\n", "100-fold"),
        ("item,Ann,Bo\nbank,-7,-7\n", "--hand-out"),
    ],
)
def test_other_doubts(convert, table, told):
    assert told in convert(table, ANY).told


@pytest.mark.parametrize("option", ["--row supply=bike", "--column entitlement=Bo"])
def test_a_role_must_fit_the_layout(convert, option):
    assert "each row is an item, so" in convert(PLAIN, option).told


@pytest.mark.parametrize(
    ("table", "hints"),
    [
        (
            "Ref,Particulars,Goes to,Ann,Bo\nA1,old barn,Ann,7,6\nA2,hay cart,open,2,3\n",
            ['--column "item=Particulars" --column "held by=Goes to"', "--capacity 1"],
        ),
        (
            "Lot,Details,held by,Qty,Ann\n1,barn,Ann,,7\n2,cart,,1,2\n",
            ['--column "item=Details" --column "supply=Qty"'],
        ),
        (
            "heir,Has had,barn,cart\nAnn,barn,7,2\nBo,,6,3\nStill left,,0,1\n",
            ['--column "holds=Has had"', '--row "supply=Still left"'],
        ),
        (
            "SKU,item,held by,supply,Ann,Colour\nX-A,barn,Ann,,7,red\n",
            ['--ignore "SKU" --ignore "Colour"'],
        ),
    ],
)
def test_one_question_asks_for_all(convert, table, hints):
    told = convert(table).told
    assert [hint for hint in hints if hint not in told] == []


def test_one_bad_cell_does_not_cost_a_person(convert):
    told = convert(BARN + "cart,,1,$20-30,about $9\n").told
    assert ("--ignore" in told, "and so for cell E3" in told) == (False, True)


def test_a_paged_report_with_two_of_one_name(convert):
    header = "Student ID,Student,oboe,harp\n"
    table = f"{header}017,Lee,4,1\nPage 1 of 2,,,\n{header}023,Lee,2,2\n"
    assert '--people "Student ID"' in convert(table, ANY).told
    found = convert(table, f"{ANY} --people 'Student ID' --ignore Student")
    assert (list(found.values), "repeats the header" in found.told) == (["017", "023"], True)


def test_a_list_with_numbers_beside_its_names(convert):
    table = "judge #,judge,entry #,title,mark\n1,Ann,7,Ode,4\n1,Ann,8,Elegy,2\n2,Bo,7,Ode,3\n"
    assert convert(table, ANY).values == {"Ann": {"Ode": 4, "Elegy": 2}, "Bo": {"Ode": 3}}


def test_a_merged_header_in_other_words(convert):
    rows = [["Ding", "Erbe", "Rest", "Wert"], [None, None, None, "Ann", "Bo"], *ROWS[1:]]
    ranges = ("A1:A2", "B1:B2", "C1:C2", "D1:E1")
    data = workbook(rows, lambda book: [book["S"].merge_cells(each) for each in ranges])
    assert convert(data, convert(data).told.partition(", as in ")[2]).document == ESTATE


@pytest.mark.parametrize("unit", ["0", "-5", "lots", "5%"])
def test_a_bad_unit(convert, unit):
    assert "--unit: expected an amount" in convert(PLAIN, f"--unit={unit}").told
