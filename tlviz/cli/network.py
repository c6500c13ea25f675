"""The addresses at which a class may reach this machine."""

import re
import socket
from ipaddress import ip_address
from typing import NamedTuple

import psutil

# The usual names of the interfaces of VPNs, containers and virtual machines.
_VIRTUAL = re.compile(
    "(?i)^(br-|bridge|cni|docker|gpd|ham|ipsec|lx[cd]br|podman|ppp|tap|vbox|veth|virbr|wg|zt|feth)"
    "|tun|vpn|vmnet|virtual|anyconnect|nordlynx|tailscale|warp|wireguard|zerotier"
)


class Network(NamedTuple):
    is_virtual: bool
    address: str
    interface: str

    def __str__(self) -> str:
        return f"{self.address} ({self.interface})"


def networks() -> list[Network]:
    """This machine's IPv4 networks, with those of tunnels and containers last."""
    is_up = {name: stats.isup for name, stats in psutil.net_if_stats().items()}
    found = []
    for name, entries in psutil.net_if_addrs().items():
        for entry in entries:
            if entry.family == socket.AF_INET and is_up.get(name) and _is_shared(entry.address):
                is_tunnel = entry.ptp or entry.netmask == "255.255.255.255"
                found.append(Network(bool(is_tunnel or _VIRTUAL.search(name)), entry.address, name))
    return sorted(found)


def _is_shared(address: str) -> bool:
    return not (ip_address(address).is_loopback or ip_address(address).is_link_local)


def lan_advice(found: list[Network]) -> list[str]:
    """What to add when the first address is given out. No rule can tell every VPN from a LAN."""
    first, *others = found
    advice = []
    if first.is_virtual:
        advice.append(
            f"{first} seems to belong to a VPN or a virtual network, which students may not "
            "reach. If so, join their network and start again."
        )
    if others:
        advice.append(
            f"That is on {first.interface}. If students are on another network, choose its "
            f"address with --address: {', '.join(map(str, others))}."
        )
    return advice
