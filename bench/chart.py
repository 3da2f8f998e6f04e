"""Draws docs/speed.svg from the tables in docs/performance.md."""

import math
import re
from html import escape

from harness import ROOT

# The bar's label, then its table, the start of its row, and its column.
BARS = [
    ("Tree, New York", "tree.large", "New York", "Best peer / ours"),
    ("Route, New York", "route.roads", "New York", "Boost / ours"),
    ("Route by index, New York", "matrix.index", "distance", "RoutingKit / netstar"),
    ("All pairs, Rome", "matrix.all_pairs", "rome99, distances", "Fastest / netstar"),
    ("Skim, Chicago", "matrix.skim", "one thread", "Fastest / netstar"),
    ("Assignment, Euclidean, 1,000", "assignment.dense", "Euclidean, n = 1,000", "Ratio"),
    ("Assignment, costs i × j, 1,000", "assignment.dense", "Products", "Ratio"),
    ("Assignment, sparse, 20,000", "assignment.sparse", "Costs to 10,000", "Ratio"),
    ("Transportation, mass grids", "assignment.transportation", "Mass grids", "Ratio"),
    ("Flow, NETGEN, 8,192 nodes", "flow.suite", "netgen_8_13a", "Best peer / ours"),
    ("Generalized flow, 2,000 nodes", "generalized.gains", "2,000", "HiGHS / ours"),
    ("Multicommodity flow, planar100", "multiflow.highs", "planar100", "Times faster"),
]
LEFT, WIDTH, ROW, DECADES = 290, 400, 26, 2.0


def cell(page: str, section: str, row: str, column: str) -> float:
    text = page.split(f"<!-- {section} -->")[1].split("<!-- end -->")[0]
    head, *body = (
        [cell.strip() for cell in line.split("|")[1:-1]] for line in re.findall(r"^\|.*", text, re.MULTILINE)
    )
    return float(next(cells for cells in body if cells[0].startswith(row))[head.index(column)])


def place(ratio: float) -> float:
    return LEFT + WIDTH * math.log10(ratio) / DECADES


def draw() -> None:
    page, bottom = (ROOT / "docs" / "performance.md").read_text(), 40 + ROW * len(BARS)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="740" height="{bottom + 28}"',
        ' font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="white"/>',
        '<text x="12" y="22" font-weight="bold">The fastest peer\'s time over netstar\'s (log scale)</text>',
    ]
    for tick in (1, 3, 10, 30, 100):
        parts.append(f'<path d="M{place(tick):.0f} 36V{bottom}" stroke="#ddd"/>')
        parts.append(f'<text x="{place(tick):.0f}" y="{bottom + 16}" text-anchor="middle" fill="#666">{tick}×</text>')
    for index, (label, *source) in enumerate(BARS):
        ratio, top = cell(page, *source), 40 + ROW * index
        parts.append(f'<text x="{LEFT - 10}" y="{top + 14}" text-anchor="end">{escape(label)}</text>')
        parts.append(
            f'<rect x="{LEFT}" y="{top}" width="{max(0, place(ratio) - LEFT):.0f}" height="18" fill="#2b6cb0"/>'
        )
        parts.append(f'<text x="{max(LEFT, place(ratio)) + 6:.0f}" y="{top + 14}">{ratio:.{int(ratio < 10)}f}×</text>')
    (ROOT / "docs" / "speed.svg").write_text("\n".join([*parts, "</svg>\n"]))
