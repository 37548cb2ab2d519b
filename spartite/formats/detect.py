"""Tells a text's format from how it starts, and hands it to that format's reader."""

import importlib
import re

from spartite.errors import InputError
from spartite.formats import embedded, link
from spartite.formats.choice import read_free_text
from spartite.formats.draft import Draft, draft_of
from spartite.formats.graphs import graph6
from spartite.formats.reading import GRAPH_FORMATS, Options
from spartite.instance import quoted

_COMMENT = r"(?>(?:\s*+(?:[#%].*+|//.*+|/\*[\s\S]*?\*/))*)\s*+"
_GML_PAIRS = r'(?>(?:\w++[ \t]++(?:"[^"]*+"|[\d.]++)\s++){0,50})'
_DOT_NAME = r'(?:"(?>(?:[^"\\]++|\\.)*)"|[\w.]*+)'
_STARTS = {
    "mtx": r"\s*+%%?MatrixMarket\s",
    "json": r'\s*+(?:\{\s*+(?=")[\s\S]*?"(?:nodes|edges|links|spartite)"|\[\s*+\{\s*+"\w+")\s*+:',
    "dot": rf"{_COMMENT}(?:strict\s++)?(?:di)?graph\b\s*+{_DOT_NAME}{_COMMENT}\{{",
    "gml": rf"{_COMMENT}{_GML_PAIRS}{_COMMENT}graph\s*+\[(?!\s*+\{{)",
    "pajek": rf"{_COMMENT}\*(?:network|vertices|edges|arcs|partition)",
    "dimacs": r"(?>(?:\s*+[c#%].*+)*)\s*+p[ \t]++[a-z]++[ \t]++\d++(?:[ \t]++\d++|\s++[ea]\s)",
}
# Each module in `graphs` has `read(text, max_classes)`, and is imported only when it is needed.
_MODULES = {"json": "node_link", "mtx": "matrix_market"}
# Its numbered nodes would pass for edges.
_TGF = re.compile(r"(?=[01]\b)(?>(?:\d++(?: .*+)?\n){1,2000})#[ \t]*+\n\d++ \d")
_XML_ROOT = re.compile(
    r"\s*+(?>(?:(?:<\?[^>]*+>|<!--[\s\S]*?-->)\s*+)*)"
    r"<(?:!DOCTYPE\s++)?(?:\w++:)?([\w.-]++)[\s\[/>]"
)
_FENCE = re.compile(r"\s*+```[\w-]*+[ \t]*+\n")
_LINK = re.compile(r"\s*+https?://(?>\S*?[?&]g=)([\w-]++)\S*+\s*+")


def drafts_from_text(text: str, options: Options) -> list[Draft]:
    max_classes = options.max_classes
    if not text or text.isspace():
        raise InputError("There is no graph here: it is empty.")
    if fence := _FENCE.match(text):  # Copied from Markdown, with the marks of its code block.
        text = "\n" * fence[0].count("\n") + text[fence.end() :].rstrip().removesuffix("```")
    if address := _LINK.fullmatch(text):
        return [draft_of(link.decode(address[1], max_classes), "a link")]
    name = options.format or _format_of(text)
    if name in GRAPH_FORMATS:
        module = importlib.import_module(f"spartite.formats.graphs.{_MODULES.get(name, name)}")
        return module.read(text, max_classes)
    if name is None and _may_be_figure(text) and (figure := figure_drafts(text, max_classes)):
        return figure
    if name is None and _TGF.match(text):
        raise InputError("This is TGF, which is not read. Save it as GraphML, or list the edges.")
    if name is None and (root := _xml_root(text)) == "svg":
        raise InputError("This SVG holds no instance: only those that spartite exports do.")
    if name is None and root:
        raise InputError(f"This XML is {quoted(root)}, not GraphML or GEXF.")
    return read_free_text(text, options)


def figure_drafts(text: str, max_classes: int) -> list[Draft]:
    if (figure := embedded.extract(text, max_classes)) is None:
        return []
    draft = draft_of(figure[0], "an exported figure")
    draft.figure_block = figure[1]
    if (count := embedded.count(text)) > 1:
        draft.note(f"Only the first of {count:,} figures was read.")
    return [draft]


def _format_of(text: str) -> str | None:
    if (root := _xml_root(text)) in ("graphml", "gexf"):
        return root
    names = (name for name, start in _STARTS.items() if re.match(start, text, re.IGNORECASE))
    return next(names, "graph6" if graph6.looks_like(text) else None)


def _xml_root(text: str) -> str | None:
    """An edge list may start with a class called <a>, but then no tag is ever closed."""
    root = _XML_ROOT.match(text)
    is_xml = root and ("</" in text or "/>" in text or text.lstrip().startswith(("<?", "<!", "<g")))
    return root[1].lower() if root and is_xml else None


def _may_be_figure(text: str) -> bool:
    """A class may have any name, but a figure is XML, or keeps its instance in a TeX comment."""
    comment = rf"(?m)^[ \t]*+%.{{0,500}}?{embedded.MARKER}"
    return embedded.MARKER in text and bool(_xml_root(text) or re.search(comment, text))
