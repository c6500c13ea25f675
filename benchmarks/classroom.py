"""A room with real websocket clients on two processes, and marking."""

import asyncio
import re
import secrets
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory

import psutil
from tornado.httpclient import AsyncHTTPClient, HTTPClientError
from tornado.websocket import WebSocketError

from benchmarks.row import Row
from benchmarks.server import percentile_95
from benchmarks.timing import least_times
from tests.browser.client import Client
from tests.browser.servers import tlviz_serve
from tests.classroom.homework import WEEK_3, answer_to, hand_in
from tlviz.cli import main

QUESTION = "set=week3&level=2&n=2"  # to factor a diagram
STATUS = "/proc/self/status"  # in which Linux gives the peak of a process's own memory
LOST = (OSError, HTTPClientError, WebSocketError)


def run(coroutine):
    # Tornado would fetch only ten pages at a time, and the rest would wait here.
    AsyncHTTPClient.configure(None, max_clients=1000)
    return asyncio.run(coroutine)


async def open_room(url):
    """The lecturer, who watches the wall, and the room's code."""
    lecturer = await Client(f"{url}/practice").connect()
    await lecturer.ask("load", to=QUESTION)
    await lecturer.ask("ask")
    return lecturer, re.search('data-join="[^"]*#([^"]*)', (await lecturer.ask("watch"))["html"])[1]


class Student:
    """Nearly every word is another one, so that no cache can answer."""

    def __init__(self, url, code, seed):
        self.url, self.code, self.token = url, code, secrets.token_hex(16)
        self.rng = Random(seed)

    async def join(self, within=0):
        await asyncio.sleep(within * self.rng.random())
        start = time.perf_counter()
        self.client = await Client(f"{self.url}/join").connect()
        assert "Send" in (await self.client.ask("load", to=self.code, student=self.token))["html"]
        return time.perf_counter() - start

    def think(self):
        letters = self.rng.choices(range(1, WEEK_3.exercise(2).strands), k=7)
        self.word = " ".join(f"d{letter}" for letter in letters)

    async def send(self):
        start = time.perf_counter()
        reply = await self.client.ask("send", answer=self.word, student=self.token)
        assert "Sent." in reply["html"], reply.get("problem")
        self.acknowledged = time.perf_counter()
        return self.acknowledged - start

    async def answer(self, within):
        await asyncio.sleep(within * self.rng.random())
        self.think()
        return await self.send()


async def joined(server, size):
    lecturer, code = await open_room(server.url)
    students = [Student(server.url, code, seed) for seed in range(size)]
    await asyncio.gather(*(student.join(within=0.3 * size) for student in students))
    for worker in psutil.Process(server.process.pid).children() if size > 1 else ():
        assert len(worker.net_connections()) > size / 10, "one process has almost everyone"
    return lecturer, students


def stored(server, code):
    """Each row's word, read from the file itself."""
    with closing(sqlite3.connect(server.rooms)) as db:
        rows = db.execute("SELECT answer, changes FROM answers WHERE code = ?", [code]).fetchall()
    assert all(changes == 1 for _, changes in rows), "an answer was stored twice"
    return sorted(answer.removeprefix("answer=").replace("%20", " ") for answer, _ in rows)


def room():
    async def watch(lecturer, size):
        """When the wall first had each number of answers."""
        times = []
        while len(times) < size:
            count = int(re.search(r'data-answers="(\d+)', (await lecturer.follow())["html"])[1])
            times += [time.perf_counter()] * (count - len(times))
        return times

    async def lecture(server):
        _, [one] = await joined(server, 1)
        alone = [await one.answer(within=0.2) for _ in range(45)][5:]
        lecturer, students = await joined(server, 200)
        wall = asyncio.create_task(watch(lecturer, 200))
        waits = await asyncio.gather(*(student.answer(within=10) for student in students))
        sent = sorted(student.acknowledged for student in students)
        lag = max(seen - own for seen, own in zip(await wall, sent, strict=True))
        assert stored(server, students[0].code) == sorted(student.word for student in students)
        return percentile_95(waits), percentile_95(alone), lag

    with tlviz_serve("--num-procs", 2) as server:
        together, alone, lag = run(lecture(server))
        assert "Traceback" not in server.log.read_text()
    yield Row("95th percentile of Send, 200 students; one alone", together, alone, "ms", 5)
    yield Row("The most that their wall is behind; the allowance", 1000 * lag, 2000, "ms", 1)


