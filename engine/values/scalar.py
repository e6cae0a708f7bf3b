"""What every value parser shares."""

import re
import unicodedata

from ..support import limits

_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("’‘′`´ʹʼ", "'")
    | dict.fromkeys("”“″ʺ", '"')
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
)
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
NOTHING = frozenset({"", "-", "--", "—", "–", "n/a", "na", "null"})  # ways to leave a value blank
_ANSWERS = dict.fromkeys(("true", "yes", "y", "t", "1", "x"), True) | dict.fromkeys(
    ("false", "no", "n", "f", "0"), False
)


class BadValueError(ValueError):
    """Text that is no usable value. `impossible` marks one that is legible but cannot be."""

    def __init__(self, cause: str, remedy: str, *, impossible: bool = False) -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy
        self.impossible = impossible


def tidy(text: str) -> str:
    """Plain spaces, dashes, quotes and digits in place of what word processors put there."""
    if len(text) > limits.VALUE_CHARACTERS:
        raise BadValueError(f"is longer than {limits.VALUE_CHARACTERS} characters", "Give the value alone.")
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES))
    return " ".join(text.split())


def name_key(text: str) -> str:
    """A name without its case, spacing or punctuation."""
    return _NOT_ALPHANUMERIC.sub("", text.casefold())


def parse_yes_no(text: str) -> bool:
    answer = _ANSWERS.get(tidy(text).lower())
    if answer is None:
        raise BadValueError("is not yes or no", "Write true or false.")
    return answer
