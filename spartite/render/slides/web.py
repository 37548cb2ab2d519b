"""The player and its script in one HTML file, which needs no server and no network."""

import base64
import gzip
import json
from collections.abc import Sequence
from html import escape
from itertools import groupby, pairwise
from string import Template

from spartite.render.assets import data_url
from spartite.render.script import PLAYER_CSS, script_data
from spartite.render.slides.bundle import frontend_text, import_map, style_sheet, vis_source
from spartite.render.slides.deck import Deck, Progress
from spartite.render.wire import Data

_CSS = (*PLAYER_CSS, "deck/deck.css")


def html_file(deck: Deck, progress: Progress) -> bytes:
    script = deck_script(deck)
    progress(0.9)
    # Packed, the script is a fifth of the size, and no name in it can be taken for markup.
    packed = gzip.compress(json.dumps(script, separators=(",", ":")).encode(), 6, mtime=0)
    page = Template(frontend_text("deck/deck.html")).substitute(
        title=escape(deck.title),
        notice=escape(deck.notice),
        icon=data_url("image/svg+xml", frontend_text("shell/icon.svg").encode()),
        style=style_sheet(_CSS),
        vis=vis_source(),
        modules=import_map("deck/main.js"),
        script=base64.b64encode(packed).decode(),
    )
    return page.encode()


def deck_script(deck: Deck) -> Data:
    """The player's script, with only the deck's steps."""
    script = script_data(deck.run, deck.options.dragged)
    by_stage = groupby(deck.slides, lambda slide: slide.stage.id)
    stages = []
    for stage, (_, slides) in zip(script["stages"], by_stage, strict=True):
        kept = [slide.number - 1 for slide in slides]
        # A question is about the picture before its step, so it goes if that picture does.
        asked = {0, *(k + 1 for k in kept)}
        steps = [stage["steps"][k] | ({} if k in asked else {"question": None}) for k in kept]
        films = [film | {"frames": _cut(film["frames"], kept)} for film in stage["films"]]
        stages.append(stage | {"steps": steps, "films": films})
    return script | {"stages": stages}


def _cut(frames: Sequence[Data], kept: Sequence[int]) -> list[Data]:
    return [_merged(frames[start + 1 : end + 1]) for start, end in pairwise([-1, *kept])]


def _merged(frames: Sequence[Data]) -> Data:
    """One frame that makes the changes of them all."""
    put: dict[str, Data] = {}
    dropped: set[str] = set()
    for frame in frames:
        dropped.update(frame["drop"])
        for key in frame["drop"]:
            put.pop(key, None)
        put |= {shape["id"]: shape for shape in frame["put"]}
    return frames[-1] | {"put": list(put.values()), "drop": sorted(dropped)}
