"""`tlviz serve`. CI also runs this file against the built wheel."""

import re
import socket
import subprocess

import pytest
from playwright.sync_api import expect

from tests.browser.servers import ROOT, TLVIZ, Server, fetch, free_port, tlviz_serve
from tests.browser.tab import PHONE

OPENS = """(url) => new Promise((done) => {
    const token = document.body.innerHTML.match(/"token":"([^"]+)"/)[1];
    const socket = new WebSocket(url, ["bokeh", token]);
    socket.onopen = () => done(true);
    socket.onerror = () => done(false);
})"""


def test_the_root_leads_to_factor_and_the_header_to_every_page(tabs):
    with tlviz_serve() as server:
        tab = tabs(server.url + "/")
        assert tab.word == "2 6 1 3 2 4 3 5 4"
        for name in "Multiply", "Words", "Practice":
            tab("nav").get_by_role("link", name=name).click()
            expect(tab(f"main.{name.lower()}")).to_be_visible()
        assert (
            tab.page.evaluate("document.fonts.check('9px \"tlviz Math\"') && document.fonts.size")
            == 3
        )
        tab.page.close()


def test_it_listens_on_one_loopback_address_and_refuses_other_origins(browser):
    with tlviz_serve() as server, tlviz_serve() as other:
        port = int(server.url.rpartition(":")[2])
        with pytest.raises(ConnectionRefusedError):
            socket.create_connection(("127.0.0.2", port))
        page = browser.new_page()
        for origin in server, other:
            page.goto(origin.url + "/factor")
            assert page.evaluate(OPENS, f"ws://localhost:{port}/factor/ws") == (origin is server)
        page.close()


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
        expect(tab(".toolbar")).to_be_hidden()
        tab.keys(*["Control+z"] * 3)
        assert tab.link == "k=3"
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


@pytest.mark.system
def test_the_documented_nginx_configuration_balances_and_survives_a_server(tabs, tmp_path):
    port = free_port()
    origin = ["--allow-websocket-origin", f"localhost:{port}"]
    first, second = (tlviz_serve(*origin, prefix="/tlviz") for _ in range(2))
    site = (
        (ROOT / "docs" / "nginx.conf").read_text().replace("listen 80", f"listen 127.0.0.1:{port}")
    )
    for documented, server in ("5006", first), ("5007", second):
        site = re.sub(rf"(?<=:){documented}\b", re.findall(r":(\d+)", server.url)[0], site)
    folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    own = "access_log off;" + "".join(f"{name}_temp_path {tmp_path};" for name in folders)
    main = (
        f"daemon off; master_process off; pid {tmp_path}/pid; events {{}} http {{ {own} {site} }}"
    )
    (tmp_path / "conf").write_text(main)
    command = ["nginx", "-e", "stderr", "-c", tmp_path / "conf"]
    with first, second, Server(command, f"http://localhost:{port}/tlviz") as nginx:
        assert fetch(nginx.url).url == nginx.url + "/factor"
        tab = tabs(nginx.url + "/factor#d=id&k=3")
        tab.drag(1, 2)
        for dead, living in (first, second), (second, first):
            if living.process.poll() is not None:
                living.start()
            dead.kill()
            tab.page.wait_for_timeout(4000)
            expect(tab(".offline")).to_be_empty()
        tab.settle()
        tab.follow("Multiply")
        assert tab.word == "1"
        tab.page.close()
    tab.errors = [
        error for error in tab.errors if not re.search("(?i)connect|websocket|502", error)
    ]
