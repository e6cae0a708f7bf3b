"""Single values, and key files."""

import base64
from pathlib import Path

from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from mutation import Files, Target, chance, mutated_bytes, mutated_file, one_text

from cfrcheck.audit.keys import read_signers, read_signing_key
from cfrcheck.audit.signers import fingerprint
from cfrcheck.values.coordinates import parse_coordinate
from cfrcheck.values.dates import date_orders, parse_date
from cfrcheck.values.numbers import parse_money, parse_number

_KEY = Ed25519PrivateKey.from_private_bytes(bytes(range(32)))
_KEY_FILES = {
    "key": _KEY.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.OpenSSH, serialization.NoEncryption()
    ),
    "key.pub": _KEY.public_key().public_bytes(serialization.Encoding.OpenSSH, serialization.PublicFormat.OpenSSH)
    + b" desk\n",
}


def coordinates(files: Files, _: Path) -> None:
    assert abs(parse_coordinate(files["text"].decode(), "longitude")[0]) <= 180


def dates(files: Files, _: Path) -> None:
    date_orders([files["text"].decode()])
    parse_date(files["text"].decode())


def numbers(files: Files, _: Path) -> None:
    text, mark = files["text"].decode(), chance.choice([".", ",", None])
    if chance.random() < 0.5:
        parse_money(text, mark)
    else:
        parse_number(text, chance.choice(["W", "dBm"]), mark=mark)


def mutated_keys() -> Files:
    """Mostly it is the bytes behind the base64 that change."""
    name = chance.choice(list(_KEY_FILES))
    if chance.random() < 0.3:
        return _KEY_FILES | {name: mutated_file(name, _KEY_FILES[name])}
    joint = b"\n" if name == "key" else b" "
    first, *middle, last = _KEY_FILES[name].strip().split(joint)
    body = base64.b64encode(mutated_bytes(base64.b64decode(b"".join(middle))))
    return _KEY_FILES | {name: joint.join([first, body, last]) + b"\n"}


def keys(_: Files, folder: Path) -> None:
    read_signing_key(folder / "key", folder / "trail").sign(b"a record")
    for key in read_signers([folder / "key.pub"]):
        fingerprint(key)


TARGETS = {
    "coordinates": Target(
        one_text("122-19-48.0 W", "-122.33", "W 122°19'48\"", "122d19m48s W", "1221948W", "122 19,8 West"),
        coordinates,
    ),
    "dates": Target(
        one_text("2024-03-04", "3/4/24", "Monday, March 4, 2024", "4-Mar-24", "2024-03-04T10:30:00Z"), dates
    ),
    "numbers": Target(one_text("$1,505.00", "1.505,25", "1.5e3 kW", "38 dBW", "1 505"), numbers),
    "keys": Target(mutated_keys, keys),
}
