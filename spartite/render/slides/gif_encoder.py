"""A looping GIF, written a frame at a time. Each frame holds only the pixels that changed.

Pillow's own writer keeps every frame until the last. For the tour with motion that takes three
times the memory, past the limit for an export, and its file is a sixth larger with this palette.
"""

import struct
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray
from PIL import GifImagePlugin, Image

from spartite.scene.theme import LIGHT

Pixels = NDArray[np.uint8]

_UNCHANGED = 255  # The transparent index.
_KEEP_FRAME = 1  # The disposal method that leaves a frame for the next to draw on.
_LOOP_FOR_EVER = b"!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
# Shares of ink in paper: those that fill areas, and those that only smooth edges and fades.
_AREA_SHARES = (1.0, 0.1, 0.2, 0.36)
_SHARES = (*_AREA_SHARES, 0.5, 0.66, 0.83)
_GAP_BETWEEN_TINTS, _GAP_BETWEEN_EDGES = 6, 28


def encoded(frames: Iterable[tuple[Image.Image, int]]) -> Iterator[bytes]:
    """The parts of the file. Each frame comes with its time in milliseconds."""
    palette, shown = _Palette(), None
    for image, duration in frames:
        colours = np.frombuffer(image.convert("RGBA").tobytes(), "<u4") & 0xFFFFFF
        pixels = palette.indices(colours).reshape(image.height, image.width)
        if shown is None:
            yield b"GIF89a" + struct.pack("<HHBBB", *image.size, 0xF7, 0, 0)
            yield palette.colours.astype(np.uint8).tobytes().ljust(768, b"\0") + _LOOP_FOR_EVER
            shown = np.full_like(pixels, _UNCHANGED)
        yield from _frame(pixels, pixels != shown, duration)
        shown = pixels
    yield b";"


def _frame(pixels: Pixels, changed: NDArray[np.bool_], duration: int) -> list[bytes]:
    # Even a frame with no change needs one pixel, to carry its time.
    left, top, right, bottom = Image.fromarray(changed).getbbox() or (0, 0, 1, 1)
    window = np.s_[top:bottom, left:right]
    # Long runs pack best. Transparency makes them where little has changed, and else breaks them.
    choices = pixels[window], np.where(changed[window], pixels[window], np.uint8(_UNCHANGED))
    patch = min(choices, key=lambda rows: np.count_nonzero(rows[:, 1:] != rows[:, :-1]))
    return GifImagePlugin.getdata(
        Image.fromarray(patch),
        (left, top),
        duration=duration,
        transparency=_UNCHANGED,
        disposal=_KEEP_FRAME,
    )


class _Palette:
    """Paper, and each ink in several strengths. Being fixed, it lets no colour flicker."""

    def __init__(self) -> None:
        inks = {ink: np.array([*bytes.fromhex(value[1:])]) for ink, value in LIGHT.items()}
        paper = inks.pop("paper")
        colours = [paper]
        for share in _SHARES:
            for ink in inks.values():
                tint = np.rint(paper + share * (ink - paper))
                # Colours that look alike would only make the file larger.
                gap = _GAP_BETWEEN_TINTS if share in _AREA_SHARES else _GAP_BETWEEN_EDGES
                if np.linalg.norm(np.array(colours) - tint, axis=1).min() > gap:
                    colours.append(tint)
        self.colours = np.array(colours, np.int32)
        # For each colour met so far, one more than the index of the nearest in the palette.
        self._nearest = np.zeros(1 << 24, np.uint8)

    def indices(self, colours: NDArray[np.uint32]) -> Pixels:
        """Pillow's own search rounds colours to six bits, and so would tint the paper."""
        found = self._nearest.take(colours)
        if (unknown := np.flatnonzero(found == 0)).size:
            new = np.unique(colours[unknown])
            channels = (new[:, None] >> np.array([0, 8, 16])) & 0xFF
            distances = (self.colours**2).sum(axis=1) - 2 * channels @ self.colours.T
            self._nearest[new] = distances.argmin(axis=1) + 1
            found[unknown] = self._nearest[colours[unknown]]
        return found - np.uint8(1)