def restart():
    async def insist(student):
        """As the page does: wait for the server, join again, and send the same answer."""
        with suppress(*LOST):
            return await student.answer(within=10)
        while True:
            with suppress(*LOST):
                await student.join(within=2)
                return await student.send()

    async def lecture(server):
        _, students = await joined(server, 200)
        tasks = [asyncio.create_task(insist(student)) for student in students]
        await asyncio.sleep(5)
        server.kill()
        await asyncio.sleep(0.5)  # for the replies that were on their way
        acknowledged = [own.word for own, task in zip(students, tasks, strict=True) if task.done()]
        await asyncio.to_thread(server.start)
        await asyncio.gather(*tasks)
        # Those who were acknowledged sent nothing again.
        words = stored(server, students[0].code)
        assert words == sorted(student.word for student in students)
        return len(acknowledged), sum(word in words for word in acknowledged)

    with tlviz_serve("--num-procs", 2) as server:
        counts = run(lecture(server))
    yield Row("Acknowledged before a SIGKILL, of 200; there once after it", *counts, "answers", 1)


def joining():
    async def open_factor(url, seed, within):
        await asyncio.sleep(within * Random(seed).random())
        start = time.perf_counter()
        await (await Client(f"{url}/factor").connect()).ask("load", to="")
        return time.perf_counter() - start

    async def waits(url, route):
        _, code = await open_room(url)

        def arrive(seed, within):
            if route == "join":
                return Student(url, code, seed).join(within)
            return open_factor(url, seed, within)

        alone = [await arrive(seed, 0.1) for seed in range(15)]
        together = await asyncio.gather(*(arrive(seed, 5) for seed in range(150)))
        return 1000 * median(together), 1000 * median(alone)

    for route in "join", "factor":
        with tlviz_serve("--num-procs", 2) as server:
            times = run(waits(server.url, route))
        yield Row(f"Median wait for /{route}, 150 within 5 s; one alone", *times, "ms", None)


def marking():
    def write(folder, size):
        """Spaces make each student's text another one, so that no cache can answer."""
        folder.mkdir()
        for number in range(size):
            answers = {}
            for n in range(1, 11):
                own = answer_to(WEEK_3.exercise(n), (number + n) % 4)
                spaces = "".join(" \t"[int(bit)] for bit in f"{number:013b}")
                answers[n] = own._replace(edges=own.edges + spaces)
            (folder / f"{number}.txt").write_text(hand_in(f"Student {number}", answers))
        return ["mark", str(folder), "-o", f"{folder}.csv"]

    def peak_memory(arguments):
        """In MB."""
        code = f"import tlviz.cli; tlviz.cli.main({arguments}); print(open({STATUS!r}).read())"
        status = subprocess.check_output([sys.executable, "-c", code], text=True)
        return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1000

    with TemporaryDirectory() as name:
        most, many, few = (write(Path(name, str(size)), size) for size in (5000, 500, 50))
        times = least_times(partial(main, many), partial(main, few), rounds=5)
        yield Row("Marking 500 hand-ins of 10 exercises; 50", *times, "ms", 12)
        yield Row("Its peak memory; that for 50", *map(peak_memory, (many, few)), "MB", 1.1)
        yield Row("Peak memory for 5,000; for 50", *map(peak_memory, (most, few)), "MB", None)
