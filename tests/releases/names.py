"""The public Python names of the installed version, and the parameters of each callable one."""

import ast
import inspect
from importlib import import_module

REGISTRATION = ("selection.registry", "selection.inputs")


def parameters(thing):
    """Each as `name`, with `=` if it may be left out, and `:` in front if it is keyword-only."""
    try:
        listed = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return []
    stars = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    return [
        stars.get(each.kind)
        or ":" * (each.kind is each.KEYWORD_ONLY)
        + each.name
        + "=" * (each.default is not each.empty)
        for each in listed
    ]


def public_names():
    """What this version promises. The earlier releases' files hold what they promised."""
    package = import_module("calculations")
    own = (pair for name in package.__all__ for pair in _of_name(package, name))
    return dict([*own, *(pair for name in REGISTRATION for pair in _of_module(name))])


def _of_module(name):
    module = import_module(name)
    for own in _defined(ast.parse(inspect.getsource(module))):
        yield from _of_name(module, own)


def _of_name(module, name):
    thing = getattr(module, name)
    yield f"{module.__name__}:{name}", parameters(thing)
    if inspect.isclass(thing) and thing.__module__.startswith(module.__name__):
        for member in _defined(ast.parse(inspect.getsource(thing)).body[0]):
            if hasattr(thing, member):
                yield f"{module.__name__}:{name}.{member}", parameters(getattr(thing, member))


def _defined(node):
    for each in node.body:
        targets = getattr(each, "targets", None) or [getattr(each, "target", each)]
        for target in (one for many in targets for one in getattr(many, "elts", [many])):
            name = getattr(target, "id", None) or getattr(target, "name", "_")
            if not name.startswith("_"):
                yield name
