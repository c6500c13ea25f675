"""`tlviz serve`. CI also runs this file against the built wheel."""

import asyncio
import re
import signal
import socket
import subprocess
import threading
import time
from urllib.request import Request

import psutil
import pytest
from bokeh.util.token import get_token_payload
from playwright.sync_api import expect

from tests.browser.client import Client
from tests.browser.servers import PANEL, ROOT, TLVIZ, Server, fetch, free_port, tlviz_serve
from tests.browser.tab import PATIENCE, PHONE, Tab
from tests.strategies import HEAVY_LINK
from tlviz.cli import main

OPENS = """(url) => new Promise((done) => {
    const token = document.body.innerHTML.match(/"token":"([^"]+)"/)[1];
    const socket = new WebSocket(url, ["bokeh", token]);
    socket.onopen = () => done(true);
    socket.onerror = () => done(false);
})"""


def test_the_root_leads_to_factor_and_the_header_to_every_page(tabs, tlviz_server):
    tab = tabs(tlviz_server.url + "/")
    assert tab.word == "2 6 1 3 2 4 3 5 4"
    for name in "Multiply", "Words", "Practice":
        tab("nav").get_by_role("link", name=name).click()
        expect(tab(f"main.{name.lower()}")).to_be_visible()
    fonts = tab.page.evaluate("document.fonts.check('9px \"tlviz Math\"') && document.fonts.size")
    assert fonts == 3


def test_it_listens_on_one_loopback_address_and_refuses_other_origins(
    browser, tlviz_server, server
):
    port = int(tlviz_server.url.rpartition(":")[2])
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.2", port))
    page = browser.new_page()
    for origin in tlviz_server, server:
        page.goto(origin.url + "/factor")
        assert page.evaluate(OPENS, f"ws://localhost:{port}/factor/ws") == (origin is tlviz_server)
    page.close()


def token_in(text):
    return re.search(r'"token":\s*"([^"]+)"', text)[1]


def test_no_cookie_or_header_is_written_into_a_page(server, tlviz_server):
    embedded = tlviz_server.url + "/factor/autoload.js?bokeh-autoload-element=here"
    for url in server.url + "/factor", tlviz_server.url + "/factor", embedded:
        request = Request(url, headers={"Cookie": "login=private", "Authorization": "private"})
        payload = get_token_payload(token_in(fetch(request).read().decode()))
        assert "private" not in str(payload)


def test_a_final_slash_is_dropped_and_the_link_is_kept(tabs, server, tlviz_server):
    for url in server.url, tlviz_server.url:
        tab = tabs(url + "/factor/?from=course#d=d2%20d1")
        assert tab.word == "2 1"
        assert tab.page.url.startswith(url + "/factor?from=course#")


def test_a_frame_with_no_origin_says_what_it_needs(browser, tlviz_server):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(tlviz_server.url + "/liveness")
        page.set_content('<iframe sandbox="allow-scripts" src="/factor"></iframe>')
        expect(page.frame_locator("iframe").locator(".offline")).to_contain_text(
            "allow-same-origin"
        )


def test_lan_prints_an_address_that_works(tabs):
    with tlviz_serve("--lan", "--address", "127.0.0.2", host="127.0.0.2") as server:
        [url] = re.findall(r"Students can open (\S+)", server.log.read_text())
        assert url == server.url + "/factor"
        tab = tabs(url + "#d=id&k=2", **PHONE)
        tab.swipe(tab.node(1), tab.node(2))
        assert tab.word == "1"
        tab.page.close()


def test_a_port_in_use_gets_a_plain_message():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        run = subprocess.run([*TLVIZ, "serve", "--port", port], capture_output=True, timeout=60)
    assert run.returncode == 2
    assert run.stderr.decode() == f"tlviz: Port {port} is in use. Choose another with --port.\n"


def test_a_server_killed_in_the_middle_of_a_drawing_loses_nothing(tabs):
    with tlviz_serve() as server:
        tab = tabs(server.url + "/factor#k=3")
        tab.press("Present")
        tab.drag(1, 2)
        tab.hold(tab.node(3), tab.node(-1))
        server.kill()
        tab.page.mouse.up()
        expect(tab(".offline")).to_contain_text("The connection is lost")
        tab.hold(tab.node(-2), tab.node(-3))
        tab.page.mouse.up()
        server.start()
        expect(tab("[data-word]")).to_have_attribute("data-word", "1 2")
        expect(tab(".offline")).to_be_empty()
        expect(tab("header")).to_be_hidden()
        tab.keys(*["Control+z"] * 3)
        assert tab.link == "k=3&step=1"
        tab.page.close()
    tab.errors = [error for error in tab.errors if not re.search("(?i)connect|websocket", error)]


