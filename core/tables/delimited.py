"""CSV and its relatives, in any common encoding and with any common separator."""

from __future__ import annotations

import codecs
import csv
import io
import itertools
import math
import re
from collections import Counter
from pathlib import Path

from ..checks import require_size
from ..errors import InputError
from ..i18n import tr
from .layout import Row, table_from_rows
from .numbers import is_number
from .table import Columns, Table

MAX_FILE_BYTES = 500_000_000

# Where two separators cut the rows equally well, the earlier is less likely to be chance.
_DELIMITERS = "\t;|,"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FORMULA_START = re.compile(r"\s*(?:[=+\-@]|of:=)")


def read_table(path: str | Path, name: str | None = None, code_page: str = "cp1252") -> Table:
    """Read a delimited text file. `code_page` is used, with a note, if the file is not Unicode."""
    path = Path(path)
    name = name or path.name
    try:
        require_size(path.stat().st_size, MAX_FILE_BYTES, tr("bytes of text"), tr("Split the file."))
        data = path.read_bytes()
    except OSError as error:
        raise InputError(tr("Cannot read “{path}”: {reason}.", path=path, reason=error.strerror)) from error
    return decode_table(data, name, code_page)


def decode_table(data: bytes, name: str, code_page: str = "cp1252") -> Table:
    """The table in a file's bytes."""
    encoding = _unicode_encoding(data)
    if encoding is None:
        _refuse_damaged_utf_8(data, name)
    try:
        text = data.decode(encoding or code_page)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(tr("“{table}” is not readable as text. Save it again as CSV UTF-8.", table=name))
    table = parse_table(text, name)
    if encoding is None:
        table.note(
            tr(
                "“{table}” is not Unicode and was read as {code_page}. If its accents look wrong, "
                "save it again as CSV UTF-8.",
                table=name,
                code_page=code_page,
            )
        )
    return table


def parse_table(text: str, name: str) -> Table:
    """The table in delimited text, such as a file's or the clipboard's."""
    text = text.lstrip("\ufeff").rstrip("\x1a")
    declared = re.match(r'"?sep=([^\r\n"])"?(?=[\r\n])', text)
    if declared:
        text = text[declared.end() :]
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda each: _regularity(text, each))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    try:
        rows.extend((reader.line_num, [unguarded(cell) for cell in cells]) for cells in reader)
        # An opening quotation mark with no closing one swallows every later row.
        swallowed = bool(rows) and text.count('"') % 2 == 1 and any("\n" in c or "\r" in c for c in rows[-1][1])
    except csv.Error:
        swallowed = True
    if swallowed:
        raise InputError(
            tr(
                "“{table}” has a quotation mark that is never closed, after row {row}. Close it or remove it.",
                table=name,
                row=rows[-2][0] if len(rows) > 1 else 0,
            )
        )
    split = any(len(cells) > 1 for _, cells in rows)
    return table_from_rows(name, rows, delimiter if split else "")


def guarded(text: str) -> str:
    """Text that a spreadsheet will show and not run: a would-be formula gets a leading apostrophe."""
    return "'" + text if _FORMULA_START.match(text) and not is_number(text) else text


def unguarded(text: str) -> str:
    """Undo `guarded`, so that one algorithm's CSV output can feed the next."""
    return text[1:] if text.startswith("'") and _FORMULA_START.match(text, 1) else text


def format_table(columns: Columns) -> str:
    """Columns as CSV text that is safe to open in a spreadsheet."""
    output = io.StringIO()
    writer = csv.writer(output)
    for row in itertools.chain([list(columns)], zip(*columns.values())):
        writer.writerow(_written(cell) for cell in row)
    return output.getvalue()


def _written(cell: object) -> object:
    if isinstance(cell, str):
        return guarded(cell)
    return "" if isinstance(cell, float) and math.isnan(cell) else cell


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero byte beside each ASCII character.
    start = data[:2000]
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _refuse_damaged_utf_8(data: bytes, name: str) -> None:
    """Read in a code page, a UTF-8 file with a few stray bytes would have all its accents garbled."""
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", "ignore")) > 2 * stray:
        row = text.count("\n", 0, text.index("\ufffd")) + 1
        raise InputError(
            tr("“{table}”, row {row} has a character in another encoding. Retype it.", table=name, row=row)
        )


def _regularity(text: str, delimiter: str) -> int:
    """How many of the first rows this separator cuts into the same number of cells, two or more."""
    lines = [line for line in text[:200_000].splitlines()[:200] if line.strip()]
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    # One column of decimal commas splits too, but its header does not.
    if delimiter == "," and len(rows) > 1 and len(rows[0]) == 1 and all(map(is_number, lines[1:])):
        return 0
    return max(widths.values(), default=0)
