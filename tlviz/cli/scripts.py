"""Bokeh's and Panel's scripts, compressed once and kept by the browser."""

import gzip
from functools import cache
from pathlib import Path

from bokeh.settings import settings
from panel.io.resources import DIST_DIR
from tornado.web import StaticFileHandler

WEEK = 7 * 24 * 3600


class Scripts(StaticFileHandler):
    """Compressing the scripts anew for each visitor would block the server for 0.1 s."""

    async def get(self, path: str, include_body: bool = True) -> None:
        if not include_body or "gzip" not in self.request.headers.get("Accept-Encoding", ""):
            return await super().get(path, include_body)
        self.path = self.parse_url_path(path)
        file = self.validate_absolute_path(self.root, self.get_absolute_path(self.root, self.path))
        if file is None:
            return None
        self.absolute_path, self.modified = file, None
        self.set_headers()
        self.clear_header("Accept-Ranges")
        self.set_header("Content-Encoding", "gzip")
        if self.should_return_304():
            self.set_status(304)
        else:
            self.write(_compressed(file))
        return None

    def get_cache_time(self, path: str, modified: object, mime_type: str) -> int:
        return super().get_cache_time(path, None, mime_type) or WEEK


@cache
def _compressed(file: str) -> bytes:
    return gzip.compress(Path(file).read_bytes(), 6)


ROUTES = [
    (r"/static/js/([\w.-]+\.js)", Scripts, {"path": str(settings.bokehjs_path() / "js")}),
    (
        r"/static/extensions/panel/(panel\.min\.js|bundled/reactiveesm/.+\.js)",
        Scripts,
        {"path": str(DIST_DIR)},
    ),
]
