"""Servers behind nginx, set up as the manual says."""

import random
import re
import subprocess
from base64 import urlsafe_b64encode
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.chromium import launch
from tests.browser.room import asks, has_answers, sends
from tests.browser.servers import PANEL, ROOT, Server, fetch, free_port, nginx, tlviz_serve
from tests.browser.tab import Tab

pytestmark = pytest.mark.system


def documented(port, *servers):
    """docs/nginx.conf, on these ports."""
    text = (ROOT / "docs" / "nginx.conf").read_text()
    text = text.replace("listen 80", f"listen 127.0.0.1:{port}")
    ports = dict(zip(["5006", "5007"], (urlsplit(s.url).port for s in servers), strict=True))
    return re.sub(r"(?<=:)500[67]\b", lambda found: str(ports[found[0]]), text)


@contextmanager
def https(browser, folder, origin):
    """A tab on https://maths.test, whose server allows this origin."""
    port, key, certificate = free_port(), folder / "key", folder / "certificate"
    made = ["-keyout", key, "-out", certificate, "-subj", "/CN=maths.test", "-nodes"]
    subprocess.run(["openssl", "req", "-x509", *made], check=True, capture_output=True)
    server = tlviz_serve("--allow-websocket-origin", origin, prefix="/tlviz")
    tls = f"listen 127.0.0.1:{(secure := free_port())} ssl; ssl_certificate {certificate};"
    conf = documented(port, server, server).replace(
        "server_name", f"{tls} ssl_certificate_key {key}; server_name"
    )
    # Tornado 6.6 lets in any origin that equals the Host header, without a look at the list.
    conf = conf.replace("proxy_set_header Host $http_host;", "")
    # The browser takes the port for 443, so its origin is that of a real site.
    rules = f"--host-resolver-rules=MAP maths.test:443 127.0.0.1:{secure}, MAP * ~NOTFOUND"
    with (
        server,
        nginx(folder, conf, f"http://localhost:{port}/tlviz"),
        launch(browser.browser_type, rules) as own,
    ):
        url = "https://maths.test/tlviz/factor#d=id&k=3"
        yield Tab(own, url, is_settled=False, ignore_https_errors=True)


@pytest.mark.parametrize("origin", ["maths.test", "maths.test:443", "https://maths.test"])
def test_https_through_nginx_with_each_form_of_the_origin(browser, tmp_path, origin):
    with https(browser, tmp_path, origin) as tab:
        tab.settle()
        tab.drag(1, 2)
        assert (tab.word, tab.errors) == ("1", [])
        assert tab.socket.url == "wss://maths.test/tlviz/factor/ws"


def test_a_refused_origin_is_named_with_its_remedy(browser, tmp_path):
    with https(browser, tmp_path, "https://other.test") as tab:
        expect(tab(".offline")).to_contain_text("--allow-websocket-origin maths.test.")


def test_the_documented_nginx_configuration_balances_and_survives_a_server(tabs, tmp_path):
    port = free_port()
    origin = ["--allow-websocket-origin", f"localhost:{port}"]
    first, second = (tlviz_serve(*origin, prefix="/tlviz") for _ in range(2))
    proxy = nginx(tmp_path, documented(port, first, second), f"http://localhost:{port}/tlviz")
    with first, second, proxy:
        assert fetch(proxy.url).url == proxy.url + "/factor"
        tab = tabs(proxy.url + "/factor#d=id&k=3")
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


def test_a_room_is_shared_by_both_commands_behind_nginx(tabs, tmp_path):
    port, own_port = free_port(), free_port()
    origin = ["--allow-websocket-origin", f"localhost:{port}"]
    options = ["--port", own_port, "--prefix", "tlviz", "--num-procs", 2, *origin]
    panel = Server(
        [*PANEL, *ROOT.glob("apps/*.py"), *options], f"http://localhost:{own_port}/tlviz"
    )
    own = tlviz_serve("--rooms", panel.rooms, *origin, prefix="/tlviz")
    proxy = nginx(tmp_path, documented(port, own, panel), f"http://localhost:{port}/tlviz")
    with own, panel, proxy:
        lecturer = tabs(proxy.url + "/factor")
        address = asks(lecturer)
        assert address.startswith(proxy.url + "/join#")
        students = [tabs(address) for _ in range(4)]
        for student in students:
            sends(student, "d1")
        has_answers(lecturer, 4)
        lecturer.press("Close the question")
        for student in students:
            expect(student("main")).to_contain_text("is closed")
        for tab in lecturer, *students:
            tab.page.close()
        assert not own.rooms.exists()


@pytest.mark.parametrize("command", ["tlviz", "panel"])
def test_a_visitor_with_many_cookies_gets_through_nginx(browser, tmp_path, command):
    port, own_port = free_port(), free_port()
    origin = ["--allow-websocket-origin", f"localhost:{port}"]
    panel = [*PANEL, ROOT / "apps/factor.py", "--port", own_port, "--prefix", "tlviz", *origin]
    server = {
        "tlviz": tlviz_serve(*origin, prefix="/tlviz"),
        "panel": Server(panel, f"http://localhost:{own_port}/tlviz"),
    }[command]
    proxy = nginx(tmp_path, documented(port, server, server), f"http://localhost:{port}/tlviz")
    # 5.6 kB that do not compress, as a university's logins leave them.
    values = {name: urlsafe_b64encode(random.Random(name).randbytes(2100)) for name in "ab"}
    with server, proxy, browser.new_context() as context:
        context.add_cookies(
            [{"name": name, "value": v.decode(), "url": proxy.url} for name, v in values.items()]
        )
        tab = Tab(context, proxy.url + "/factor/#d=d2%20d1")
        assert (tab.word, tab.errors) == ("2 1", [])
