"""The instance and its figure block, as one word that an exported figure carries.

Version 1 is `spartite-figure:1:LINK.BLOCK:end`: the instance as a link, and the block's JSON packed
the same way. Nothing in it needs escaping in XML or in a TeX comment, and white space and `%`
inside it are ignored, so it survives being wrapped, indented or re-saved by an editor.
"""

import re
from typing import Any

from spartite.formats import link
from spartite.formats.instance_file import check_version, parse_json
from spartite.instance import MAX_CLASSES, Instance

VERSION = 1
MARKER = "spartite-figure:"
_WHAT = "figure's embedded instance"
_HEAD = re.compile(MARKER + r"([0-9]{1,6}):")
_END = ":end"
_WHITE_SPACE = re.compile(r"[\s%]+|&#(?:9|10|13|x0*[9aAdD]);")


def embed(
    instance: Instance, figure_block: dict[str, Any], width: int | None = None, prefix: str = ""
) -> str:
    """One line, or lines of about `width` characters. Each starts with `prefix`: "% " for TeX."""
    body = f"{link.encode_exactly(instance)}.{link.pack(link.compact_json(figure_block))}"
    step = width or len(body)
    lines = [body[start : start + step] for start in range(0, len(body), step)]
    return f"{prefix}{MARKER}{VERSION}:" + f"\n{prefix}".join(lines) + _END


def extract(text: str, max_classes: int = MAX_CLASSES) -> tuple[Instance, dict[str, Any]] | None:
    """The first figure embedded anywhere in `text`, or None if there is none."""
    head = _HEAD.search(text)
    if head is None:
        return None
    check_version(int(head[1]), VERSION, "figure")
    end = text.find(_END, head.end(), head.end() + 2 * link.MAX_INFLATED_BYTES)
    if end < 0:
        raise link.damaged(_WHAT)
    packed_instance, _, packed_block = _WHITE_SPACE.sub("", text[head.end() : end]).partition(".")
    instance = link.decode(packed_instance, max_classes, _WHAT)
    block = parse_json(link.unpack(packed_block, _WHAT))
    if not isinstance(block, dict):
        raise link.damaged(_WHAT)
    return instance, block


def count(text: str) -> int:
    """How many different figures `text` holds; a paper may hold several."""
    return len({hash(part.partition(_END)[0]) for part in _HEAD.split(text)[2::2]})
