"""Every name, parameter, default, field and base class in interface.txt still exists.

With NETSTAR_RECORD=1 the test adds what is new to that file.
"""

import dataclasses
import inspect
import os
from pathlib import Path

import netstar

RECORD = Path(__file__).with_name("interface.txt")


def parameters(name, function):
    required = []
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        where = "by keyword" if parameter.kind is parameter.KEYWORD_ONLY else f"at {place}"
        if parameter.default is parameter.empty:
            required.append(parameter.name)
            yield f"{name}({parameter.name}) {where}"
        else:
            yield f"{name}({parameter.name}={parameter.default!r}) {where}"
    yield f"{name} requires {required}"


def members(name, kind):
    yield from (f"{name} is a {base.__name__}" for base in kind.__mro__[1:-1] if not base.__name__.startswith("_"))
    if dataclasses.is_dataclass(kind):
        # Users read these, and make none but a Control, by keyword.
        yield from (f"{name}.{field.name}" for field in dataclasses.fields(kind) if not field.name.startswith("_"))
    elif inspect.isfunction(kind.__init__):
        yield from parameters(name, kind)
    for member in (member for member in vars(kind) if not member.startswith("_")):
        value = getattr(kind, member)
        yield from parameters(f"{name}.{member}", value) if callable(value) else [f"{name}.{member}"]


def facts():
    for name in netstar.__all__:
        value = getattr(netstar, name)
        yield name
        if callable(value):
            yield from (members if inspect.isclass(value) else parameters)(name, value)


def test_the_interface_has_only_grown():
    old, new = set(RECORD.read_text().splitlines()), set(facts())
    if os.environ.get("NETSTAR_RECORD"):
        old |= new
        RECORD.write_text("".join(f"{fact}\n" for fact in sorted(old)))
    assert not old - new, "the interface may only grow"
    assert not new - old, "the interface has grown: run this test with NETSTAR_RECORD=1"
