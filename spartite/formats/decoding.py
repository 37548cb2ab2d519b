"""Bytes to text: byte-order marks, UTF-16, code pages and line ends."""

import codecs
import re
import unicodedata
from contextlib import suppress
from itertools import islice, pairwise

from spartite.errors import InputError
from spartite.instance import quoted

# In the order of preference when several fit a file equally well.
CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1257": "Baltic",
    "cp932": "Japanese",
    "cp936": "Simplified Chinese",
    "cp949": "Korean",
    "cp950": "Traditional Chinese",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "mac_roman": "Mac Roman",
    "cp850": "DOS",
}
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_BINARY_FILES = (
    ((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a"), "a PDF or an image that holds "
     "no instance: only the figures that spartite exports do"),
    ((b"\xd0\xcf\x11\xe0",), "an old or encrypted Office file. Save it as .xlsx or CSV"),
    ((b"MATLAB 5", b"MATLAB 7"), "a MAT-file. Save the matrix with writematrix, or paste it"),
    ((b"\x93NUMPY",), "a binary numpy file. Save the matrix with numpy.savetxt, or paste it"),
    ((b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05"), "a pickle, which could run code. "
     "Save the graph as GraphML or node-link JSON"),
    ((b"{\\rtf",), "rich text. Save it as plain text, or paste it"),
)  # fmt: skip
_DECLARED = re.compile(rb"<\?xml[^>]{0,80}encoding=[\"']([\w.-]{1,30})")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SAMPLE = 4096


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, with "\\n" line ends, and the code page if that had to be guessed."""
    for signatures, kind in _BINARY_FILES:
        if data.startswith(signatures):
            raise InputError(f"This is {kind}.")
    guess = None
    if known := _marked_encoding(data) or encoding:
        text = _decode_as(data, known)
    else:
        try:
            text = data.decode()
        except UnicodeDecodeError:
            declared = _DECLARED.match(data)
            if declared and not declared[1].lower().startswith(b"utf"):
                text = _decode_as(data, declared[1].decode())
            elif _is_nearly_utf8(data):
                text = _decode_as(data, "UTF-8")  # Names the line of the stray byte.
            else:
                text, guess = _guess(data)
    text = text.rstrip("\x00\x1a") if text.endswith(("\x00", "\x1a")) else text
    if _CONTROL.search(text, 0, _SAMPLE):
        raise InputError("This is a binary file, not a graph in any format that spartite reads.")
    return with_plain_line_ends(text), guess


def with_plain_line_ends(text: str) -> str:
    for line_end in ("\r\r\n", "\r\n", *"\r\v\f\x85\u2028\u2029"):
        text = text.replace(line_end, "\n") if line_end[0] in text else text
    return text.lstrip("\ufeff")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without its mark: digits and punctuation leave every other byte zero.
    even, odd = data[:_SAMPLE:2], data[1:_SAMPLE:2]
    for zeros, rest, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > max(len(zeros) // 4, 8 * rest.count(0)):
            return encoding
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"Line {line}: this is not valid {encoding} text.") from None
    except (LookupError, ValueError):
        raise InputError(f"{quoted(encoding)} is not a known text encoding.") from None


def _is_nearly_utf8(data: bytes) -> bool:
    """A code page would garble all its other accents."""
    text = data[: 64 * _SAMPLE].decode(errors="replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken > 2 * broken


def _guess(data: bytes) -> tuple[str, str]:
    """The code page under which the names look most like words.

    charset-normalizer misreads most short lists of Western European names, the commonest case,
    and this reads them all. It does better on Korean and Hebrew (benchmarks/code_pages.py).
    """
    runs = re.finditer(rb"[A-Za-z]?[\x80-\xff][\x40-\xff]{0,200}+", data)
    sample = b" ".join(run[0] for run in islice(runs, 200))
    for page in sorted(CODE_PAGES, key=lambda page: _oddities(sample.decode(page, "replace"))):
        with suppress(UnicodeDecodeError):
            return data.decode(page), page
    raise AssertionError("Code page 850 decodes every byte.")


def _oddities(text: str) -> int:
    count = 3 * len(re.findall("[À-ž]{3}", text)) + len(re.findall("[\uff61-\uff9f]", text))
    for a, b in pairwise(text):
        if a == " " or b == " " or (a + b).isascii() or "’" in (a, b) or "\xa0" in (a, b):
            continue
        if a.isalpha() and b.isalpha():
            count += (a.islower() and b.isupper()) or _script(a) != _script(b)
        else:
            count += not any(mark in "–—“”" for mark in (a, b)) or (a.islower() and b in "–—")
    return count + 5 * text.count("\ufffd")


def _script(letter: str) -> str:
    script = unicodedata.name(letter, "?").split()[0]
    return "CJK" if script.startswith(("HIRAGANA", "KATAKANA")) else script
