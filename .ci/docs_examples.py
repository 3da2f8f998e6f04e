"""Compiles and runs the code blocks of README.md and docs/*.md, or of the pages given as arguments.

A block whose line above is `<!-- PATH -->` must be that file, or a run of its lines. Otherwise:
c, fortran, rust and python blocks are programs, though a c block with no `main` is only compiled,
after the header; and in sh and console blocks, each `netstar` command is run.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LIBRARY = os.environ.get("NETSTAR_LIBRARY", str(ROOT / "build/std/libnetstar.a"))
COMMAND = os.environ.get("NETSTAR_COMMAND", str(ROOT / "build/netstar"))
STRICT = ["-Wall", "-Wextra", "-Werror", f"-I{ROOT}/include"]
LINK = [LIBRARY, "-Wl,--gc-sections", "-lm", "-lpthread", "-ldl", "-o", "example"]

BLOCK = re.compile(r"^(?:<!-- *(\S+) *-->\n+)? *```(\w*)[^\n]*\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
OUR_COMMAND = re.compile(r"^(?:\$ )?(?:netstar|cargo run [^\n]*?--) (.*)", re.MULTILINE)


class Broken(Exception):
    """An example does not work."""


@dataclass
class Block:
    place: str
    source: str | None
    language: str
    text: str


def blocks(page: Path) -> Iterator[Block]:
    text = page.read_text()
    for found in BLOCK.finditer(text):
        line = text.count("\n", 0, found.start(2)) + 1
        yield Block(f"{page.name}:{line}", found[1], found[2], found[3])


def run(folder: Path, *command: str, allowed: tuple[int, ...] = (0,)) -> None:
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    if done.returncode not in allowed:
        raise Broken(f"{' '.join(command)} ended with {done.returncode}\n{done.stdout}{done.stderr}")


def check_excerpt(block: Block, source: Path) -> None:
    def lines(text: str) -> str:
        return "".join(f"\n{line.strip()}" for line in text.strip().splitlines()) + "\n"

    if not source.is_file() or lines(block.text) not in lines(source.read_text()):
        raise Broken(f"the block is not a part of {block.source}")


def run_c(text: str, folder: Path) -> None:
    is_program = re.search(r"\bmain *\(", text)
    (folder / "example.c").write_text(text if is_program else f"#include <netstar.h>\n{text}")
    run(folder, "cc", "-std=c99", "-pedantic", *STRICT, "example.c", *(LINK if is_program else ["-fsyntax-only"]))
    if is_program:
        run(folder, "./example")


def run_fortran(text: str, folder: Path) -> None:
    if not (folder / "netstar.o").exists():
        run(folder, "gfortran", "-c", str(ROOT / "include/netstar.f90"))
    is_fixed_form = re.search(r"^ {6}END\s*\Z", text, re.MULTILINE)
    name = "example.f" if is_fixed_form else "example.f90"
    (folder / name).write_text(text)
    run(folder, "gfortran", *STRICT, name, "netstar.o", *LINK)
    run(folder, "./example")


@cache
def rust_library() -> Path:
    target = ROOT / "target/docs"
    run(ROOT, "cargo", "build", "-q", "-p", "netstar", "--features", "std", "--target-dir", str(target))
    return target / "debug"


def run_rust(text: str, folder: Path) -> None:
    (folder / "example.md").write_text(f"```rust\n{text}```\n")
    crate = ["--extern", f"netstar={rust_library()}/libnetstar.rlib", "-L", f"{rust_library()}/deps"]
    run(folder, "rustdoc", "--test", "--edition=2024", *crate, "example.md")


def run_python(text: str, folder: Path) -> None:
    (folder / "example.py").write_text(text)
    run(folder, sys.executable, "example.py")


def check(block: Block, folder: Path) -> int:
    """Returns the number of examples in the block."""
    runner = {"c": run_c, "fortran": run_fortran, "rust": run_rust, "python": run_python}.get(block.language)
    if block.source:
        check_excerpt(block, ROOT / block.source)
    elif runner:
        runner(block.text, folder)
    elif block.language in ("sh", "bash", "console"):
        commands = OUR_COMMAND.findall(block.text.replace("\\\n", " "))
        for arguments in commands:
            # Status 1 is a valid problem that has no solution.
            script = f'netstar() {{ "$0" "$@"; }}; netstar {arguments}'
            run(folder, "bash", "-o", "pipefail", "-c", script, COMMAND, allowed=(0, 1))
        return len(commands)
    else:
        return 0
    return 1


def copy_checkout(folder: Path) -> None:
    """The examples may read the files that ship, and write beside them."""
    listing = ["git", "ls-files", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(listing, cwd=ROOT, text=True).splitlines():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)


def main() -> int:
    pages = [Path(name) for name in sys.argv[1:]] or [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    passed = failed = 0
    with tempfile.TemporaryDirectory() as name:
        copy_checkout(Path(name))
        for block in (block for page in pages for block in blocks(page)):
            try:
                passed += check(block, Path(name))
            except Broken as error:
                failed += 1
                print(f"{block.place}: {error}")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
