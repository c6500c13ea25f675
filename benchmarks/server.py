"""The server, with real websocket clients on loopback."""

import asyncio
import time
from functools import partial
from itertools import chain, count, cycle, islice
from statistics import quantiles

import psutil

from benchmarks.pages import APPS
from benchmarks.row import Row
from tests.browser.client import Client
from tests.browser.servers import ROOT, panel_serve, tlviz_serve
from tests.strategies import HEAVY_LINK
from tests.ui.test_bounds import HEAVY
from tlviz import read
from tlviz.engine.diagrams.basis import random_diagram
from tlviz.engine.diagrams.diagram import identity
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.seeded_random import SeededRandom
from tlviz.lessons.library import packed
from tlviz.ui.fields import Fields

LONGEST_WORD = " ".join(f"s{j}" for i in range(1, 64) for j in range(i, 0, -1))
NOT_REDUCED = LONGEST_WORD + " " + LONGEST_WORD[:1700].rpartition(" ")[0]
# Routes and requests. NEW becomes a new number each time, or the server's cache would answer.
HEAVIEST = [
    ("words", {"do": "load", "to": f"w={NOT_REDUCED}"}),
    ("multiply", {"do": "load", "to": "e=(NEW+d1+d2+d3+d4+d5+d6+d7)^8"}),
    ("multiply", {"do": "load", "to": HEAVY_LINK}),
    (
        "multiply",
        {"do": "save", "link": HEAVY_LINK, "picture": "Stack and product", "format": "svg"},
    ),
]


def percentile_95(seconds):
    """In ms."""
    return 1000 * quantiles(seconds, n=20, method="inclusive")[-1]


def cpu_time(server):
    """In ms."""
    times = psutil.Process(server.process.pid).cpu_times()
    return 1000 * (times.user + times.system)


async def open_factor(url, link="d=id&k=9"):
    client = await Client(url + "/factor").connect()
    await client.ask("load", to=link)
    return client


async def student(client, seed, edits, interval):
    """Draw edges as the page does, and check each against the engine. Returns the waits."""
    rng, drawing, waits = SeededRandom(seed), Drawing.of(identity(9)), []
    first_due = time.perf_counter() + interval * rng.below(1000) / 1000
    for n in range(edits):
        await asyncio.sleep(first_due + n * interval - time.perf_counter())
        a, b = rng.choice(random_diagram(9, rng).edges)
        await client.ask("reach", a=a)
        await asyncio.sleep(interval / 10)  # the drag
        start = time.perf_counter()
        await client.ask("edge", a=a, b=b)
        waits.append(time.perf_counter() - start)
        drawing = drawing.with_edge(a, b)
        assert read(Fields.of_link(client.link).text("d")) == drawing.diagram, "an edit was lost"
    return waits


def visitor():
    async def cpu_per_visit(server, route):
        before = cpu_time(server)
        for _ in range(15):
            client = await Client(f"{server.url}/{route}").connect()
            if route == "factor":
                await client.ask("load", to="")
            client.close()
        return (cpu_time(server) - before) / 15

    with panel_serve(ROOT / "apps/factor.py", APPS / "widgets.py") as server:
        for _ in range(2):  # the first round only warms the server up
            times = [asyncio.run(cpu_per_visit(server, route)) for route in ("factor", "widgets")]
    yield Row("Server CPU for a new visitor; two figures and 15 widgets", *times, "ms", 1)


def whole_class():
    async def arrive(url, delay):
        await asyncio.sleep(delay)
        return await open_factor(url)

    async def lesson(server, size):
        # They arrive at random, since visitors who come one by one may all reach the same process.
        rng = SeededRandom(0)
        delays = [rng.below(100 * size) / 1000 for _ in range(size)]
        clients = await asyncio.gather(*(arrive(server.url, delay) for delay in delays))
        for worker in psutil.Process(server.process.pid).children():
            assert len(worker.net_connections()) > size / 5, "one process has almost everyone"
        students = [student(client, n, edits=20, interval=3) for n, client in enumerate(clients)]
        return percentile_95(list(chain.from_iterable(await asyncio.gather(*students))))

    for number, processes in (1, "one process"), (2, "two processes"):
        with tlviz_serve("--num-procs", number) as server:
            alone, together = (asyncio.run(lesson(server, size)) for size in (1, 100))
            assert "Traceback" not in server.log.read_text()
        title = f"95th percentile of an edit, 100 students on {processes}; one alone"
        yield Row(title, together, alone, "ms", 3)


