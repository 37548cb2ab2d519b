"""An export in a process of its own, so that a server stays quick and gets its memory back."""

from dataclasses import asdict

from spartite.child import Child, Message, Reply, serve
from spartite.formats.instance_file import from_document, to_document
from spartite.instance import Instance
from spartite.render.slides import SlidesFile, slides_file
from spartite.render.slides.deck import Options, Progress
from spartite.solver import construct

_HEARTBEAT = 0.25  # Seconds.


def slides_file_apart(
    instance: Instance,
    time_limit: float | None,
    extension: str,
    options: Options,
    progress: Progress,
) -> SlidesFile:
    """`progress` is called several times a second. If it raises, the child is ended at once."""
    request = {
        "instance": to_document(instance),
        "time_limit": time_limit,
        "extension": extension,
        "options": asdict(options) | {"dragged": list(options.dragged.items())},
    }
    with Child(__name__) as child:
        child.send(request)
        share = 0.0
        while True:
            progress(share)
            reply = child.receive(_HEARTBEAT) or {}
            if "content" in reply:
                return SlidesFile(reply["content"], reply["slide_count"], tuple(reply["notices"]))
            share = reply.get("share", share)


def _answer(request: Message, reply: Reply) -> None:
    dragged = {view: tuple(map(tuple, shares)) for view, shares in request["options"]["dragged"]}
    options = Options(**request["options"] | {"dragged": dragged})
    run = construct(from_document(request["instance"]), request["time_limit"])
    reply(asdict(slides_file(run, request["extension"], options, lambda s: reply({"share": s}))))


if __name__ == "__main__":
    serve(_answer)
