"""Looks rules up in a worker. Pass these to `work.run`."""

from ..findings.run_options import date_option
from ..reports import rule_json
from ..reports.json_report import to_json
from ..reports.rule_lookup import names_a_section
from ..rulebook.load import pack_from
from ..support.errors import quoted, suggest
from .refusals import RefusalError
from .worker import Job


def _day(as_of: str | None) -> int | None:
    return None if as_of is None else date_option(as_of, "the date")


def listing(job: Job, as_of: str | None, section: str | None) -> str:
    if section and not names_a_section(section):
        raise RefusalError(f"{quoted(section)} is not a section", "Give its number, such as 1.958.")
    return to_json(rule_json.listing(pack_from(job.settings.source), _day(as_of), section))


def detail(job: Job, name: str, as_of: str | None) -> str:
    pack = pack_from(job.settings.source)
    if not (found := pack.rules.get(name) or pack.tables.get(name)):
        raise RefusalError(
            f"no rule or table has the id {quoted(name)}", suggest(name, [*pack.rules, *pack.tables]), 404
        )
    return to_json(rule_json.detail(pack, found, _day(as_of)))
