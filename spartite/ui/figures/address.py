"""A figure's settings in the address bar, so that a reload or a link shows the same figure.

A lone panel is `stage` and `step`, as in the player, and several are `stage` as for `--stage`.
Whatever else differs from the defaults is `figure`: those fields of the figure block, with its
version, packed as in an exported file.
"""

from collections.abc import Mapping
from dataclasses import replace

from spartite.formats import link
from spartite.formats.instance_file import parse_json
from spartite.render.figure.block import block_of, settings_from
from spartite.render.figure.settings import Settings, parse_panels

KEYS = ("stage", "step", "figure")
_WHAT = "figure in this link"


def query_of(settings: Settings) -> dict[str, str]:
    panels = settings.panels
    query = {"stage": ",".join(map(str, panels))}
    if len(panels) == 1 and panels[0].step:
        query = {"stage": panels[0].stage, "step": str(panels[0].step)}
    block, usual = block_of(settings), block_of(Settings(panels))
    if chosen := {name: value for name, value in block.items() if value != usual[name]}:
        query["figure"] = link.pack(link.compact_json({"version": block["version"]} | chosen))
    return query


def settings_in(query: Mapping[str, str], otherwise: Settings) -> Settings:
    """What the query leaves unsaid comes from `otherwise`."""
    settings = otherwise
    if "figure" in query:
        block = parse_json(link.unpack(query["figure"], _WHAT))
        if not isinstance(block, dict):
            raise link.damaged(_WHAT)
        settings = settings_from(block)
    if "stage" not in query:
        return settings
    panels = f"{query['stage']}:{query['step']}" if query.get("step") else query["stage"]
    return replace(settings, panels=parse_panels(panels))
