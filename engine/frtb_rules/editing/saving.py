"""Writing for the user: whole or not at all, and never over something unasked."""

import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from frtb_rules.errors import InputError
from frtb_rules.wording import printable


@contextmanager
def _draft(path: Path) -> Iterator[Path]:
    draft = path.with_name(f".{path.name}.{os.getpid()}.draft")
    try:
        yield draft
        draft.replace(path)
    except OSError as error:
        raise InputError(f"{printable(str(path))}: cannot be written: {error.strerror}") from None
    finally:
        if draft.is_dir():
            shutil.rmtree(draft)
        elif draft.exists():
            draft.unlink()


def save(path: Path, content: bytes, force: bool) -> None:
    if path.is_dir() or (path.exists() and not force):
        advice = "It is a folder." if path.is_dir() else "Add --force to replace it."
        raise InputError(f"{printable(str(path))} already exists. {advice}")
    with _draft(path) as draft:
        draft.write_bytes(content)


def save_folder(folder: Path, files: Mapping[str, str]) -> None:
    if folder.exists():
        raise InputError(f"{printable(str(folder))} already exists. Choose a new name.")
    with _draft(folder) as draft:
        for name, text in files.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_text(text, encoding="utf-8")
