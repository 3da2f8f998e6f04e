"""Runs the benchmarks: `run.py [--write] [MODULE[.SECTION] ...]`.

A module has a dict `SECTIONS` of functions that each return Markdown. With --write, each replaces
the text between `<!-- MODULE.SECTION -->` and `<!-- end -->` in docs/performance.md, and the README's
chart is drawn again.
"""

import importlib
import re
import sys
import time

import chart
from harness import ROOT

PAGE = ROOT / "docs" / "performance.md"


def record(name: str, text: str) -> None:
    pattern = re.compile(rf"(<!-- {re.escape(name)} -->\n).*?(<!-- end -->)", re.DOTALL)
    page, count = pattern.subn(lambda match: f"{match[1]}{text}\n{match[2]}", PAGE.read_text())
    if count != 1:
        raise SystemExit(f"docs/performance.md has no place for {name}")
    PAGE.write_text(page)


def main(arguments: list[str]) -> None:
    modules = [path.stem for path in sorted((ROOT / "bench").glob("*.py")) if "\nSECTIONS" in path.read_text()]
    for choice in [word for word in arguments if word != "--write"] or modules:
        module, _, only = choice.partition(".")
        sections = importlib.import_module(module).SECTIONS
        for name in [only] if only else sections:
            start = time.monotonic()
            text = sections[name]()
            print(f"## {module}.{name} ({time.monotonic() - start:.0f} s)\n\n{text}\n", flush=True)
            if "--write" in arguments:
                record(f"{module}.{name}", text)
                chart.draw()


if __name__ == "__main__":
    main(sys.argv[1:])
