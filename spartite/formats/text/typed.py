"""Text in no program's format: our own two forms, pasted code, or a table."""

from spartite.formats.draft import Draft
from spartite.formats.text import own_forms
from spartite.formats.text.code import read_code
from spartite.formats.text.latex import read_latex
from spartite.formats.text.printouts import read_printout
from spartite.formats.text.rows import text_rows
from spartite.formats.text.sized_matrix import read_sized_matrix
from spartite.formats.text.table import read_table


def read_typed(text: str, max_classes: int) -> Draft:
    readers = (
        own_forms.read_text,
        own_forms.read_csv,
        read_latex,
        read_printout,
        read_code,
        read_sized_matrix,
    )
    for reader in readers:
        if (draft := reader(text, max_classes)) is not None:
            return draft
    return read_table(text_rows(text), max_classes)
