"""The one reader behind the upload, the text box, `spartite.read` and every command."""

import gzip
import io
import os
import zlib
from dataclasses import replace
from pathlib import Path

from spartite.errors import InputError, attempt
from spartite.formats.decoding import CODE_PAGES, decode, with_plain_line_ends
from spartite.formats.detect import drafts_from_text, figure_drafts
from spartite.formats.draft import Doubt, Draft, finish
from spartite.formats.groups import group_attributes, grouped
from spartite.formats.reading import NeedsGrouping, Notice, Options, Reading
from spartite.instance import check_class_count, listing

_DEFAULTS = Options()


def read_file(path: str | os.PathLike[str], options: Options = _DEFAULTS) -> Reading:
    """Errors start with the file's name."""
    try:
        return read_bytes(_contents(Path(path), options.max_bytes), options)
    except InputError as error:
        raise InputError(f"{os.fspath(path)}: {error}") from None


def read_bytes(data: bytes, options: Options = _DEFAULTS) -> Reading:
    """The format is told from the contents, as files are often misnamed."""
    _check_length(len(data), options.max_bytes)
    if data.startswith(b"\x1f\x8b"):
        data = _gunzip(data, options.max_bytes)
    if data.startswith(b"PK\x03\x04"):
        from spartite.formats.tables.workbook import read_workbook

        return _reading(read_workbook(data, options), options)
    is_picture = data.startswith((b"%PDF", b"\x89PNG"))
    if is_picture and (figure := figure_drafts(data.decode("latin-1"), options.max_classes)):
        return _reading(figure, options)
    text, guess = decode(data, options.encoding)
    reading = _reading(drafts_from_text(text, options), options)
    names = [name for name in reading.instance.names if not name.isascii()]
    if guess is None or not names:
        return reading
    notice = f"The text is not UTF-8, so it was read as {CODE_PAGES[guess]}: {listing(names[:2])}."
    return replace(reading, notices=(Notice(notice), *reading.notices), guessed_encoding=guess)


def read_text(text: str, options: Options = _DEFAULTS) -> Reading:
    _check_length(len(text), options.max_bytes)
    return _reading(drafts_from_text(with_plain_line_ends(text), options), options)


def _reading(drafts: list[Draft], options: Options) -> Reading:
    """The reading with the least doubt. The next that differs is offered, if it is likely too."""
    draft, *others = sorted(drafts, key=lambda draft: draft.doubt)
    groups = group_attributes(draft, options.max_classes)
    if options.group_by is not None:
        return replace(grouped(draft, options.group_by, options.max_classes), groups=groups)
    if len(draft.names) > options.max_classes and groups:
        raise NeedsGrouping(
            f"There are {len(draft.names):,} nodes, and the limit is {options.max_classes:,} "
            f"classes. They can be grouped by {listing(groups)}.",
            groups,
        )
    check_class_count(len(draft.names), options.max_classes)
    first = finish(draft)
    likely = (attempt(finish, x) for x in others if x.doubt <= draft.doubt + Doubt.SKIP)
    rivals = (x for x in likely if isinstance(x, Reading) and x.instance != first.instance)
    if (second := next(rivals, None)) is None:
        if options.other_reading:
            raise InputError("There is only one way to read this.")
        return replace(first, groups=groups)
    if options.other_reading:
        first, second = second, first
    return replace(first, other=second.summary, groups=groups)


def _contents(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            length = os.fstat(file.fileno()).st_size
            _check_length(length, limit)
            return file.read() if length else file.read(limit + 1)  # A pipe has no length.
    except OSError as error:
        raise InputError(f"{error.strerror}.") from None


def _check_length(length: int, limit: int) -> None:
    if length > limit:
        raise InputError(f"This is larger than {limit / 1e6:g} MB, which is the limit.")


def _gunzip(data: bytes, limit: int) -> bytes:
    """The length is measured first, so that a refusal holds nothing."""
    try:
        with gzip.open(io.BytesIO(data)) as file:
            if file.seek(limit + 1) > limit:
                raise InputError(f"This unpacks to more than {limit / 1e6:g} MB, the limit.")
        return gzip.decompress(data)
    except (OSError, EOFError, zlib.error):
        raise InputError("The gzip file is damaged or cut short.") from None
