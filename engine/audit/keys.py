"""Ed25519 keys in OpenSSH's files. Importing this module loads cryptography."""

import getpass
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from cryptography.exceptions import InvalidSignature, InvalidTag, UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from ..support.errors import CfrcheckError, from_os_error
from ..support.files import HeldFile, decode, is_private_key

PASSPHRASE_VARIABLE = "CFRCHECK_PASSPHRASE"
_KIND = "ssh-ed25519"
_NAME_LENGTH = 100
_MAKE_ONE = "Make one with `cfrcheck audit keygen NAME` or `ssh-keygen -t ed25519`."


class SigningKey(NamedTuple):
    private: Ed25519PrivateKey
    public: str  # as a .pub file has it, without the comment
    name: str

    def sign(self, message: bytes) -> str:
        return self.private.sign(message).hex()


def _public_text(key: Ed25519PublicKey) -> str:
    return key.public_bytes(serialization.Encoding.OpenSSH, serialization.PublicFormat.OpenSSH).decode()


def _public_key(text: str) -> Ed25519PublicKey | None:
    with suppress(ValueError, UnsupportedAlgorithm):
        key = serialization.load_ssh_public_key(text.encode())
        if text.startswith(_KIND) and isinstance(key, Ed25519PublicKey):
            return key
    return None


def signature_holds(public: str, signature: str, message: bytes) -> bool:
    with suppress(InvalidSignature, ValueError):
        if key := _public_key(public):
            key.verify(bytes.fromhex(signature), message)
            return True
    return False


def public_path(private: Path) -> Path:
    return Path(f"{private}.pub")


def _public_keys_in(path: Path) -> Iterator[tuple[str, str]]:
    """Each line's key and comment."""
    data = HeldFile.read(path).data
    if is_private_key(data):
        raise CfrcheckError("this is a private key", "Give --signer the .pub file.", file=str(path))
    for number, line in enumerate(map(str.strip, decode(data).splitlines()), 1):
        if line and not line.startswith("#"):
            if not (key := _public_key(line)):
                # The line stays out of the error's place, which would print it, and it may be a secret.
                raise CfrcheckError(
                    f"line {number} is not an Ed25519 public key", f"One starts with `{_KIND}`.", file=str(path)
                )
            yield _public_text(key), " ".join(line.split()[2:])


def read_signers(paths: list[Path]) -> dict[str, str]:
    """The file that holds each key."""
    signers: dict[str, str] = {}
    for path in paths:
        if not (found := {key: str(path) for key, _ in _public_keys_in(path)}):
            raise CfrcheckError("the file holds no key", "Give --signer a .pub file.", file=str(path))
        signers = found | signers
    return signers


def _passphrase(path: Path) -> bytes:
    given = os.environ.get(PASSPHRASE_VARIABLE, "")
    if not given and sys.stdin and sys.stdin.isatty():
        with suppress(EOFError):
            given = getpass.getpass(f"Passphrase for {path}: ")
    if not given:
        raise CfrcheckError(
            "the key needs a passphrase", f"Type it at a terminal, or set {PASSPHRASE_VARIABLE}.", file=str(path)
        )
    return os.fsencode(given)


def _private_key(data: bytes, path: Path) -> object:
    try:
        return serialization.load_ssh_private_key(data, None)
    except TypeError:  # it is encrypted
        passphrase = _passphrase(path)
    try:
        return serialization.load_ssh_private_key(data, passphrase)
    except (ValueError, InvalidTag):
        raise CfrcheckError("the passphrase does not open the key", "Check the passphrase.", file=str(path)) from None


def _signer_name(path: Path, public: str) -> str:
    """The comment in the .pub file beside the key, or else the key file's name."""
    comments = {}
    with suppress(CfrcheckError):
        comments = dict(_public_keys_in(public_path(path)))
    return (comments.get(public) or path.name)[:_NAME_LENGTH]


def read_signing_key(path: Path, trail: Path | None) -> SigningKey:
    if trail is None:
        raise CfrcheckError("--sign signs an audit record, and this run makes none", "Add --audit DIR.")
    data = decode(HeldFile.read(path).data).encode()
    if Path(os.path.realpath(path)).is_relative_to(os.path.realpath(trail)):
        raise CfrcheckError(
            "the key is in the trail's folder, so whoever has the trail could sign", "Move it out.", file=str(path)
        )
    if data.startswith(_KIND.encode()):
        raise CfrcheckError("this is a public key", "Give --sign the file without .pub.", file=str(path))
    try:
        private = _private_key(data, path)
    except UnsupportedAlgorithm:
        raise CfrcheckError("the key's kind or cipher is not supported", _MAKE_ONE, file=str(path)) from None
    except ValueError:
        raise CfrcheckError(
            "this is not an Ed25519 private key in OpenSSH's format, or it is damaged", _MAKE_ONE, file=str(path)
        ) from None
    if not isinstance(private, Ed25519PrivateKey):
        raise CfrcheckError("the key is not an Ed25519 key", _MAKE_ONE, file=str(path))
    public = _public_text(private.public_key())
    return SigningKey(private, public, _signer_name(path, public))


def write_key_pair(path: Path) -> str:
    """Writes both files or neither, and never over another. Gives the public key."""
    private = Ed25519PrivateKey.generate()
    public = _public_text(private.public_key())
    secret = private.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.OpenSSH, serialization.NoEncryption()
    )
    comment = os.fsencode(" ".join(path.name.split()))
    files = [(path, secret, 0o600), (public_path(path), b"%b %b\n" % (public.encode(), comment), 0o644)]
    made = []
    for target, data, mode in files:
        try:
            with open(target, "xb", opener=partial(os.open, mode=mode)) as stream:
                made.append(target)
                stream.write(data)
        except OSError as error:
            for each in made:
                each.unlink()
            if isinstance(error, FileExistsError):
                raise CfrcheckError("it already exists", "Choose another name.", file=str(target)) from None
            raise from_os_error(error, "write the key", target) from None
    return public
