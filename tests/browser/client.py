"""A visitor without a browser: the messages that BokehJS sends, over a real websocket."""

import json
import re
from itertools import count

import orjson
from tornado.httpclient import AsyncHTTPClient
from tornado.websocket import websocket_connect


class Client:
    def __init__(self, url):
        self.url, self.link, self.seen, self.ids = url, "", "", count()
        self.is_stale = False  # whether the server has said that its room has changed
        self.places = []  # in the line of requests, as the server reported them

    async def connect(self, page_url=None):
        page = await AsyncHTTPClient().fetch(page_url or self.url, request_timeout=120)
        html = page.body.decode()
        token = re.search(r'"token":\s*"([^"]+)"', html)[1]
        address = self.url.replace("http", "ws", 1) + "/ws"
        self.socket = await websocket_connect(address, subprotocols=["bokeh", token])
        self.socket.protocol.set_nodelay(True)  # as browsers do
        await self.receive("ACK")
        await self.send("PULL-DOC-REQ", {})
        self.document = (await self.receive("PULL-DOC-REPLY"))["doc"]
        self.model = self.document["roots"][0]["id"]
        await self.event("document_ready", [])
        await self.receive("OK")
        return self

    async def send(self, kind, content):
        for frame in {"msgid": str(next(self.ids)), "msgtype": kind}, {}, content:
            await self.socket.write_message(json.dumps(frame))

    async def read(self):
        if (frame := await self.socket.read_message()) is None:
            raise ConnectionResetError
        return frame

    async def receive(self, kind):
        while True:
            header, _, content = [orjson.loads(await self.read()) for _ in range(3)]
            assert header["msgtype"] != "ERROR", content
            for _ in range(2 * header.get("num_buffers", 0)):
                await self.socket.read_message()
            if header["msgtype"] == kind:
                return content

    async def event(self, name, entries):
        event = {"type": "event", "name": name, "values": {"type": "map", "entries": entries}}
        message = {"kind": "MessageSent", "msg_type": "bokeh_event", "msg_data": event}
        await self.send("PATCH-DOC", {"events": [message]})

    async def ask(self, do, **fields):
        own = {"do": do, "link": self.link, "id": next(self.ids), "seen": self.seen}
        entries = [[name, str(value)] for name, value in (own | fields).items()]
        data = {"type": "map", "entries": entries}
        await self.event("data_event", [["model", {"id": self.model}], ["data", data]])
        while not (reply := await self.listen()):
            pass
        self.link = reply.get("link", self.link)
        self.seen = reply["id"] if "canvases" in reply else self.seen
        return reply

    async def listen(self):
        """Take the next patch. Gives its reply, if it has one."""
        reply = None
        for event in (await self.receive("PATCH-DOC"))["events"]:
            if event["kind"] == "MessageSent":
                message = orjson.loads(dict(event["msg_data"]["values"]["entries"])["data"])
                if "ahead" in message:
                    self.places.append(message["ahead"])
                elif "changed" in message:
                    self.is_stale = True
                else:
                    reply = message
        return reply

    async def follow(self, **fields):
        """Wait for the room to change, and be shown it."""
        while not self.is_stale:
            await self.listen()
        self.is_stale = False
        return await self.ask("show", **fields)

    def close(self):
        self.socket.close()
