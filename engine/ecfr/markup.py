"""The eCFR's XML as a tree, with no DTD or entities, and an element's content as plain text."""

from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ..support import limits
from ..support.errors import CfrcheckError
from ..support.safe_xml import xml_parser

ITALIC_START, ITALIC_END = "\x02", "\x03"  # XML cannot hold these
RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED = str.maketrans("0123456789-−", f"{RAISED_DIGITS}⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NO_ITALICS = str.maketrans("", "", ITALIC_START + ITALIC_END)
# The typefaces that <E T="…"> selects.
_TYPEFACES = {"03": "I", "51": "SU", "53": "SU", "52": "sub", "54": "sub"}
_INLINE = {"E", "I", "B", "em", "strong", "span", "a"}


def wrong_file(cause: str, file: str, line: int | None = None) -> CfrcheckError:
    remedy = "Give the XML of a section or part, as the eCFR's `full` endpoint serves it."
    return CfrcheckError(cause, remedy, file=file, line=line)


def parse_xml(data: bytes, file: str) -> Element:
    limits.check_size(len(data), limits.REGULATION_BYTES, "the text", file)
    builder = TreeBuilder()
    depth = elements = 0

    def refuse(cause: str) -> NoReturn:
        raise wrong_file(cause, file, parser.CurrentLineNumber)

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, elements
        depth, elements = depth + 1, elements + 1
        if depth > limits.NESTING:
            refuse(f"nesting is deeper than the limit of {limits.NESTING} levels")
        if elements > limits.REGULATION_ELEMENTS:
            refuse(f"it has over the limit of {limits.REGULATION_ELEMENTS:,} elements")
        builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def refuse_doctype(name: str) -> NoReturn:
        refuse("it is a web page" if name.lower() == "html" else "it declares a DOCTYPE, which the eCFR never does")

    parser = xml_parser(refuse_doctype, builder)
    parser.StartElementHandler, parser.EndElementHandler = start, end
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        raise wrong_file(f"it is not XML, or is damaged: {expat.ErrorString(error.code)}", file, error.lineno) from None
    except (LookupError, ValueError):
        raise wrong_file("it declares an encoding that cannot be read", file, 1) from None
    return builder.close()


def _content(element: Element) -> str:
    inner = (element.text or "") + "".join(_content(child) + (child.tail or "") for child in element)
    tag = _TYPEFACES.get(element.get("T", ""), "E") if element.tag == "E" else element.tag
    if tag in ("SU", "sup"):
        return inner.translate(_RAISED)
    if tag == "sub":
        return inner.translate(_LOWERED)
    if tag == "I":
        return f"{ITALIC_START}{inner}{ITALIC_END}"
    return inner if tag in _INLINE else f" {inner} "


def with_italics(element: Element) -> str:
    return " ".join(_content(element).split())


def without_italics(text: str) -> str:
    return " ".join(text.translate(_NO_ITALICS).split())


def plain(element: Element | None) -> str:
    """Raised and lowered figures stay so, as in `50W ¹ ²`, and cannot be taken for numbers."""
    return "" if element is None else without_italics(_content(element))
