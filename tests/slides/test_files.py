"""The HTML, PDF and Beamer files, read by programs that owe nothing to the writers."""

import re
from html.parser import HTMLParser

import pytest

from spartite.instance import make_instance
from spartite.render.assets import FRONTEND, vis_script
from spartite.render.slides import FORMATS, slides_file
from spartite.render.slides.deck import MOST_SLIDES, Deck, DeckOptions
from spartite.solver import construct
from spartite.story import STAGES
from tests.figures.support import compile_latex, needs, output_of
from tests.slides.cases import AWKWARD_NAMES, AWKWARD_TITLE, awkward, empty, example, long_story

LAST_ONLY = DeckOptions(last_only=True)


def saved(folder, run, extension, options=LAST_ONLY):
    path = folder / f"slides{extension}"
    path.write_bytes(slides_file(run, extension, options).content)
    return path


def page_texts(pdf):
    return [
        squeezed(page) for page in output_of("pdftotext", "-raw", pdf, "-").decode().split("\f")
    ][:-1]


def squeezed(text):
    return re.sub(r"\s", "", text)


def assert_tells(pages, deck):
    assert len(pages) == len(deck.slides)
    for page, slide in zip(pages, deck.slides, strict=True):
        assert f"Step{slide.number}of{slide.count}" in page
        for span in slide.step.sentence:
            assert span.kind != "prose" or squeezed(span.text).replace("'", "") in re.sub(
                "['’]", "", page
            )


def assert_is_wide_and_vector(pdf):
    size = re.search(rb"Page size: +([\d.]+) x ([\d.]+)", output_of("pdfinfo", pdf))
    assert float(size[1]) / float(size[2]) == pytest.approx(16 / 9, 1e-3)
    assert len(output_of("pdfimages", "-list", pdf).splitlines()) == 2  # Only the heading.


class Page(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags, self.addresses, self.texts = [], [], {}
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.texts.setdefault(self.tags[-1] if self.tags else "", data)


def test_the_html_file_is_whole_and_at_most_twice_the_size_of_vis():
    content = slides_file(example("tour"), ".html", DeckOptions()).content
    assert len(content) <= 2 * vis_script().stat().st_size
    assert all(address.startswith("data:") for address in Page(content).addresses)
    assert b"vis.js is dual licensed" in content and b"SIL Open Font License" in content
    for sheet in (*FRONTEND.glob("player/*.css"), *FRONTEND.glob("picture/*.css")):
        assert sheet.read_text(encoding="utf-8") in content.decode()


def test_names_add_no_element_to_the_html_file():
    plain, page = (
        Page(slides_file(run, ".html", LAST_ONLY).content) for run in (empty(), awkward())
    )
    assert page.tags == plain.tags
    assert page.texts["title"] == page.texts["h1"] == AWKWARD_TITLE


@needs("pdftotext")
def test_the_pdf_has_a_page_a_step_with_its_sentence(tmp_path):
    pdf = saved(tmp_path, example("tour"), ".pdf", DeckOptions())
    assert_tells(page_texts(pdf), Deck(example("tour"), DeckOptions()))
    assert_is_wide_and_vector(pdf)


@needs("pdftotext")
def test_a_condensed_deck_says_so_in_a_notice_and_on_its_pages(tmp_path):
    file = slides_file(long_story(), ".pdf", DeckOptions())
    [(notice, reason)] = [text.split(": ") for text in file.notices]
    assert notice.startswith(f"Condensed to {file.slide_count} of") and str(MOST_SLIDES) in reason
    (tmp_path / "long.pdf").write_bytes(file.content)
    pages = page_texts(tmp_path / "long.pdf")
    assert len(pages) == file.slide_count and all(squeezed(notice) in page for page in pages)


@needs("pdflatex", "pdftotext")
@pytest.mark.parametrize(
    ("name", "options"), [("half-point", DeckOptions()), ("paper-study-280", LAST_ONLY)]
)
def test_the_beamer_file_compiles_to_a_frame_a_step(tmp_path, name, options):
    source = saved(tmp_path, example(name), ".tex", options)
    assert "Overfull" not in compile_latex(source)
    assert_tells(page_texts(source.with_suffix(".pdf")), Deck(example(name), options))
    assert_is_wide_and_vector(source.with_suffix(".pdf"))


@needs("pdflatex", "pdftotext")
@pytest.mark.parametrize("extension", [".pdf", ".tex"])
def test_names_print_as_typed(tmp_path, extension):
    path = saved(tmp_path, awkward(), extension)
    if extension == ".tex":
        compile_latex(path)
    pages = page_texts(path.with_suffix(".pdf"))
    assert len(pages) == len(STAGES)
    assert all(squeezed(text) in pages[0] for text in (*AWKWARD_NAMES, AWKWARD_TITLE))


def test_a_name_that_cannot_be_set_gets_a_notice():
    run = construct(make_instance(["東京"], [3], [(0, 0)]))
    notices = {key: slides_file(run, key, LAST_ONLY).notices for key in FORMATS}
    assert notices.pop(".html") == notices.pop(".pptx") == ()
    assert all("東京" in notice for [notice] in notices.values())


@pytest.mark.parametrize("extension", FORMATS)
def test_an_empty_skeleton_gives_the_same_file_each_time_and_reports_progress(extension):
    shares = []
    file = slides_file(empty(), extension, DeckOptions(), shares.append)
    assert file.slide_count == len(STAGES)
    assert file == slides_file(empty(), extension, DeckOptions())
    assert shares == sorted(shares) and (shares[0], shares[-1]) == (0, 1) and len(set(shares)) > 2
