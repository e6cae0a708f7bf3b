"""XML with no DTD, and so with no entity that could swell or name a file."""

from collections.abc import Callable
from typing import NoReturn
from xml.etree.ElementTree import TreeBuilder
from xml.parsers import expat


def xml_parser(refuse_doctype: Callable[[str], NoReturn], builder: TreeBuilder | None = None) -> expat.XMLParserType:
    """`refuse_doctype` is given the DOCTYPE's name. Names keep their prefixes."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = lambda name, *_: refuse_doctype(name)
    if builder:
        parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
        parser.CharacterDataHandler = builder.data
    return parser
