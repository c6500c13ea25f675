"""The option --lesson, of `serve` and `site`."""

from collections.abc import Sequence
from pathlib import Path

from tlviz.cli.inputs import file_text
from tlviz.engine.errors import InputError
from tlviz.lessons.library import ADDED
from tlviz.ui.pages.learn.slides import checked


def add_lessons(files: Sequence[str]) -> None:
    ADDED.clear()
    try:
        _add(files)
    except InputError:
        ADDED.clear()
        raise


def _add(files: Sequence[str]) -> None:
    """All are added before any is checked, since one may link to another."""
    for file in files:
        if (name := Path(file).stem) in ADDED:
            raise InputError(f"Two lessons would have the name “{name}”. Rename {file}.")
        ADDED[name] = file_text(file)
    for file in files:
        try:
            if not checked(ADDED[Path(file).stem]).slides:
                raise InputError("It has no slide. Start each with ##.")
        except InputError as error:
            line, colon, rest = str(error).partition(":")
            if line.startswith("Line "):
                raise InputError(f"{file}, {line.lower()}{colon}{rest}") from None
            raise InputError(f"{file}: {error}") from None
