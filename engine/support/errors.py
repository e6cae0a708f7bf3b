"""The one diagnostic type: what is wrong, where, and what to do about it."""

from collections.abc import Iterable, Sequence


class CfrcheckError(Exception):
    """A fault in a filing, rule file or option that stops the work asked for."""

    def __init__(
        self, cause: str, remedy: str = "", *, file: str | None = None, line: int | None = None, code: str = "error"
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy
        self.file = file
        self.line = line
        self.code = code

    def at(self, file: str | None, line: int | None = None) -> "CfrcheckError":
        """Fill in the place, unless a more exact one is already known."""
        if self.file is None:
            self.file = file
            self.line = self.line or line
        return self

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.file and self.line else self.file or ""

    def __str__(self) -> str:
        text = f"{self.place}: {self.cause}" if self.place else self.cause
        return f"{text}\n  {self.remedy}" if self.remedy else text


def nearest(name: str, known: Iterable[str], count: int = 1, cutoff: float = 0.6) -> list[str]:
    """The known names most like `name`, best first."""
    import difflib

    by_lower = {option.lower(): option for option in known}
    return [by_lower[hit] for hit in difflib.get_close_matches(name.lower()[:80], by_lower, count, cutoff)]


def suggest(name: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or else the choices."""
    options = sorted(set(known))
    if hits := nearest(name, options):
        return f"Did you mean `{hits[0]}`?"
    if not options:
        return "Remove it."
    return f"Use one of: {', '.join(options[:24])}{', …' if len(options) > 24 else '.'}"


def quoted(text: str, limit: int = 60) -> str:
    """A user's text, short enough for a message."""
    return f"`{text if len(text) <= limit else text[: limit - 1] + '…'}`"


def first_few(names: Sequence[str], most: int = 3, separator: str = ", ") -> str:
    """A list that is short enough for a message, with a count of the rest."""
    return separator.join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def from_os_error(error: OSError, action: str, path: object) -> CfrcheckError:
    remedies = {
        FileNotFoundError: "Check the path.",
        IsADirectoryError: "Name a file, not a folder.",
        NotADirectoryError: "Check the path, which has a file where a folder should be.",
    }
    remedy = remedies.get(type(error), "Check its permissions and the disk.")
    return CfrcheckError(f"cannot {action}: {error.strerror or error}", remedy, file=str(path))
