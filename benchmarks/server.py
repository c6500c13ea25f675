"""The server, with real websocket clients on loopback."""

import asyncio
import time
from itertools import count
from statistics import quantiles

import psutil

from benchmarks.pages import APPS
from benchmarks.row import Row
from tests.browser.client import Client
from tests.browser.servers import ROOT, panel_serve, tlviz_serve
from tests.strategies import HEAVY_LINK
from tlviz import read
from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.diagram import identity
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.seeded_random import SeededRandom
from tlviz.ui.fields import Fields

LONGEST_WORD = " ".join(f"s{j}" for i in range(1, 64) for j in range(i, 0, -1))
HEAVIEST = [
    ("words", {"do": "load", "to": f"w={LONGEST_WORD} {LONGEST_WORD[:1700].rpartition(' ')[0]}"}),
    ("multiply", {"do": "load", "to": "e=(NEW+d1+d2+d3+d4+d5+d6+d7)^8"}),
    ("multiply", {"do": "load", "to": HEAVY_LINK}),
    (
        "multiply",
        {"do": "save", "link": HEAVY_LINK, "picture": "Stack and product", "format": "svg"},
    ),
]


def percentile(times):
    return 1000 * quantiles(times, n=20, method="inclusive")[-1]


def cpu_time(server):
    return 1000 * sum(psutil.Process(server.process.pid).cpu_times()[:2])


async def opened(url, link="d=id&k=9"):
    client = await Client(url + "/factor").connect()
    await client.ask("load", to=link)
    return client


async def student(client, seed, edits, pause):
    """Draw edges as the page does, and check each against the engine. Returns the waits."""
    rng, drawing, waits = SeededRandom(seed), Drawing.of(identity(9)), []
    due = time.perf_counter() + pause * rng.below(1000) / 1000
    for n in range(edits):
        await asyncio.sleep(due + n * pause - time.perf_counter())
        a, b = rng.choice(random_diagram(9, rng).edges)
        await client.ask("reach", a=a)
        await asyncio.sleep(pause / 10)  # the drag
        start = time.perf_counter()
        await client.ask("edge", a=a, b=b)
        waits.append(time.perf_counter() - start)
        drawing = drawing.with_edge(a, b)
        assert read(Fields.of_link(client.link).text("d")) == drawing.diagram, "an edit was lost"
    return waits


def visitor():
    async def cost(server, route):
        before = cpu_time(server)
        for _ in range(15):
            client = await Client(f"{server.url}/{route}").connect()
            if route == "factor":
                await client.ask("load", to="")
            client.close()
        return (cpu_time(server) - before) / 15

    with panel_serve(ROOT / "apps/factor.py", APPS / "widgets.py") as server:
        costs = [asyncio.run(cost(server, route)) for route in ("factor", "widgets") * 2]
    yield Row("Server CPU for a new visitor; two figures and 15 widgets", *costs[2:], "ms", 1)


def whole_class():
    async def arrive(url, delay):
        await asyncio.sleep(delay)
        return await opened(url)

    async def lesson(server, size):
        # A free process takes the next visitor, so those in single file may all meet one.
        rng = SeededRandom(0)
        delays = [rng.below(100 * size) / 1000 for _ in range(size)]
        clients = await asyncio.gather(*(arrive(server.url, delay) for delay in delays))
        for worker in psutil.Process(server.process.pid).children():
            assert len(worker.net_connections()) > size / 5, "one process has almost everyone"
        waits = await asyncio.gather(*(student(c, n, 20, 3) for n, c in enumerate(clients)))
        return percentile([wait for own in waits for wait in own])

    for number, processes in (1, "one process"), (2, "two processes"):
        with tlviz_serve("--num-procs", number) as server:
            alone, together = (asyncio.run(lesson(server, size)) for size in (1, 100))
            assert "Traceback" not in server.log.read_text()
        work = f"95th percentile of an edit, 100 students on {processes}; one alone"
        yield Row(work, together, alone, "ms", 3)


def heavy():
    numbers = count(1)

    async def timed(client, request):
        # Each sum is new, since the server would answer a repeated one from its cache.
        request = {name: text.replace("NEW", str(next(numbers))) for name, text in request.items()}
        start = time.perf_counter()
        assert "problem" not in await client.ask(**request)
        return time.perf_counter() - start

    async def nuisance(client, request, waits):
        while True:
            waits.append(await timed(client, request))

    async def lesson(url):
        kinds = [HEAVIEST[n % len(HEAVIEST)] for n in range(30)]
        clients = [await Client(f"{url}/{route}").connect() for route, _ in kinds]
        single = max([await timed(c, r) for c, (_, r) in zip(clients, HEAVIEST, strict=False)])
        alone = percentile(await student(await opened(url), 0, 200, 0.1))
        own, beside = [[] for _ in clients], []
        others = [
            asyncio.create_task(nuisance(client, request, waits))
            for client, (_, request), waits in zip(clients, kinds, own, strict=True)
        ]
        # Until each has been answered, so that the longest wait is among those seen.
        while not all(own):
            beside += await student(await opened(url), len(beside), 200, 0.1)
            assert not any(other.done() for other in others)
        return percentile(beside), alone, max(map(max, own)), single

    for name, serve in ("tlviz", tlviz_serve), ("panel", panel_serve):
        with serve() as server:
            beside, alone, slowest, single = asyncio.run(lesson(server.url))
        work = f"95th percentile of an edit beside 30 heavy visitors, `{name} serve`; alone"
        yield Row(work, beside, alone, "ms", 5)
    yield Row("The longest wait among those 30; the slowest alone", slowest, single, "s", None)


def memory():
    async def sizes(server):
        def size():
            return psutil.Process(server.process.pid).memory_info().rss / 1e6

        async def lecture():
            for client in [await opened(server.url) for _ in range(100)]:
                client.close()
            await asyncio.sleep(40)  # Bokeh keeps a closed session for up to 32 s
            return size()

        client = await opened(server.url)
        await student(client, 0, 200, 0)
        before = size()
        await client.ask("load", to="d=id&k=9")
        await student(client, 1, 1000, 0)
        edited = size()
        first, _, third = [await lecture() for _ in range(3)]
        return (edited, before), (third, first)

    with tlviz_serve() as server:
        edits, tabs = asyncio.run(sizes(server))
    yield Row("Server memory after 1,000 more edits; before", *edits, "MB", 1.05)
    yield Row("Server memory after 300 tabs have closed; after 100", *tabs, "MB", 1.1)
