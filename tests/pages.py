"""Reads the HTML report as a tree of elements."""

import io
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.reports.html_report import Report
from cfrcheck.reports.renderer import Style
from cfrcheck.rulebook.pack_files import read_source

_VOID = ("meta", "input")


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, {name: value or "" for name, value in attrs})
        if tag in _VOID:
            self.tree.end(tag)

    def handle_endtag(self, tag):
        assert self.tree.end(tag).tag == tag

    def handle_data(self, data):
        self.tree.data(data)


def parsed(text):
    parser = _Parser()
    parser.feed(text)
    return parser.tree.close()


def rendered(*filings, rules=(), renderer=Report, everything=False, **options):
    run, stream = Run(read_source(rules), Options.parse(**options)), io.BytesIO()
    report = renderer(stream, run, Style(everything=everything))
    for result in run.results([], filings):
        report.add(result)
    report.finish()
    return stream.getvalue().decode()


def page_of(*filings, **options):
    return parsed(rendered(*filings, **options))


def having(element, name):
    return [each for each in element.iter() if name in each.get("class", "").split()]


def by_id(element, name):
    return element.find(f".//*[@id='{name}']")


def text_of(element):
    return " ".join("".join(element.itertext()).split())
