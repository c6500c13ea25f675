"""Which address `--lan` gives out. The interfaces are made up, and nothing listens."""

import socket
from types import SimpleNamespace

import psutil
import pytest

from tlviz.cli import main, serve

WIFI = {"wlan0": ("192.168.1.20", "255.255.255.0", None)}
TUNNELS = {
    "wg0": ("10.8.0.2", "255.255.255.0", None),
    "tailscale0": ("100.64.0.7", "255.192.0.0", None),
    "OpenVPN TAP-Windows6": ("10.8.0.6", "255.255.255.252", None),
    "campus": ("10.1.0.9", "255.255.0.0", "10.1.0.1"),
    "Ethernet 3": ("10.2.0.9", "255.255.255.255", None),
    "docker0": ("172.17.0.1", "255.255.0.0", None),
}


@pytest.fixture
def printed(monkeypatch, capsys):
    def interrupt(_):
        raise KeyboardInterrupt

    def start(interfaces):
        addresses = {
            name: [SimpleNamespace(family=socket.AF_INET, address=address, netmask=mask, ptp=peer)]
            for name, (address, mask, peer) in interfaces.items()
        }
        states = dict.fromkeys(interfaces, SimpleNamespace(isup=True))
        monkeypatch.setattr(psutil, "net_if_addrs", lambda: addresses)
        monkeypatch.setattr(psutil, "net_if_stats", lambda: states)
        main(["serve", "--lan"])
        return "".join(capsys.readouterr())

    monkeypatch.setattr(serve, "_check_free", lambda *_: None)
    monkeypatch.setattr(serve, "opening_document", interrupt)
    return start


@pytest.mark.parametrize("name", TUNNELS)
def test_a_tunnel_is_only_offered_beside_a_real_network(printed, name):
    first, second, _ = printed({name: TUNNELS[name], **WIFI}).splitlines()
    assert first == "Students can open http://192.168.1.20:5006/factor"
    assert second.endswith(f"--address: {TUNNELS[name][0]} ({name}).")


def test_only_a_tunnel_gets_a_warning_and_only_loopback_a_refusal(printed):
    assert "10.8.0.2 (wg0) seems to belong to a VPN" in printed({"wg0": TUNNELS["wg0"]})
    assert len(printed(WIFI).splitlines()) == 2
    assert "on no network" in printed({"lo": ("127.0.0.1", "255.0.0.0", None)})
