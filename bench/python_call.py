"""What the Python package adds to a call of the C library."""

import importlib
import subprocess
import sys
from typing import Any

import networks
from harness import BUILD, ROOT, agree, duration, race, table
from tree_entrants import Ours


def package() -> Any:
    """The package, built from this checkout."""
    folder = BUILD / "python"
    install = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--upgrade", "--target"]
    subprocess.run([*install, str(folder), str(ROOT / "python")], check=True)
    sys.path.insert(0, str(folder))
    return importlib.import_module("netstar")


def overhead() -> str:
    netstar, star = package(), networks.new_york()
    graph, direct = netstar.Graph(star.first, star.head, star.length), Ours(star)
    agree("the Python package", direct.distances(0), netstar.tree(graph, 0).distance)
    times = race({"C": lambda: direct(0), "Python": lambda: netstar.tree(graph, 0)}, rounds=101)
    row = ["New York", duration(times["C"]), duration(times["Python"]), times["Python"] / times["C"]]
    return table(["Tree on", "C function", "`netstar.tree`", "Python / C"], [row])


SECTIONS = {"overhead": overhead}
