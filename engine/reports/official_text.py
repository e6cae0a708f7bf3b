"""The official paragraphs that `rules show --text` sets beside the steps that cite them."""

from collections.abc import Iterator

from ..authoring.outdated_cites import citers, cites_in
from ..ecfr.client import Ecfr, section_in
from ..ecfr.references import Reference, references
from ..ecfr.text import Section
from ..rulebook.model import Pack, Rule, Table, Version, full_citation
from .terminal import wrapped

_MARGIN = "      | "


class OfficialText:
    """For one rule or table. It reads only the cache, and gives each paragraph once."""

    def __init__(self, pack: Pack, owner: Rule | Table, ecfr: Ecfr) -> None:
        self.pack, self.owner = pack, owner
        self.cited = list(dict.fromkeys(each.cited for each in citers(pack, owner) if not each.is_general))
        self.sections: dict[Reference, Section] = {}
        self.remarks: list[str] = []
        self.shown: set[int] = set()
        self.absent: set[Reference] = set()
        uncached = []
        for section in dict.fromkeys(each.whole for each in self.cited):
            day, xml = ecfr.cached_xml(section.title, section.section) or ("", None)
            if xml:
                self.sections[section] = text = section_in(xml, section.section)
                self.remarks += [f"{section} is quoted from the eCFR as of {day}.", *text.notices]
            elif day:
                self.remarks.append(f"The eCFR had no {section} on {day}.")
            else:
                uncached.append(str(section))
        if uncached:
            self.remarks.append(f"No text is cached for {'; '.join(uncached)}. `cfrcheck rules outdated` downloads it.")

    def _new_lines(self, section: Section, cited: Reference) -> Iterator[str]:
        """The paragraph, with the words that lead into it and all below it, but for what was given already."""
        above = [each for each in section.paragraphs if each.path == cited.path[: len(each.path)] != cited.path]
        for paragraph in (*above, *section.under(cited.path)):
            if id(paragraph) not in self.shown:
                self.shown.add(id(paragraph))
                first, *rest = paragraph.lines() or [""]
                yield from [f"{paragraph.label} {first}".strip(), *rest] if first else ()

    def _quoted(self, cited: Reference, *, again: bool) -> list[str]:
        """With `again`, a paragraph that was given already is pointed to."""
        section = self.sections.get(cited.whole)
        if section is None or cited in self.absent:
            return []
        if not section.under(cited.path):
            self.absent.add(cited)
            return wrapped(f"{cited} is not in the text.", _MARGIN)
        if texts := list(self._new_lines(section, cited)):
            return [line for text in (str(cited), *texts) for line in wrapped(text, _MARGIN)]
        return wrapped(f"{cited} is quoted above.", _MARGIN) if again else []

    def beside(self, version: Version, written: list[str]) -> Iterator[str]:
        """A whole section is left for the end, so that its paragraphs can stand by the steps that cite them."""
        cites = (each for cite in written for each in cites_in(version, cite))
        whole = (full_citation(self.owner.citation, cite, self.pack.sources) for cite in cites)
        for cited in dict.fromkeys(each for citation in whole for each in references(citation) if each.path):
            yield from self._quoted(cited, again=True)

    def closing(self) -> Iterator[str]:
        rest = [line for cited in self.cited for line in self._quoted(cited, again=False)]
        yield from ["", "  Cited text:", *rest] if rest else ()
        yield ""
        yield from (line for remark in self.remarks for line in wrapped(remark, "  ", "    "))
