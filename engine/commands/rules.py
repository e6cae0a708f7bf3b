from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..reports.terminal import counted, wrapped
from ..support.errors import CfrcheckError, quoted, suggest
from . import compare, console, rules_outdated, rules_verify
from .options import Rules

if TYPE_CHECKING:
    from ..authoring.examples import Trial
    from ..authoring.mutate import Result
    from ..rulebook.pack_files import PackSource

app = typer.Typer(no_args_is_help=True, help="Read, copy, check and compare rule packs.")

InForce = Annotated[str | None, typer.Option("--as-of", metavar="DATE", help="Only what is in force on this date.")]
_FOUND_FAULTS = 1


def _day(as_of: str | None) -> int | None:
    from ..findings.run_options import date_option

    return None if as_of is None else date_option(as_of, "--as-of")


@app.command("list")
def list_(as_of: InForce = None, rules: Rules = None) -> None:
    """List the checks, the rules they use and the tables."""
    from ..reports.rule_text import listing
    from ..rulebook.load import load_pack

    console.say(listing(load_pack(rules), _day(as_of)))


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="ID|CITATION", help="Such as distance, or 1.958.")],
    as_of: InForce = None,
    text: Annotated[
        bool, typer.Option("--text", help="Quote the official text, as `rules outdated` last downloaded it.")
    ] = False,
    url: Annotated[
        str | None, typer.Option("--url", metavar="URL", help="Whose cached text to quote.  [default: the last asked]")
    ] = None,
    rules: Rules = None,
) -> None:
    """Show a rule or table, with its versions, errata and sources."""
    from ..reports.rule_lookup import named, tables_used
    from ..reports.rule_text import rule_lines, table_lines
    from ..rulebook.load import load_pack
    from ..rulebook.model import Rule

    pack, day = load_pack(rules), _day(as_of)
    found = named(pack, name)
    if not found:
        raise CfrcheckError(f"no rule or table goes by {quoted(name)}", suggest(name, [*pack.rules, *pack.tables]))
    for each in found:
        official = None
        if text:
            from ..ecfr.client import Ecfr, last_url
            from ..reports.official_text import OfficialText

            official = OfficialText(pack, each, Ecfr(url or last_url()))
        beside = official.beside if official else None
        console.say(rule_lines(each, day, beside) if isinstance(each, Rule) else table_lines(each, day))
        console.say(official.closing() if official else ())
        if isinstance(each, Rule) and (used := tables_used(pack, each)):
            names = ", ".join(table.id for table in used)
            console.say(["", *wrapped(f"Tables, which `rules show` also shows: {names}", "  ", "    ")])
        console.say([""])


@app.command()
def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")], rules: Rules = None
) -> None:
    """Copy the built-in rule pack for editing."""
    from ..authoring.export import export as export_pack
    from ..rulebook.pack_files import read_source

    source = read_source(rules)
    options = " ".join(f"--rules {each}" for each in export_pack(source, folder))
    console.say(wrapped(f"Wrote {counted(len(source.files), 'rule file')} to {folder}. Use them with {options}"))


@app.command()
def lint(rules: Rules = None) -> None:
    """Find faults in a rule pack. Exits 1 on any error or warning."""
    from ..authoring.lint import lint as lint_pack
    from ..authoring.lint_levels import ERROR, INFORMATION, WARNING
    from ..findings.run_options import today
    from ..rulebook.pack_files import read_source

    found = lint_pack(read_source(rules), today())
    for level, fault in found:
        console.say([*console.error_lines(fault, f"{level}[{fault.code}]"), ""])
    levels = [level for level, _ in found]
    console.say([f"{counted(levels.count(ERROR), 'error')}, {counted(levels.count(WARNING), 'warning')}."])
    raise typer.Exit(_FOUND_FAULTS if set(levels) - {INFORMATION} else 0)


def _report_examples(source: "PackSource", trials: list["Trial"]) -> bool:
    """Whether any failed."""
    failed = [trial for trial in trials if trial.mismatches]
    for trial in failed:
        console.say([f"{source.shown(trial.file)}:{trial.line}"])
        console.say(wrapped(f"{trial.rule.id}, version {trial.version.name}: {trial.name}", "  "))
        console.say([*(line for text in trial.mismatches for line in wrapped(text, "    ", " " * 6)), ""])
    console.say([f"examples: {len(trials) - len(failed)} passed, {len(failed)} failed"])
    return bool(failed)


def _report_figures(source: "PackSource", results: list["Result"]) -> bool:
    """Whether a figure of law is uncaught."""
    totals = []
    for kind, policy in (("policy values", True), ("figures of law", False)):
        tried = [result for result in results if result.figure.policy == policy]
        uncaught = [result for result in tried if result.missed]
        console.say([f"Uncaught {kind}", ""] if uncaught else [])
        for figure, missed, reached in uncaught:
            change = f"{figure.written} changed to {' or '.join(missed)}{'' if reached else '; no example reaches it'}"
            console.say([f"{source.shown(figure.file)}:{figure.line}"])
            console.say(wrapped(f"{figure.owner}, {figure.part}: {change}", "  ", "    "))
        console.say([""] if uncaught else [])
        totals.append(f"{kind}: {len(tried) - len(uncaught)} caught, {len(uncaught)} uncaught")
    console.say(totals)
    return any(result.missed and not result.figure.policy for result in results)


@app.command()
def test(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="Test only these rules, or with --mutate tables too.")
    ] = None,
    mutate: Annotated[
        bool,
        typer.Option(
            "--mutate", help="Change each constant and a sample of table cells, and list those that no example catches."
        ),
    ] = False,
    rules: Rules = None,
) -> None:
    """Run the examples inside the rule files. Exits 1 on a mismatch, or an uncaught figure of law."""
    from ..authoring.examples import run_examples
    from ..findings.run_options import today
    from ..rulebook.load import pack_from
    from ..rulebook.pack_files import read_source

    pack = pack_from(source := read_source(rules))
    ids, what = ((*pack.rules, *pack.tables), "the rule or table") if mutate else (tuple(pack.rules), "the rule")
    chosen = [console.one_of(name, ids, what) for name in names or ids]
    if mutate:
        from ..authoring.mutate import run_mutants

        with console.progress_bar() as advance:
            trials, results = run_mutants(source, chosen, today(), advance)
        faults = [_report_figures(source, results), _report_examples(source, trials)]
    else:
        faults = [_report_examples(source, list(run_examples(source, chosen, today())))]
    raise typer.Exit(_FOUND_FAULTS if any(faults) else 0)


app.command()(rules_verify.verify)
app.command()(compare.diff)
app.command()(compare.impact)
app.command()(rules_outdated.outdated)
