"""How each Coxeter family is shown. `base.py` says what a family's file must supply."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

from tlviz.engine.diagrams.family import Family

if TYPE_CHECKING:
    from tlviz.scene.families.base import FamilyPictures


@cache
def pictures_of(family: Family) -> "FamilyPictures":
    """The `PICTURES` of the file here that has the same name as the family's file in the engine."""
    name = type(family).__module__.rpartition(".")[2]
    pictures: FamilyPictures = import_module(f"{__name__}.{name}").PICTURES
    return pictures
