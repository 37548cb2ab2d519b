"""An export in a process of its own, so that a server stays quick and gets its memory back."""

from dataclasses import asdict

from spartite.child import Child, Message, Reply, serve
from spartite.render.slides import SlidesFile, slides_file
from spartite.render.slides.deck import DeckOptions, Progress
from spartite.solver import Run
from spartite.ui.run_json import pack, unpack

_HEARTBEAT = 0.25  # Seconds.


def slides_file_apart(
    run: Run, extension: str, options: DeckOptions, progress: Progress
) -> SlidesFile:
    """`progress` is called several times a second. If it raises, the child is ended at once."""
    request = run, extension, options.last_only, options.motion, [*options.dragged.items()]
    with Child(__name__) as child:
        child.send({"content": pack(request)})
        share = 0.0
        while True:
            progress(share)
            reply = child.receive(_HEARTBEAT) or {}
            if "content" in reply:
                return SlidesFile(reply["content"], reply["slide_count"], tuple(reply["notices"]))
            share = reply.get("share", share)


def _answer(request: Message, reply: Reply) -> None:
    run, extension, last_only, motion, dragged = unpack(request["content"])
    options = DeckOptions(last_only, motion, dict(dragged))
    reply(asdict(slides_file(run, extension, options, lambda share: reply({"share": share}))))


if __name__ == "__main__":
    serve(_answer)
