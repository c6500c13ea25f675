"""A scene as PNG: its SVG, rasterized at a size that is sharp on a slide."""

import subprocess
import sys

from tlviz.render.fonts import FOLDER
from tlviz.render.svg import svg_file
from tlviz.scene.shapes import Scene

MOST_PIXELS = 12_000_000

# resvg holds Python's lock while it works, so in the server's process it would freeze the class.
_RASTERIZE = """
import sys, resvg_py
svg, (zoom, *fonts) = sys.stdin.buffer.read().decode(), sys.argv[1:]
png = resvg_py.svg_to_bytes(svg, zoom=float(zoom), font_files=fonts, skip_system_fonts=True)
sys.stdout.buffer.write(bytes(png))
"""


def png_file(scene: Scene) -> bytes:
    zoom = min(3, (MOST_PIXELS / (scene.width * scene.height)) ** 0.5)
    command = [sys.executable, "-P", "-c", _RASTERIZE, str(zoom), str(FOLDER / "math.ttf")]
    return subprocess.check_output(command, input=svg_file(scene).encode())
