"""`python gzip_host.py PORT DIR`: web space that compresses, and logs the bytes of each reply."""

import asyncio
import sys

from tornado.web import (
    Application,
    GZipContentEncoding,
    OutputTransform,
    RequestHandler,
    StaticFileHandler,
)


class Counted(OutputTransform):
    def transform_first_chunk(self, status, headers, chunk, finishing):
        return status, headers, self.transform_chunk(chunk, finishing)

    def transform_chunk(self, chunk, finishing):
        print("sent", len(chunk), flush=True)
        return chunk


class Ready(RequestHandler):
    def get(self):
        """Reply with no body, so that waiting for the host adds no bytes to a visit's count."""


async def main(port, folder):
    routes = [
        (r"/ready", Ready),
        (r"/(.*)", StaticFileHandler, {"path": folder, "default_filename": "index.html"}),
    ]
    Application(routes, transforms=[GZipContentEncoding, Counted]).listen(int(port), "127.0.0.1")
    await asyncio.Event().wait()


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:]))
