"""Requests that the browser sends past Streamlit, whose every run redraws the whole page.

Each is a POST of JSON with the id of its visit; see frontend/direct.js. A reply is about the
visit's instance at that moment, and names it in the header `Stamp`.
"""

import json
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import replace
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, PlainTextResponse, Response

from spartite.errors import InputError
from spartite.instance import checked_size
from spartite.render.script import DRAGGED_STAGE
from spartite.scene.layout import automatic_layout
from spartite.solver import Run, another_seed, rounding_seed
from spartite.story import stage_named
from spartite.ui.draw import answer, picture
from spartite.ui.steps import story
from spartite.ui.visit import VISITS, Version, Visit
from spartite.ui.worker import PICTURES, STORIES

LARGEST_REQUEST = 2_000_000  # Bytes. The largest drawing takes about a quarter of this.
_MOST_QUICK_CLASSES = 30  # They are solved in about 2 ms.

Body = Mapping[str, Any]
# What a reply is about, and the reply: data, or gzipped JSON from a worker.
Stamped = tuple[Version, object]
Handler = Callable[[Visit, Body], Awaitable[Stamped]]


async def respond(request: Request) -> Response:
    if int(request.headers.get("content-length", LARGEST_REQUEST + 1)) > LARGEST_REQUEST:
        return PlainTextResponse("The request is too large.", 413)
    try:
        body = json.loads(await request.body())
        handle, visit = _HANDLERS[request.path_params["name"]], VISITS.get(body["visit"])
    except (ValueError, KeyError, TypeError, RecursionError):
        return PlainTextResponse("The request cannot be read.", 400)
    if visit is None:
        return PlainTextResponse("The server no longer knows this visit.", 410)
    try:
        version, reply = await handle(visit, body)
    except InputError as error:
        return PlainTextResponse(str(error), 400)
    headers = {"Stamp": version.stamp}
    if isinstance(reply, bytes):
        return Response(reply, 200, headers | {"Content-Encoding": "gzip"}, "application/json")
    return JSONResponse(reply, 200, headers)


async def _count(visit: Visit, body: Body) -> Stamped:
    """Brings the edit too, if there is one."""
    if "edit" in body:
        visit.receive_edit(body["edit"])
    version, run = await _solved(visit)
    return version, answer.count_data(run) | {"query": version.query}


def _about_run(
    call: Callable[..., Awaitable[object]], function: Callable[[Run], object]
) -> Handler:
    """For a reply that follows from the run alone. `call` says where `function` makes it."""

    async def handle(visit: Visit, _: Body) -> Stamped:
        version, run = await _solved(visit)
        return version, await call(function, run)

    return handle


async def _layout(visit: Visit, _: Body) -> Stamped:
    version = visit.version
    return version, await PICTURES.call(automatic_layout, version.instance)


async def _sizes(visit: Visit, body: Body) -> Stamped:
    instance = visit.instance
    if len(body["sizes"]) != instance.class_count:
        raise InputError("The classes have changed since these sizes were chosen.")
    visit.open(replace(instance, sizes=tuple(map(checked_size, body["sizes"], instance.names))))
    return visit.version, {"query": visit.version.query}


async def _seed(visit: Visit, body: Body) -> Stamped:
    _, run = await _solved(visit)
    seed = await run_in_threadpool(rounding_seed if body["needsRounding"] else another_seed, run)
    if seed is None:
        raise InputError("No other such matching was found.")
    visit.open(replace(run.instance, seed=seed))
    return visit.version, {"query": visit.version.query}


async def _dragged(visit: Visit, body: Body) -> Stamped:
    visit.keep_dragged(bool(body["byCycle"]), body["shares"])
    return visit.version, {"dragging": {DRAGGED_STAGE: visit.drag_stamp}}


async def _export(visit: Visit, body: Body) -> Stamped:
    from spartite.ui.steps.page import step_file

    return visit.version, await run_in_threadpool(step_file, visit, body)


async def _stage(visit: Visit, body: Body) -> Stamped:
    version, run = await _solved(visit)
    stage = stage_named(str(body["stage"])).id
    if "film" in body:
        return version, await STORIES.call(story.film_part, run, stage, bool(body["film"]))
    dragged = visit.dragged_in(run.instance) if stage == DRAGGED_STAGE else {}
    return version, await STORIES.call(story.stage_part, run, stage, [*dragged.items()])


async def _solved(visit: Visit) -> tuple[Version, Run]:
    """What takes a moment is solved right here, in turn: threads would make all finish last."""
    version = visit.version
    instance = version.instance
    may_search = instance.goal != "most" or any(0 < size < 3 for size in instance.sizes)
    if may_search or instance.class_count > _MOST_QUICK_CLASSES:
        return version, await run_in_threadpool(visit.run_on, instance)
    return version, visit.run_on(instance)


_HANDLERS: dict[str, Handler] = {
    "count": _count,
    "picture": _about_run(PICTURES.call, picture.picture_data),
    "gains": _about_run(run_in_threadpool, answer.gains_data),
    "hint": _about_run(run_in_threadpool, answer.hint_data),
    "layout": _layout,
    "sizes": _sizes,
    "seed": _seed,
    "dragged": _dragged,
    "export": _export,
    "outline": _about_run(STORIES.call, story.outline_part),
    "stage": _stage,
}
