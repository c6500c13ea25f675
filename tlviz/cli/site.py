"""`tlviz site`: the pages as static files."""

from argparse import Namespace
from pathlib import Path

from tlviz.cli.lessons import add_lessons
from tlviz.cli.outputs import say, show
from tlviz.engine.errors import InputError
from tlviz.site.build import site_files
from tlviz.site.folder import write_site
from tlviz.site.runtime import runtime


def site(options: Namespace) -> None:
    if "" in (options.folder, options.runtime):
        raise InputError("The name of a file or folder cannot be empty.")
    add_lessons(options.lesson)
    folder = Path(options.folder)
    files, build = site_files(runtime(options.runtime and Path(options.runtime), say))
    write_site(folder, files, build)
    size = sum(map(len, files.values())) / 1e6
    show(f"The site is in {folder} ({size:.1f} MB). Copy that folder to any web space.")
    show("To try it, run “python -m http.server” there, and open http://localhost:8000/")
