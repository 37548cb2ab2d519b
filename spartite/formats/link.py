"""An instance as URL-safe text: the value of `?g=`.

Version 1 is "1-" and then the unpadded URL-safe base64 of a zlib stream, whose checksum catches a
link that was cut short. The stream holds the UTF-8 JSON array [names, sizes, positions, seed,
title], a newline, and one bit for each pair i ≤ j: bit j(j+1)/2 + i, counted from the low end of
the first byte. The edges of 200 classes therefore never take more than 3,400 characters.

Version 2 ends the array with the goal, and is written only for another goal than the default.
"""

import base64
import json
import math
import re
import zlib
from dataclasses import replace

from spartite.errors import InputError
from spartite.formats.instance_file import VERSION, check_version, parse_json, version_for
from spartite.instance import MAX_APP_CLASSES, Edge, Instance, check_class_count, make_instance

MAX_INFLATED_BYTES = 4_000_000  # The largest valid instance needs about half of this.
_LONG_LINK = 4_000  # Characters. Proxies refuse an address of about twice this.
_POSITION_DIGITS = 5


def encode(instance: Instance) -> str:
    """A long link keeps positions only as finely as they can be seen: digits are most of it."""
    text = encode_exactly(instance)
    axes = zip(*filter(None, instance.positions), strict=True)
    extent = max((max(axis) - min(axis) for axis in axes), default=0)
    if len(text) <= _LONG_LINK or not extent:
        return text
    decimals = _POSITION_DIGITS - math.ceil(math.log10(extent))
    rounded = (p and (round(p[0], decimals), round(p[1], decimals)) for p in instance.positions)
    return encode_exactly(replace(instance, positions=tuple(rounded)))


def encode_exactly(instance: Instance) -> str:
    bits = bytearray(_bitmap_bytes(instance.class_count))
    for i, j in instance.edges:
        bit = j * (j + 1) // 2 + i
        bits[bit >> 3] |= 1 << (bit & 7)
    fields = [instance.names, instance.sizes, instance.positions, instance.seed, instance.title]
    version = version_for(instance)
    if version > 1:
        fields.append(instance.goal)
    return f"{version}-" + pack(compact_json(fields) + b"\n" + bits)


def decode(text: str, max_classes: int = MAX_APP_CLASSES, what: str = "link") -> Instance:
    """Links open in the app, so its class limit is the default."""
    match = re.match(r"([0-9]{1,6})-", text := text.strip())
    if match is None:
        raise damaged(what)
    check_version(int(match[1]), VERSION, what)
    header, _, bits = unpack(text[match.end() :], what).partition(b"\n")
    # A valid header has five of these a class, and at most 200 more in each name.
    if header.count(b"[") + header.count(b"{") + header.count(b",") > 500_000:
        raise damaged(what)
    match parse_json(header):
        case [list(names), list(sizes), list(positions), seed, title, *goal] if len(goal) < 2:
            check_class_count(len(names), max_classes)
            if len(positions) == len(names) and len(bits) == _bitmap_bytes(len(names)):
                edges = _edges(bits, len(names))
                return make_instance(names, sizes, edges, positions, seed, title, *goal)
    raise damaged(what)


def compact_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def pack(data: bytes) -> str:
    return base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip("=")


def unpack(text: str, what: str) -> bytes:
    inflater = zlib.decompressobj()
    try:
        stream = base64.b64decode(text + "=" * (-len(text) % 4), altchars=b"-_", validate=True)
        data = inflater.decompress(stream, MAX_INFLATED_BYTES)
    except (ValueError, zlib.error):
        raise damaged(what) from None
    if len(data) >= MAX_INFLATED_BYTES:
        raise InputError(f"The {what} unpacks to more than any instance can need.")
    if not inflater.eof:
        raise damaged(what)
    return data


def damaged(what: str) -> InputError:
    return InputError(f"The {what} is damaged or cut short.")


def _bitmap_bytes(class_count: int) -> int:
    return (class_count * (class_count + 1) // 2 + 7) // 8


def _edges(bits: bytes, class_count: int) -> list[Edge]:
    flags = iter(f"{int.from_bytes(bits, 'little'):0{8 * len(bits)}b}"[::-1])
    return [(i, j) for j in range(class_count) for i in range(j + 1) if next(flags) == "1"]
