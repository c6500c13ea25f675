"""`tlviz package`."""

from argparse import Namespace

from tlviz.cli.outputs import save
from tlviz.render import latex


def package(options: Namespace) -> None:
    save({options.output: latex.package()})
