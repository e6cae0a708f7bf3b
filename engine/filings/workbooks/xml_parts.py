"""Parses the XML parts of a zipped workbook, with no entities."""

import zipfile
from collections.abc import Iterator
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ...support import limits
from .sheet import unreadable


def _refuse_doctype(*_: object) -> NoReturn:
    raise unreadable("it declares a DOCTYPE, which no spreadsheet program does")


def new_parser() -> expat.XMLParserType:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    return parser


def feed(parser: expat.XMLParserType, archive: zipfile.ZipFile, part: str) -> None:
    with archive.open(part) as stream:
        while chunk := stream.read(limits.MIB):
            parser.Parse(chunk, False)
            # Expat scans an unfinished tag again with each chunk.
            if stream.tell() - parser.CurrentByteIndex > limits.WORKBOOK_TAG_BYTES:
                raise unreadable(f"a tag is over the limit of {limits.WORKBOOK_TAG_BYTES // limits.MIB} MiB")
    parser.Parse(b"", True)


def read_tree(archive: zipfile.ZipFile, part: str) -> Element:
    """A small part, such as the styles. Names keep their prefixes. A part that is absent is empty."""
    if part not in archive.namelist():
        return Element("")
    if archive.getinfo(part).file_size > limits.DOCUMENT_BYTES:
        raise unreadable(f"{part} is over the limit of {limits.DOCUMENT_BYTES // limits.MIB} MiB")
    parser, builder = new_parser(), TreeBuilder()
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler = builder.data
    feed(parser, archive, part)
    return builder.close()


def named(tree: Element, name: str) -> Iterator[Element]:
    """The elements with this name, whatever their prefix."""
    return (each for each in tree.iter() if each.tag.rpartition(":")[2] == name)
