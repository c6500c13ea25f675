"""A hook for hatchling, which would itself put every untracked file in the source package."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Enough to build from, for a copy that is not a clone.
WITHOUT_GIT = ["tlviz", "tools"]


class TrackedFiles(BuildHookInterface):  # type: ignore[type-arg]  # which vary by version
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        for name in _tracked(self.root) or WITHOUT_GIT:
            if (path := Path(self.root, name)).exists():
                build_data["force_include"][str(path)] = name


def _tracked(root: str) -> list[str]:
    try:
        listed = subprocess.run(["git", "ls-files", "-z"], cwd=root, capture_output=True).stdout
    except FileNotFoundError:
        return []
    return listed.decode().split("\0")[:-1]
