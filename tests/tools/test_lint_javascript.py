"""What `make lint` says about a new script, in a copy of the project's scripts and settings."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SETTINGS = ["eslint.config.js", "package.json", "tsconfig.json"]
EXCLUDED = json.loads((ROOT / "tsconfig.json").read_text("utf-8"))["exclude"]
EXEMPT = [name for name in EXCLUDED if name.endswith(".js")]
GOOD = """import { Session } from "tlviz/session";

/** @param {Session} session */
export const linkOf = (session) => session.link;

export const start = () => new Session({ app: document.body });
"""
LINT_FAULT = "export function stop() { debugger; }"
TYPE_ERROR = "/** @type {number} */\nexport const count = 'three';"
UNTYPED_PARAMETER = "export const double = (n) => 2 * n;"


@pytest.fixture
def lint(tmp_path):
    """Adds new scripts, given by path, and returns the finished run of the linters."""
    assert (ROOT / "node_modules").exists(), "Run `make node_modules/installed`."
    (tmp_path / "node_modules").symlink_to(ROOT / "node_modules")
    for name in SETTINGS + EXEMPT:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / name)

    def run(scripts):
        for name, source in scripts.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(source)
        command = [sys.executable, ROOT / "tools/lint_javascript.py"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    return run


@pytest.mark.system
def test_a_good_script_passes_though_it_imports_an_exempt_one(lint):
    run = lint({"tlviz/ui/client/new.js": GOOD})
    assert (run.returncode, run.stdout, run.stderr) == (0, "", "")


@pytest.mark.system
@pytest.mark.parametrize(
    ("source", "complaint"),
    [
        (LINT_FAULT, "no-debugger"),
        (TYPE_ERROR, "not assignable to type 'number'"),
        (UNTYPED_PARAMETER, "implicitly has an 'any' type"),
        ('export { Sesion } from "tlviz/session";', "no exported member"),
    ],
    ids=["lint fault", "type error", "untyped parameter", "misspelt import"],
)
def test_a_faulty_script_fails(lint, source, complaint):
    run = lint({"tlviz/ui/client/new.js": source})
    assert run.returncode == 1
    assert complaint in run.stdout
    assert "session.js" not in run.stdout


@pytest.mark.system
def test_a_script_is_checked_anywhere_but_in_what_is_built_or_installed(lint):
    checked = ["a.js", ".b.js", ".ci/c.js", "docs/d.mjs", "tlviz/site/e.js", "tests/session.js"]
    skipped = ["site/f.js", "build/g.js", ".venv-other/lib/h.js"]
    run = lint(dict.fromkeys(checked + skipped, f"{UNTYPED_PARAMETER}\n{LINT_FAULT}"))
    for name in checked:
        assert f"/{name}\n" in run.stdout, "ESLint passed it"
        assert f"\n{name}(" in run.stdout, "tsc passed it"
    for name in skipped:
        assert name not in run.stdout


def test_every_exempt_script_exists():
    """Otherwise a new script could take its name and go unchecked."""
    assert [name for name in EXEMPT if not (ROOT / name).is_file()] == []


def test_the_lock_file_names_no_registry():
    packages = json.loads((ROOT / "package-lock.json").read_text("utf-8"))["packages"]
    assert [name for name, package in packages.items() if "resolved" in package] == []
