"""Writing several files whole, or not at all."""

import errno
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from tlviz.engine.errors import InputError
from tlviz.signals import deferred_signals, exit_on_signals


class Transaction:
    """Changes to files, which take effect in order when the `with` block ends without an error.

    Until then each content waits in a temporary file beside its place. So a full disk or a bad
    name shows before any old file is touched.
    """

    def __enter__(self) -> "Transaction":
        self._changes: list[tuple[Path, Callable[[], None]]] = []
        self._cleanup = ExitStack()
        self._cleanup.enter_context(exit_on_signals())
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        with self._cleanup, deferred_signals():
            if error_type is None:
                for path, change in self._changes:
                    with writing(path):
                        change()

    def write(self, path: Path, content: bytes) -> None:
        """A symbolic link is followed, and an old file's permissions are kept."""
        target = Path(os.path.realpath(path))
        temporary = target.parent / f".tlviz-{os.urandom(6).hex()}"
        self._cleanup.callback(_discard, temporary.unlink)
        with writing(path):
            old = _replaceable(target)
            with temporary.open("xb") as file:
                if old:
                    _copy_permissions(old, temporary)
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        self._changes.append((path, partial(_replace, temporary, target)))

    def remove(self, path: Path) -> None:
        self._changes.append((path, path.unlink))

    def make_folder(self, path: Path) -> None:
        """Make it and its parents now. Those that are still empty at the end are removed."""
        with writing(path):
            for folder in (*reversed(path.parents), path):
                if not folder.exists():
                    self._cleanup.callback(_discard, folder.rmdir)
                    folder.mkdir()


@contextmanager
def writing(name: object) -> Iterator[None]:
    """Turn the system's refusal into a message."""
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {name}: {error.strerror}.") from None


def _replaceable(target: Path) -> os.stat_result | None:
    """The status of the old file, if there is one. Renaming would not heed its write protection."""
    try:
        status = target.stat()
    except FileNotFoundError:
        return None
    if target.is_dir():
        raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
    if not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "It is read-only")
    if not os.access(target.parent, os.W_OK):
        raise OSError(errno.EACCES, "Its folder is read-only")
    return status


def _copy_permissions(old: os.stat_result, path: Path) -> None:
    if hasattr(os, "chown"):
        with suppress(OSError):  # a member may set the group, but only root the owner
            os.chown(path, -1, old.st_gid)
            os.chown(path, old.st_uid, -1)
    with suppress(OSError):  # some file systems have no permissions
        path.chmod(old.st_mode)


def _replace(temporary: Path, target: Path) -> None:
    try:
        temporary.replace(target)
    except OSError:
        # Some files can be written but not replaced, such as one mounted into a container.
        shutil.copyfile(temporary, target)


def _discard(remove: Callable[[], None]) -> None:
    with suppress(OSError):
        remove()