def test_visitors_to_several_processes_see_only_their_own_state(tabs):
    with tlviz_serve("--num-procs", "2", prefix="/maths/tl") as server:
        visitors = [tabs(server.url + "/#d=id&k=5") for _ in range(4)]
        for i, tab in enumerate(visitors, 1):
            tab.drag(i, i + 1)
        assert [tab.word for tab in visitors] == ["1", "2", "3", "4"]
        for tab in visitors:
            tab.page.close()


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL])
def test_the_workers_end_with_their_parent(ending):
    with tlviz_serve("--num-procs", "2") as server:
        workers = psutil.Process(server.process.pid).children()
        assert len(workers) == 2
        server.process.send_signal(ending)
        for _ in range(300):
            if not any(map(is_alive, workers)):
                break
            time.sleep(0.1)
        assert not any(map(is_alive, workers))
        assert "Traceback" not in server.log.read_text()


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_several_processes_on_windows_and_a_bad_origin_are_refused(monkeypatch, capsys):
    serve = ["serve", "--port", str(free_port())]
    for origin in "ftp://a", "a:b", "", "https://", "a b":
        assert main([*serve, "--allow-websocket-origin", origin]) == 2
        assert "cannot be a websocket's origin" in capsys.readouterr().err
    monkeypatch.delattr("os.fork")
    assert main([*serve, "--num-procs", "2"]) == 2
    assert "cannot work on Windows" in capsys.readouterr().err


def test_a_link_outlasts_a_login_and_a_wrong_password(browser):
    port = free_port()
    login = ["--basic-auth", "right", "--cookie-secret", "secret"]
    login += ["--basic-login-template", ROOT / "apps/login.html"]
    command = ["env", f"BOKEH_SECRET_KEY={'k' * 32}", *PANEL, "--session-ids", "signed"]
    command += ["--port", port, *login, ROOT / "apps/words.py", ROOT / "apps/factor.py"]
    with Server(command, f"http://localhost:{port}") as server, browser.new_context() as context:
        tab = Tab(context, server.url + "/factor#d=d2%20d1", is_settled=False)
        for password in "wrong", "right":
            tab("[name=username]").fill("student")
            tab("[name=password]").fill(password)
            with tab.page.expect_navigation():
                tab.page.keyboard.press("Enter")
            if password == "wrong":
                tab.page.wait_for_url(re.compile("error=.*next="))
                expect(tab("[role=alert]")).to_contain_text("Wrong name or password")
        tab.settle()
        assert tab.word == "2 1"
        assert get_token_payload(token_in(tab.page.content())).keys() == {"session_expiry"}


def test_a_heavy_request_shows_a_notice_and_can_be_cancelled(browser, server):
    async def crowd():
        clients = [await Client(server.url + "/multiply").connect() for _ in range(8)]
        asked = [asyncio.create_task(client.ask("load", to=HEAVY_LINK)) for client in clients]
        while not is_done.is_set():
            if any(client.places for client in clients):
                is_crowded.set()
            await asyncio.sleep(0.05)
        for task, client in zip(asked, clients, strict=True):
            task.cancel()
            client.close()

    is_crowded, is_done = threading.Event(), threading.Event()
    with browser.new_context() as context:
        tab = Tab(context, server.url + "/multiply#d=d1 d2")
        link = tab.link
        threading.Thread(target=asyncio.run, args=[crowd()]).start()
        try:
            assert is_crowded.wait(PATIENCE / 1000)
            tab.page.evaluate("(link) => (location.hash = link)", HEAVY_LINK)
            expect(tab(".working")).to_contain_text(re.compile(r"\d requests? (is|are) ahead"))
            tab.press("Cancel")
            assert (tab.link, tab.word) == (link, "1 2")
            expect(tab(".working")).to_be_hidden()
        finally:
            is_done.set()
