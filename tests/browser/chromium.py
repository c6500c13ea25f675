"""Finding Chromium. Run as a module, this installs one if there is none."""

import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

from playwright.sync_api import sync_playwright

# The browser has no business with any host but the server under test.
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, "
    "EXCLUDE localhost, EXCLUDE 127.0.0.*",
]
# Chromium with no windows or toolbars. It takes half the processor time to open a page.
HEADLESS_SHELL = "chromium-headless-shell"


def find(chromium, prefers_shell=False):
    if named := os.environ.get("TLVIZ_CHROMIUM"):
        return shutil.which(named) or sys.exit(f"TLVIZ_CHROMIUM is {named}, which cannot be run.")
    names = ["chromium", "chromium-browser", "google-chrome", chromium.executable_path]
    if prefers_shell:
        names.insert(0, HEADLESS_SHELL)
    return next(filter(None, map(shutil.which, names)), None)


def launch(chromium, *flags, profile=None, prefers_shell=False):
    """A browser or, given a folder for its profile, its one context."""
    path = find(chromium, prefers_shell)
    assert path, "There is no Chromium. Run `make test`, or name one in TLVIZ_CHROMIUM."
    start = partial(chromium.launch_persistent_context, profile) if profile else chromium.launch
    return start(executable_path=path, args=[*QUIET, *flags])


def install():
    release = Path("/etc/os-release")
    if release.exists() and "ID=debian" in release.read_text().split() and os.geteuid() == 0:
        quietly = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        packages = ["--no-install-recommends", "chromium", HEADLESS_SHELL, "fonts-dejavu-core"]
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        subprocess.run(["apt-get", "install", "-y", "-qq", *packages], check=True, env=quietly)
    else:
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    with sync_playwright() as playwright:
        if not find(playwright.chromium):
            install()
