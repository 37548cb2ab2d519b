"""A PowerPoint file: a slide for each step, with native shapes, real text and speaker's notes.

The classes of python-pptx are `Any` here, since it is imported only when a file is made.
"""

import io
import math
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from spartite.instance import Goal
from spartite.render.archive import zip_of
from spartite.render.slides.deck import Deck, Progress, Slide
from spartite.render.slides.drawingml import EMU_PER_POINT, SCALE, picture_group, text_runs
from spartite.scene.geometry import Rect
from spartite.scene.metrics import text_width
from spartite.scene.text import Text, plain, say


class _Field(NamedTuple):
    """A place for text on every slide. Lengths are in points."""

    name: str
    bounds: Rect
    alignment: str
    ink: str
    largest_type: int


_WIDTH, _HEIGHT = 960, 540
_PICTURE_TOP = 46
_TITLE = _Field("Stage", Rect(36, 12, 564, 44), "l", "accent", 24)
_STEP = _Field("Step", Rect(564, 12, 924, 44), "r", "muted", 14)
_SENTENCE = _Field("Sentence", Rect(36, 449, 924, 503), "ctr", "ink", 22)
_NOTE = _Field("Note", Rect(36, 503, 924, 519), "ctr", "muted", 12)
_FOOTER = _Field("Footer", Rect(36, 520, 924, 534), "l", "muted", 11)
_LINE_HEIGHT = 1.2  # Of the type size.
_SMALLEST_TYPE = 6
_TIMES_TO_MODERN = 0.95  # Of the width of a sentence, at most.
_SLACK = 3  # Ems, since lines break only between words.
_TITLE_AND_CONTENT = 1  # Among the layouts of python-pptx's template.
_END_OF_SHAPES = b"</p:spTree>"
_MARKS = {True: "✓", False: "✗", None: "•"}


def powerpoint_file(deck: Deck, progress: Progress) -> bytes:
    presentation = _wide_presentation(deck.title)
    slides = {_add_page(presentation, deck, slide): slide for slide in deck.slides}
    _list_notes_master(presentation)
    file = io.BytesIO()
    presentation.save(file)
    return zip_of(_with_pictures(zipfile.ZipFile(file), slides, progress))


def _wide_presentation(title: str) -> Any:
    """python-pptx's template is 4:3, so its layouts are stretched for the slides that users add."""
    from pptx import Presentation
    from pptx.opc.constants import RELATIONSHIP_TYPE

    presentation: Any = Presentation()
    stretch = _WIDTH * EMU_PER_POINT / presentation.slide_width
    for page in (presentation.slide_master, *presentation.slide_layouts):
        for frame in page.element.xpath(".//p:spPr/a:xfrm"):
            frame.x, frame.cx = round(frame.x * stretch), round(frame.cx * stretch)
    presentation.slide_width = _WIDTH * EMU_PER_POINT
    presentation.slide_height = _HEIGHT * EMU_PER_POINT
    del presentation.element.sldSz.attrib["type"]
    # What the template says of itself is not true of this file.
    package, about = presentation.part.package, presentation.core_properties
    for link in list(package.iter_rels()):
        if link.reltype in (RELATIONSHIP_TYPE.THUMBNAIL, RELATIONSHIP_TYPE.EXTENDED_PROPERTIES):
            package.drop_rel(link.rId)
    about._element.clear()
    about.title, about.comments = title, "Made by spartite."
    return presentation


def _add_page(presentation: Any, deck: Deck, slide: Slide) -> str:
    """All but the picture. Returns the slide's name in the archive."""
    page = presentation.slides.add_slide(presentation.slide_layouts[_TITLE_AND_CONTENT])
    title, content = page.placeholders
    _write(title, _TITLE, say("{}", slide.stage.title))
    _write(content, _SENTENCE, slide.step.sentence)
    for field, words in (
        (_STEP, f"Step {slide.number} of {slide.count}"),
        (_NOTE, slide.step.note),
        (_FOOTER, " · ".join(filter(None, [deck.footer, deck.notice]))),
    ):
        if words:
            _write(page.shapes.add_textbox(0, 0, 0, 0), field, say("{}", words))
    page.notes_slide.notes_text_frame.text = "\n".join(
        _speakers_notes(slide, deck.run.instance.goal)
    )
    return page.part.partname.membername


def _write(shape: Any, field: _Field, text: Text) -> None:
    """The slide itself holds the place and the style, which so survive a paste into any theme."""
    from pptx.oxml import parse_xml
    from pptx.oxml.ns import nsdecls

    size, box = _fitted(text, field)
    runs = text_runs(text, size, field.ink)
    shape.name = field.name
    shape.left, shape.top, shape.width, shape.height = (
        round(length * EMU_PER_POINT) for length in (box.left, box.top, box.width, box.height)
    )
    body = (
        f"<p:txBody {nsdecls('a', 'p')}>"
        '<a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr">'
        f'<a:noAutofit/></a:bodyPr><a:p><a:pPr marL="0" indent="0" algn="{field.alignment}">'
        f"<a:buNone/></a:pPr>{runs}</a:p></p:txBody>"
    )
    shape.element.replace(shape.element.txBody, parse_xml(body))


def _fitted(text: Text, field: _Field) -> tuple[int, Rect]:
    """The largest type in which the text fits, and a box that evens out its lines."""
    box, ems = field.bounds, _TIMES_TO_MODERN * text_width(text, 1)
    for size in range(field.largest_type, _SMALLEST_TYPE - 1, -1):
        lines = math.ceil(ems * size / box.width)
        if lines <= 1:
            break
        width = (ems / lines + _SLACK) * size
        if width <= box.width and lines * size * _LINE_HEIGHT <= box.height:
            return size, Rect.around(box.centre, width, box.height)
    return size, box


def _speakers_notes(slide: Slide, goal: Goal) -> Iterator[str]:
    step = slide.step
    yield f"Line {step.line + 1}: {plain(slide.stage.lines(goal)[step.line]).strip()}"
    for invariant in step.invariants:
        yield f"{_MARKS[invariant.holds]} {plain(invariant.statement)}"


def _list_notes_master(presentation: Any) -> None:
    """python-pptx leaves out this entry, which the standard asks for."""
    from pptx.opc.constants import RELATIONSHIP_TYPE
    from pptx.oxml import parse_xml
    from pptx.oxml.ns import nsdecls

    part = presentation.part
    link = part.relate_to(part.notes_master_part, RELATIONSHIP_TYPE.NOTES_MASTER)
    entry = f'<p:notesMasterId r:id="{link}"/>'
    entries = f"<p:notesMasterIdLst {nsdecls('p', 'r')}>{entry}</p:notesMasterIdLst>"
    presentation.element.sldMasterIdLst.addnext(parse_xml(entries))


def _with_pictures(
    archive: zipfile.ZipFile, slides: Mapping[str, Slide], progress: Progress
) -> Iterator[tuple[str, bytes]]:
    """Each picture goes in as its slide is packed. As one tree, a crowded deck takes gigabytes."""
    done = 0
    for name in archive.namelist():
        content = archive.read(name)
        if name in slides:
            step = slides[name].step
            corner = complex((_WIDTH - SCALE * step.scene.width) / 2, _PICTURE_TOP)
            picture = picture_group(step.scene, corner, plain(step.sentence)).encode()
            content = content.replace(_END_OF_SHAPES, picture + _END_OF_SHAPES)
            done += 1
            progress(done / len(slides))
        yield name, content
