"""What the package declares, and what its source package holds."""

import ast
import re
import shutil
import subprocess
import sys
import tarfile
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def imported(file):
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.split(".")[0]


def name_of(requirement):
    return re.match(r"[\w-]+", requirement)[0].lower().replace("_", "-")


@pytest.mark.parametrize(
    ("folders", "extra"),
    [(["tlviz", "apps"], []), (["tests", "tools"], PROJECT["optional-dependencies"]["dev"])],
)
def test_every_imported_package_is_declared(folders, extra):
    files = [file for folder in folders for file in (ROOT / folder).rglob("*.py")]
    # The manual says how to install the fuzzer, which few machines can.
    modules = {name for file in files for name in imported(file)} - {"atheris"}
    others = modules - sys.stdlib_module_names - {"tlviz", *folders}
    providers = packages_distributions()
    needed = {name_of(providers.get(module, [module])[0]) for module in others}
    assert "bokeh" in needed
    assert needed - set(map(name_of, PROJECT["dependencies"] + extra)) == set()


def test_the_source_package_has_the_tracked_files_and_can_be_built_again(tmp_path):
    def packed(folder):
        subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "sdist"], cwd=folder)
        with tarfile.open(next(folder.glob("dist/*.tar.gz"))) as archive:
            return {name.partition("/")[2] for name in archive.getnames()} - {"PKG-INFO"}

    needed = {"pyproject.toml", "README.md", "tlviz/__init__.py", "tools/sdist_files.py"}
    clone, tracked = tmp_path / "clone", {*needed, "docs/site.md"}
    for name in tracked:
        (clone / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, clone / name)
    assert packed(shutil.copytree(clone, tmp_path / "copy")) == needed
    for command in ["init"], ["add", "."]:
        subprocess.run(["git", *command], cwd=clone, check=True)
    for name in "grades.csv", "docs/notes.md", "tlviz/scratch.py":
        (clone / name).write_text("private")
    assert packed(clone) == tracked