def heavy():
    numbers = count(1)

    async def time_request(client, request):
        request = {name: text.replace("NEW", str(next(numbers))) for name, text in request.items()}
        start = time.perf_counter()
        assert "problem" not in await client.ask(**request)
        return time.perf_counter() - start

    async def repeat_forever(client, request, waits):
        while True:
            waits.append(await time_request(client, request))

    async def light_visitor(url, seed):
        return await student(await open_factor(url), seed, edits=200, interval=0.1)

    async def lesson(url):
        crowd = []
        for route, request in islice(cycle(HEAVIEST), 30):
            crowd.append((await Client(f"{url}/{route}").connect(), request))
        one_of_each = crowd[: len(HEAVIEST)]
        heavy_alone = [await time_request(client, request) for client, request in one_of_each]
        alone = await light_visitor(url, seed=0)
        heavy_waits = [[] for _ in crowd]
        tasks = [
            asyncio.create_task(repeat_forever(client, request, waits))
            for (client, request), waits in zip(crowd, heavy_waits, strict=True)
        ]
        beside = []
        # Until each has been answered, so that the longest wait is among those seen.
        while not all(heavy_waits):
            beside += await light_visitor(url, seed=len(beside))
            assert not any(task.done() for task in tasks)
        longest_wait = max(chain.from_iterable(heavy_waits))
        return (percentile_95(beside), percentile_95(alone)), (longest_wait, max(heavy_alone))

    for name, serve in ("tlviz", tlviz_serve), ("panel", panel_serve):
        with serve() as server:
            light_times, heavy_times = asyncio.run(lesson(server.url))
        title = f"95th percentile of an edit beside 30 heavy visitors, `{name} serve`; alone"
        yield Row(title, *light_times, "ms", 5)
    yield Row("The longest wait among those 30; the slowest alone", *heavy_times, "s", None)


def heavy_lessons():
    names = ("def", "tables", "sums", "states of a knot")
    titles = count(1)

    async def open_forever(client, text):
        while True:
            lesson = f"# {next(titles)}\n## A\n\n{text}"  # new, or the server's cache would answer
            reply = await client.ask("load", to=f"text={packed(lesson)}")
            assert "steps of work" in reply["problem"]

    async def edits(url):
        light = partial(student, seed=0, edits=200, interval=0.1)
        alone = await light(await open_factor(url))
        crowd = [(await Client(f"{url}/learn").connect(), HEAVY[name]) for name in names]
        tasks = [asyncio.create_task(open_forever(*visitor)) for visitor in crowd]
        beside = await light(await open_factor(url))
        assert not any(task.done() for task in tasks)
        return percentile_95(beside), percentile_95(alone)

    with tlviz_serve() as server:
        times = asyncio.run(edits(server.url))
    yield Row(
        "95th percentile of an edit beside 4 who open refused lessons; alone", *times, "ms", 5
    )


def memory():
    async def sizes(server):
        def size():
            return psutil.Process(server.process.pid).memory_info().rss / 1e6

        async def size_after_100_tabs():
            for client in [await open_factor(server.url) for _ in range(100)]:
                client.close()
            await asyncio.sleep(40)  # Bokeh keeps a closed session for up to 32 s
            return size()

        client = await open_factor(server.url)
        await student(client, seed=0, edits=200, interval=0)
        before = size()
        await client.ask("load", to="d=id&k=9")
        await student(client, seed=1, edits=1000, interval=0)
        edited = size()
        first, _, third = [await size_after_100_tabs() for _ in range(3)]
        return (edited, before), (third, first)

    with tlviz_serve() as server:
        edits, tabs = asyncio.run(sizes(server))
    yield Row("Server memory after 1,000 more edits; before", *edits, "MB", 1.05)
    yield Row("Server memory after 300 tabs have closed; after 100", *tabs, "MB", 1.1)
