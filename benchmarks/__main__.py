"""`make bench`, or `make bench ARGS="engine repaint"` for some parts. See docs/speed.md."""

import os
import platform
import sys
from importlib.metadata import version

from benchmarks import (
    basis,
    classroom,
    course,
    engine,
    internals,
    knots,
    package,
    pages,
    server,
    visits,
)

PARTS = {
    "engine": engine.factoring,
    "types": engine.types,
    "type-e": engine.type_e,
    "algebra": engine.algebra,
    "knots": knots.knots,
    "modules": course.modules,
    "basis": basis.basis,
    "reading": engine.reading,
    "command": engine.command,
    "package": package.package,
    "repaint": pages.repaint,
    "internals": internals.internals,
    "arrival": visits.arrival,
    "site": visits.site,
    "visitor": server.visitor,
    "class": server.whole_class,
    "room": classroom.room,
    "restart": classroom.restart,
    "joining": classroom.joining,
    "marking": classroom.marking,
    "heavy": server.heavy,
    "lessons": server.heavy_lessons,
    "memory": server.memory,
    "heap": pages.browser_memory,
}

versions = ", ".join(f"{name} {version(name)}" for name in ("panel", "bokeh"))
machine = f"{os.cpu_count()} cores, {platform.machine()}"
print(f"{machine}, Python {platform.python_version()}, {versions}\n")
print("| Work | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|")
status = 0
for name in sys.argv[1:] or PARTS:
    for row in PARTS[name]():
        print(row, flush=True)
        if row.is_missed:
            status = 1
sys.exit(status)
