"""Small examples for people to overwrite. Each is one file, and solves as it stands."""

import io
import re
from typing import NamedTuple

from envyref.spreadsheets.cells._escapes import csv_bytes
from envyref.spreadsheets.cells._words import Role, role


class Template(NamedTuple):
    table: str  # with bars between its cells
    notes: dict[str, str]  # by heading or label; the one under "" is for the columns of values
    options: str  # of `envyref solve`


TEMPLATES = {
    "estate": Template(
        """item|held by|supply|hand out|Anna|Ben|Clara
        house|Anna|||€320,000.00|€300,000.00|€310,000.00
        mortgage|Anna|||-€80,000.00|-€80,000.00|-€80,000.00
        car||1|yes|€9,000.00|€12,000.00|€8,000.00
        piano||1|yes|€4,000.00|€1,500.00|€6,500.00
        chair||6|yes|€80.00|€95.50|€60.00
        cash||€150,000.00|yes|||
        entitlement||||50%|25%|25%
        can pay||||€60,000.00||""",
        {
            "item": "One row for each thing or debt. Insert and delete rows as you need.",
            "held by": "Who has it already. Leave it blank if it is still to be given out.",
            "supply": "How many more can be given out. For cash write the amount and no values.",
            "hand out": "Write yes if the whole supply must go to somebody.",
            "": "One column for each heir with what a copy is worth to them. A debt has a minus.",
            "entitlement": "Each heir's share. Delete this row if the shares are equal.",
            "can pay": "The most that an heir can pay to the others. Write any for no limit.",
        },
        "--minimize",
    ),
    "courses": Template(
        """student|holds|most items|Algebra|Biology|Drama|History
        Ida|Algebra|2|5|3|0|4
        Jon|Biology|2|4|5|2|1
        Kit||2|2|4|5|3
        Lea|Drama|3|1|2|5|4
        capacity|||2|3|2|2
        most each|||1|1|1|1
        clash|||Mon 9-11|Tue 9-11|Mon 10-12|Wed 14-16""",
        {
            "student": "One row for each student. Insert and delete rows as you need.",
            "holds": "The courses that the student has already. Put & between several.",
            "most items": "The most courses that the student may end with.",
            "": "One column for each course with each student's rating. Higher is better.",
            "capacity": "All seats of the course including those that are taken.",
            "most each": "The most seats of the course for one student.",
            "clash": "When it meets. Nobody is given two courses that overlap.",
        },
        "--best",
    ),
    "food-bank": Template(
        """recipient|holds|entitlement|rice|pasta|beans|milk|nappies
        Adams|rice x2 & milk|2|5|3|2|4|0
        Baker|pasta|4|4|4|3|5|5
        Chen|beans & rice|1|5|1|4|2|0
        Diaz||3|3|5|4|3|1
        supply|||10|12|15|8|4
        cost|||£1.20|£0.75|£0.60|£1.10|£4.50
        most each|||4|4|6|3|2""",
        {
            "recipient": "One row for each household. Insert and delete rows as you need.",
            "holds": "What the household has been given already. Put & between several.",
            "entitlement": "The number of people in the household.",
            "": "One column for each product with each household's rating. Higher is better.",
            "supply": "How many more packs are in stock.",
            "cost": "What one pack costs. The least plan is then the cheapest.",
            "most each": "The most packs of the product for one household.",
        },
        "--minimize",
    ),
}
_SPARE_LINES = 50  # beyond the example, so many rows have its checks too


def _rows(template: Template) -> tuple[list[list[str]], list[list[str]]]:
    """The notes, which a reader skips, and the table."""
    notes = [[f"# {label or 'other columns'}: {note}"] for label, note in template.notes.items()]
    return notes, [line.strip().split("|") for line in template.table.splitlines()]


def template_csv(template: Template) -> bytes:
    notes, table = _rows(template)
    return csv_bytes([*notes, [], *table])


def template_xlsx(template: Template, title: str) -> bytes:
    from openpyxl import Workbook
    from openpyxl.comments import Comment
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = title
    sheet.page_setup.orientation = "landscape"
    notes, table = _rows(template)
    for row, (note,) in enumerate(notes, start=1):
        sheet.cell(row, 1, note).font = Font("Calibri", 11, italic=True, color="555555")
    top, checks = len(notes) + 2, {}
    for row, cells in enumerate([*table, *[[""] * len(table[0])] * _SPARE_LINES], start=top):
        for column, (heading, text) in enumerate(zip(table[0], cells, strict=True), start=1):
            value, number_format = _typed(text)
            cell = sheet.cell(row, column, value)
            cell.number_format = number_format
            cell.alignment = Alignment(horizontal="left" if column < 3 else "right")
            if row == top or (column == 1 and text and text in template.notes):
                cell.font, cell.fill = (
                    Font("Calibri", 11, bold=True),
                    PatternFill("solid", fgColor="DDE6F0"),
                )
                cell.comment = Comment(template.notes.get(text, template.notes[""]), "envyref")
                sheet.column_dimensions[cell.column_letter].width = 16
            elif check := _check(role(heading), role(cells[0])):
                if check not in checks:
                    kind, operator, formula, error = check
                    checks[check] = DataValidation(kind, formula, operator=operator, error=error)
                    checks[check].allow_blank = checks[check].showErrorMessage = True
                    # "unlimited" and "any" are right too, so a check only warns.
                    checks[check].errorStyle = "warning"
                    sheet.add_data_validation(checks[check])
                checks[check].add(cell)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _typed(text: str) -> tuple[str | float | None, str]:
    """A cell's value and its number format."""
    if amount := re.fullmatch(r"(-?)([€£])([\d,.]+)", text):
        minus, sign, digits = amount.groups()
        return float(minus + digits.replace(",", "")), f'"{sign}"#,##0.00;[Red]-"{sign}"#,##0.00'
    if text.endswith("%"):
        return int(text[:-1]) / 100, "0%"
    return (int(text) if text.isdigit() else text or None), "General"


def _check(column: Role | None, row: Role | None) -> tuple[str, str | None, str, str] | None:
    """The kind, operator, operand and message of the check on a cell."""
    if column is Role.HAND_OUT:
        return "list", None, '"yes,no"', "Write yes or no."
    if column in (Role.ITEM, Role.PERSON, Role.HOLDER, Role.HOLDS) or row is Role.CLASH:
        return None
    if column or row:
        return "decimal", "greaterThanOrEqual", "0", "Write a number that is not negative."
    return "decimal", "greaterThan", "-1000000000000", "Write a number, with a minus for a debt."
