"""Writing a site into a folder that may hold other people's files."""

import json
from collections.abc import Mapping
from contextlib import suppress
from hashlib import sha256
from os.path import realpath
from pathlib import Path

from tlviz.engine.errors import InputError, listing
from tlviz.transaction import Transaction, writing

MANIFEST = "tlviz-site.json"


def digest(content: bytes) -> str:
    return sha256(content).hexdigest()


def write_site(folder: Path, files: Mapping[str, bytes], build: str) -> None:
    """Write the files in order, and remove those of the last build that are no longer needed.

    The manifest lists each file with its hash. A file is ours only while it has that hash.
    """
    with writing(folder):
        ours = _our_files(folder)
        taken = [name for name in files if _is_taken(folder, name, files[name], ours)]
    if taken:
        raise InputError(
            f"Nothing was written, since tlviz would replace {listing(taken, most=5)} in "
            f"{folder}, which it did not write, or which changed since. Move what is in the "
            "way, or choose another folder."
        )
    fresh = [(name, digest(content)) for name, content in files.items()]
    with Transaction() as transaction:
        transaction.make_folder(folder)
        # If the power fails half way, the files of both builds are still known as ours.
        transaction.write(folder / MANIFEST, _manifest("unfinished", [*ours.items(), *fresh]))
        for name, content in files.items():
            transaction.make_folder((folder / name).parent)
            transaction.write(folder / name, content)
        for name in ours.keys() - files.keys():
            transaction.remove(folder / name)
        transaction.write(folder / MANIFEST, _manifest(build, fresh))


def _manifest(build: str, hashes: list[tuple[str, str]]) -> bytes:
    return json.dumps({"build": build, "files": hashes}).encode()


def _our_files(folder: Path) -> dict[str, str]:
    if not (manifest := folder / MANIFEST).exists() and not manifest.is_symlink():
        return {}
    with suppress(ValueError, TypeError, RecursionError):
        match json.loads(manifest.read_bytes()) if _is_inside(folder, MANIFEST) else None:
            case {"build": str(), "files": list(hashes)}:
                return {
                    name: recorded
                    for name, recorded in hashes
                    if _is_inside(folder, name)
                    and (folder / name).is_file()
                    and recorded in map(digest, _as_written(folder / name))
                }
    raise InputError(f"Nothing was written, since {manifest} is not as tlviz wrote it. Move it.")


def _is_inside(folder: Path, name: str) -> bool:
    """Whether a name leads into the folder, through no symbolic link."""
    path = Path(realpath(folder), name)
    return not Path(name).is_absolute() and Path(realpath(path)) == path


def _is_taken(folder: Path, name: str, content: bytes, ours: Mapping[str, str]) -> bool:
    path = folder / name
    if not _is_inside(folder, name) or (path.parent != folder and path.parent.is_file()):
        return True
    if name in ours or not path.exists():
        return False
    return not path.is_file() or content not in _as_written(path)


def _as_written(path: Path) -> tuple[bytes, bytes]:
    """What we may have written: git can check a text out with CRLF in place of our line ends."""
    content = path.read_bytes()
    return content, content.replace(b"\r\n", b"\n")
