"""Puts an earlier release's name back into its module or class."""

import sys
import warnings
from collections import defaultdict
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec, module_from_spec
from inspect import isfunction
from types import ModuleType
from typing import NamedTuple

from typing_extensions import deprecated


class _Forwarded(NamedTuple):
    thing: object
    # What to use in its place. Empty for a name that has only moved.
    advice: str


# By the module's name, and then the name in it.
_FORWARDED: dict[str, dict[str, _Forwarded]] = defaultdict(dict)


def moved(module: str, /, **things: object) -> None:
    """These still do their job, in another module or under another name."""
    for name, thing in things.items():
        _forward(module, name, _Forwarded(thing=thing, advice=""))


def retired(module: str, advice: str, /, **things: object) -> None:
    """These have lost their job. They work as they did, and give a DeprecationWarning."""
    for name, thing in things.items():
        if isfunction(thing):
            thing = deprecated(f"{module}.{name} is deprecated. {advice}")(thing)
        _forward(module, name, _Forwarded(thing=thing, advice=advice))


def retired_members(owner: type, advice: str, /, **members: object) -> None:
    """The same for the methods and properties of a class that is still in use."""
    for name, member in members.items():
        warn = deprecated(f"{owner.__name__}.{name} is deprecated. {advice}")
        if isinstance(member, property) and member.fget:
            setattr(owner, name, property(warn(member.fget)))
        else:
            assert callable(member)
            setattr(owner, name, warn(member))


def _forward(module_name: str, name: str, forwarded: _Forwarded) -> None:
    module = _module(module_name)
    assert name not in vars(module), f"{module_name} has a {name} of its own"
    _FORWARDED[module_name][name] = forwarded
    vars(module)["__getattr__"] = partial(_look_up, module)


def _module(name: str) -> ModuleType:
    """The module, or an empty one in the place of a file that is gone."""
    if name in sys.modules or find_spec(name):
        return import_module(name)
    module = module_from_spec(ModuleSpec(name, loader=None))
    sys.modules[name] = module
    package, _, own_name = name.rpartition(".")
    setattr(sys.modules[package], own_name, module)
    return module


def _look_up(module: ModuleType, name: str) -> object:
    forwarded = _FORWARDED[module.__name__]
    if name == "__all__":
        # So that `from … import *` gives the old names too.
        return [each for each in (*vars(module), *forwarded) if not each.startswith("_")]
    if name not in forwarded:
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
    if advice := forwarded[name].advice:
        message = f"{module.__name__}.{name} is deprecated. {advice}"
        warnings.warn(message, DeprecationWarning, stacklevel=2)
    return forwarded[name].thing
