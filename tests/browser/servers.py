"""Real servers, on loopback."""

import contextlib
import os
import re
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

ROOT = Path(__file__).parents[2]
PANEL = [sys.executable, "-m", "panel", "serve", "--address", "127.0.0.1"]
# CI names an installed wheel's command here.
TLVIZ = [named] if (named := os.environ.get("TLVIZ_COMMAND")) else [sys.executable, "-m", "tlviz"]
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def fetch(url):
    return _DIRECT.open(url, timeout=30)


class Server:
    """A command that serves `url`, run in an empty folder and in a process group of its own."""

    def __init__(self, command, url, ready="/factor"):
        self.command, self.url, self.ready = [*map(str, command)], url, ready
        self.folder = tempfile.TemporaryDirectory()
        self.log = Path(self.folder.name, "log")
        self.rooms = Path(self.folder.name, "rooms.sqlite")

    def start(self):
        with self.log.open("a") as log:
            self.process = subprocess.Popen(
                self.command,
                cwd=self.folder.name,
                env=os.environ | {"TLVIZ_ROOMS": str(self.rooms)},
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        for _ in range(600):
            assert self.process.poll() is None, self.log.read_text()
            with contextlib.suppress(OSError), fetch(self.url + self.ready):
                return self
            time.sleep(0.1)
        self.kill()
        raise TimeoutError(self.log.read_text())

    def kill(self):
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    __enter__ = start

    def __exit__(self, *_):
        self.kill()
        self.folder.cleanup()


def panel_serve(*apps):
    port = free_port()
    apps = apps or sorted(ROOT.glob("apps/*.py"))
    ready = f"/{apps[0].stem}"
    return Server([*PANEL, "--port", port, *apps], f"http://localhost:{port}", ready)


def manuals_example(folder):
    """Save the app with two editors, as the manual says to."""
    manual, app = (ROOT / "docs/python.md").read_text("utf-8"), Path(folder, "product.py")
    app.write_text(re.search(r"(?s)```python\n(import panel.*?)```", manual)[1], "utf-8")
    return app


def tlviz_serve(*options, host="localhost", prefix="", port=None):
    port = port or free_port()
    command = [*TLVIZ, "serve", "--no-show", "--port", port, "--prefix", prefix, *options]
    return Server(command, f"http://{host}:{port}{prefix}")


def jupyter_lab(folder):
    """JupyterLab on a folder. It keeps its own files there, and asks no other host for anything."""
    port = free_port()
    places = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    options = [
        *(
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            f"--port={port}",
            "--expose-app-in-browser",
        ),
        *("--IdentityProvider.token=test", f"--ServerApp.root_dir={folder}"),
        *("--LabApp.news_url=None", "--LabApp.extension_manager=readonly"),
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    own = [f"{name}={folder}/.{name}" for name in places]
    command = ["env", *own, sys.executable, "-m", "jupyterlab", *options]
    return Server(command, f"http://localhost:{port}", "/api")


def build_site(folder):
    subprocess.run([*TLVIZ, "site", folder], check=True, capture_output=True)
    return folder


def http_server(folder, path=""):
    port = free_port()
    command = [sys.executable, "-m", "http.server", "-b", "127.0.0.1", "-d", folder, port]
    return Server(command, f"http://localhost:{port}{path}", "/")


def gzip_host(folder):
    port = free_port()
    command = [sys.executable, Path(__file__).with_name("gzip_host.py"), port, folder]
    return Server(command, f"http://localhost:{port}", "/ready")


def bytes_sent(host):
    """The size of all the replies in the log of a `gzip_host`."""
    return sum(map(int, re.findall(r"sent (\d+)", host.log.read_text())))


def nginx(folder, configuration, url):
    """nginx with this in its http block, and all its own files in the folder."""
    kinds = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    own = "access_log off;" + "".join(f"{kind}_temp_path {folder};" for kind in kinds)
    main = f"daemon off; master_process off; pid {folder}/pid; events {{}}"
    (folder / "conf").write_text(f"{main} http {{ {own} {configuration} }}")
    return Server(["nginx", "-e", "stderr", "-c", folder / "conf"], url)
