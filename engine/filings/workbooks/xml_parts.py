"""Parses the XML parts of a zipped workbook, with no entities."""

import zipfile
from collections.abc import Iterator
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ...support import limits
from ...support.safe_xml import xml_parser
from .sheet import unreadable


def refuse_doctype(_: str) -> NoReturn:
    raise unreadable("it declares a DOCTYPE, which no spreadsheet program does")


def feed(parser: expat.XMLParserType, archive: zipfile.ZipFile, part: str) -> None:
    with archive.open(part) as stream:
        while chunk := stream.read(limits.MIB):
            parser.Parse(chunk, False)
            # Expat scans an unfinished tag again with each chunk.
            if stream.tell() - parser.CurrentByteIndex > limits.WORKBOOK_TAG_BYTES:
                raise unreadable(f"a tag is over the limit of {limits.WORKBOOK_TAG_BYTES // limits.MIB} MiB")
    parser.Parse(b"", True)


def read_tree(archive: zipfile.ZipFile, part: str) -> Element:
    """A small part, such as the styles. A part that is absent is empty."""
    if part not in archive.namelist():
        return Element("")
    if archive.getinfo(part).file_size > limits.DOCUMENT_BYTES:
        raise unreadable(f"{part} is over the limit of {limits.DOCUMENT_BYTES // limits.MIB} MiB")
    builder = TreeBuilder()
    feed(xml_parser(refuse_doctype, builder), archive, part)
    return builder.close()


def named(tree: Element, name: str) -> Iterator[Element]:
    """The elements with this name, whatever their prefix."""
    return (each for each in tree.iter() if each.tag.rpartition(":")[2] == name)
