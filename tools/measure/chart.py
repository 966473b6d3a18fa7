"""Draws the first table of docs/measurements.md: python -m tools.measure.chart"""

from pathlib import Path

from matplotlib import rc_context
from matplotlib.figure import Figure

DOCS = Path(__file__).parents[2] / "docs"
_OURS, _PEERS = "#0b6e4f", "#6b7280"


def first_figures() -> list[tuple[str, float, float]]:
    """Each checker's name, and the first number of its `accepted` and `caught` cells."""
    page = (DOCS / "measurements.md").read_text("utf-8")
    table = page[page.index("| checker") :].partition("\n\n")[0]
    rows = ([cell.strip(" *") for cell in line.split("|")] for line in table.splitlines()[2:])
    return [(row[1], float(row[2].split()[0]), float(row[3].split()[0])) for row in rows]


def main() -> None:
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.add_subplot(xlim=(60, 102), ylim=(20, 102))
    axes.set_xlabel("Bangladeshi news words accepted (%)")
    axes.set_ylabel("common misspellings caught (%)")
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.25)
    for name, accepted, caught in first_figures():
        colour = _OURS if name == "bnspell" else _PEERS
        axes.scatter(accepted, caught, s=70, color=colour, zorder=2)
        axes.text(accepted + 1, caught + 3, name, color=colour, horizontalalignment="right")
    with rc_context({"svg.hashsalt": "", "svg.fonttype": "none"}):
        figure.savefig(DOCS / "spelling.svg", metadata={"Date": None})


if __name__ == "__main__":
    main()
