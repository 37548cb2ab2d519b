"""Writing a file so that a failure leaves the old one as it was."""

import os
import secrets
import shutil
from collections.abc import Collection
from pathlib import Path

from spartite.errors import InputError
from spartite.instance import quoted


def checked_ending(path: Path, endings: Collection[str]) -> str:
    """The ending of a file to be written, in lower case. Checking first saves making it in vain."""
    if (ending := path.suffix.lower()) not in endings:
        raise InputError(f"The name {quoted(path.name)} must end in one of {', '.join(endings)}.")
    if not path.parent.is_dir():
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    return ending


def write_atomically(path: Path, content: bytes) -> None:
    """A symbolic link is followed, and a file that is replaced keeps its permissions."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".spartite-{secrets.token_hex(6)}.tmp")
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise InputError(f"Cannot write {path}: it is a folder, a device or read-only.")
        with draft.open("xb") as file:
            try:
                file.write(content)
                file.close()
                if target.exists():
                    shutil.copymode(target, draft)
                draft.replace(target)
            finally:
                draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from None
