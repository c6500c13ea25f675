"""The files of a site."""

import gzip
import json
from collections.abc import Mapping
from importlib.metadata import version
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile, ZipInfo

from bokeh.settings import settings

from tlviz.lessons.library import ADDED
from tlviz.render.bokeh import plots_json
from tlviz.site.folder import MANIFEST, digest
from tlviz.site.licences import licences
from tlviz.ui.document import document
from tlviz.ui.html import render
from tlviz.ui.pages import FRONT_PAGE, PAGES

HERE = Path(__file__).parent
MODULES = sorted(HERE.glob("client/*.js"))
# All that `answer` imports.
LIBRARIES = (
    *("jinja2", "markupsafe", "lark", "segno"),
    *("markdown_it", "mdurl", "mdit_py_plugins", "latex2mathml"),
)
UNZIPPED = "latex2mathml"  # which opens a file beside its code, and asks for its own version
SUFFIXES = (".py", ".html", ".lark", ".woff2", ".md", ".txt", ".sty")
# No page imports these: parts of tlviz, programmers' tools, and what needs a real system.
LEFT_OUT = (
    *("tlviz/cli/", "tlviz/site/", "tlviz/classroom/database.py", "tlviz/classroom/rooms.py"),
    *("_pyrepl/", "unittest/", "xmlrpc/", "doctest.py", "pdb.py", "pickletools.py", "pydoc.py"),
    *("multiprocessing/", "wsgiref/", "imaplib.py", "mailbox.py", "poplib.py", "smtplib.py"),
)


def site_files(runtime: Mapping[str, bytes]) -> tuple[dict[str, bytes], str]:
    """The files by path, each after those that it needs, and a name for this build."""
    names = sorted({name for page in PAGES.values() for name in page.plots})
    parts = {
        "bokeh.js": (settings.bokehjs_path() / "js" / "bokeh.min.js").read_bytes(),
        "plots.json": plots_json(names).encode(),
        "worker.js": (HERE / "worker.js").read_bytes(),
        **runtime,
        "python_stdlib.zip": _with_our_python(runtime["python_stdlib.zip"]),
    }
    files, assets = {}, {}
    for name, content in parts.items():
        # Compressed here and named by content, a file is small and never stale on any host. The
        # suffix keeps a host from guessing at its encoding.
        path = f"files/{name.replace('.', '-')}-{digest(content)[:12]}.bin"
        files[path] = gzip.compress(content, mtime=0)
        assets[name] = {"path": path, "size": len(files[path])}
    constants = f"const [ROUTES, MANIFEST] = {json.dumps([[*PAGES], MANIFEST])};\n"
    files["offline.js"] = (constants + (HERE / "offline.js").read_text("utf-8")).encode()
    files["licences.txt"] = licences(["bokeh", *LIBRARIES]).encode()

    pages = {f"{route}/index.html": document(route, MODULES, "../") for route in PAGES}
    pages["index.html"] = document(FRONT_PAGE, MODULES, "./")
    build = digest("".join([*files, *pages.values()]).encode())[:12]
    site = {"build": build, "assets": assets, "routes": [*PAGES], "manifest": MANIFEST}
    for path, html in pages.items():
        ending = render("site", site=site | {"isRoot": "/" not in path})
        files[path] = (html + ending).encode()
    return files, build


def _with_our_python(library: bytes) -> bytes:
    """Python's zipped library, with tlviz and what it imports. No file has a date."""
    files = {"worker.py": HERE / "worker.py"}
    unzipped = {
        f"{UNZIPPED}-0.dist-info/METADATA": f"Name: {UNZIPPED}\nVersion: {version(UNZIPPED)}\n"
    }
    for name in ("tlviz", *LIBRARIES):
        spec = find_spec(name)
        assert spec and spec.origin
        folder = Path(spec.origin).parent
        own = sorted(file for file in folder.rglob("*") if file.suffix in SUFFIXES)
        named = {file.relative_to(folder.parent).as_posix(): file for file in own}
        if name == UNZIPPED:
            unzipped |= {path: file.read_text("utf-8") for path, file in named.items()}
        else:
            files |= named
    data = BytesIO()
    with ZipFile(BytesIO(library)) as original, ZipFile(data, "w") as archive:
        # Files that are stored plain compress better together than each did alone.
        for path in original.namelist():
            if not path.startswith(LEFT_OUT):
                archive.writestr(ZipInfo(path), original.read(path))
        for path, file in files.items():
            if not path.startswith(LEFT_OUT):
                archive.writestr(ZipInfo(path), file.read_bytes())
        archive.writestr(ZipInfo("beside.json"), json.dumps({"files": unzipped, "lessons": ADDED}))
    return data.getvalue()
