"""The sheets of an xlsx or ods workbook."""

import io
import zipfile

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._json import MOST_BYTES
from envyref.formats._reading import Source
from envyref.spreadsheets.files._ods import read_ods
from envyref.spreadsheets.files._sheet import Sheet
from envyref.spreadsheets.files._xlsx import Package, read_xlsx


def read_sheets(source: Source) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > 2 * MOST_BYTES:
                raise InputError("the workbook unpacks to more than the limit of 1 GiB")
            package = Package(archive)
            if workbook := package.workbook():
                return read_xlsx(package, workbook)
            if "content.xml" in archive.namelist():
                return read_ods(archive)
    except InputError as error:
        raise source.error(error) from None
    except (MemoryError, ImportError):
        raise
    except Exception as error:
        # Zip, zlib and XML each fail in their own ways.
        cause = quoted(str(error), 100)
        raise source.error(f"the workbook is damaged or has a password: {cause}") from None
    raise source.error("this zip file is not an xlsx or ods workbook")
