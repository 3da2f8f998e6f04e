"""Reading New York's road network with the command, in units of our own tree on it."""

import gzip
import json
import statistics
import subprocess
import time
from pathlib import Path

from harness import BUILD, ROOT, data, duration, table

COMMAND = ROOT / "target" / "release" / "netstar"
RUNS = 11


def run_tree(path: Path, repeat: int) -> tuple[float, float, float]:
    """Seconds for the whole process, for the preparation, and for one tree."""
    arguments = [str(COMMAND), "tree", str(path), "--from=1", "--json", "--summary", f"--repeat={repeat}"]
    start = time.perf_counter()
    output = subprocess.run(arguments, capture_output=True, check=True).stdout
    whole = time.perf_counter() - start
    answer = json.loads(output)
    if answer["sum"] != 186_686_642_878:
        raise SystemExit(f"{path} was misread")
    return whole, answer["prepare_seconds"], answer["seconds"]


def new_york() -> str:
    """All of the process but the preparation and the tree counts as reading, its start and exit too."""
    subprocess.run(["cargo", "build", "--quiet", "--release", "-p", "netstar-cli"], cwd=ROOT, check=True)
    packed, plain = data("roads/USA-road-d.NY.gr.gz"), BUILD / "NY.gr"
    BUILD.mkdir(parents=True, exist_ok=True)
    plain.write_bytes(gzip.decompress(packed.read_bytes()))
    tree = run_tree(plain, repeat=51)[2]
    rows = []
    for name, path in (("plain", plain), ("gzipped", packed)):
        runs = [run_tree(path, repeat=1) for _ in range(RUNS)]
        reading = statistics.median(whole - preparing - solving for whole, preparing, solving in runs)
        whole, preparing, _ = (statistics.median(times) for times in zip(*runs, strict=True))
        rows.append([name, duration(reading), duration(tree), reading / tree, duration(preparing), duration(whole)])
    return table(["New York", "Reading", "One tree", "Reading / tree", "Building the star", "Whole command"], rows)


SECTIONS = {"new_york": new_york}
