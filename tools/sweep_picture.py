"""Draws the verdicts of a sweep as an SVG grid whose cells link to their pages.

The last axis that varies gives the columns, and the others that vary give the
rows. The picture holds no times, so equal verdicts give equal bytes.
"""

from typing import NamedTuple

from sweep_results import Axis, Outcome, describe, escape, points


class Look(NamedTuple):
    fill: str
    ink: str
    meaning: str
    link: str


# Okabe and Ito's blue and orange. All four differ in lightness too.
LOOKS = {
    "REALIZABLE": Look("#0072b2", "#fff", "a protocol exists", "protocol"),
    "UNREALIZABLE": Look("#e69f00", "#000", "no protocol exists", "proof"),
    "UNKNOWN": Look("#e8e8e8", "#000", "undecided", "reasons"),
    "ERROR": Look("#000", "#fff", "the job failed", "output"),
}
MARGIN, LINE, GAP, CELL_WIDTH, CELL_HEIGHT = 16, 24, 4, 124, 52
# The font is monospaced, so that a text's width follows from its length.
LETTER = 8
LEGEND_COLUMN = 36 * LETTER


def text(x: int, y: int, content: str, attributes: str = "") -> str:
    return f'<text x="{x}" y="{y}"{attributes}>{escape(content)}</text>'


def box(x: int, y: int, width: int, height: int, fill: str) -> str:
    return (f'<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="3" '
            f'fill="{fill}"/>')


def cell(x: int, y: int, width: int, point: str, outcome: Outcome) -> str:
    look = LOOKS[outcome.verdict]
    middle = x + width // 2
    return (f'<a href="{outcome.page}" fill="{look.ink}" text-anchor="middle">'
            f"<title>{escape(point)}: {outcome.verdict}</title>"
            + box(x, y, width, CELL_HEIGHT, look.fill)
            + text(middle, y + 22, outcome.verdict, ' font-weight="bold"')
            + text(middle, y + 40, look.link, ' text-decoration="underline"')
            + "</a>")


def legend(top: int) -> list[str]:
    """Two lines of two entries."""
    parts = []
    for index, (verdict, look) in enumerate(LOOKS.items()):
        x, y = MARGIN + index // 2 * LEGEND_COLUMN, top + index % 2 * LINE
        parts.append(box(x, y, 16, 16, look.fill)
                     + text(x + 24, y + 13, f"{verdict}: {look.meaning}"))
    return parts


def draw(title: str, axes: list[Axis], outcomes: list[Outcome]) -> str:
    varying = [axis for axis in axes if len(axis.values) > 1] or axes[-1:]
    if fixed := [axis for axis in axes if axis not in varying]:
        title += " at " + describe(fixed, points(fixed)[0])
    rows, columns = ([describe(part, point) for point in points(part)]
                     for part in (varying[:-1], varying[-1:]))
    left = MARGIN + LETTER * max(len(row) + 1 if row else 0 for row in rows)
    top = MARGIN + 2 * LINE + GAP
    cell_width = max(CELL_WIDTH, LETTER * (max(map(len, columns)) + 1))
    across, down = cell_width + GAP, CELL_HEIGHT + GAP

    parts = [text(MARGIN, MARGIN + 12, title, ' font-weight="bold"')]
    parts += [text(left + index * across + cell_width // 2, top - 8, column,
                   ' text-anchor="middle"')
              for index, column in enumerate(columns)]
    parts += [text(MARGIN, top + index * down + 31, row)
              for index, row in enumerate(rows) if row]
    for index, (point, outcome) in enumerate(zip(points(axes), outcomes)):
        row, column = divmod(index, len(columns))
        parts.append(cell(left + column * across, top + row * down, cell_width,
                          describe(axes, point), outcome))
    bottom = top + len(rows) * down + MARGIN
    parts += legend(bottom)

    width = MARGIN + max(left + len(columns) * across,
                         MARGIN + LETTER * len(title),
                         LEGEND_COLUMN + 28 * LETTER)
    height = bottom + 2 * LINE + MARGIN // 2
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" '
        f'height="{height}" viewBox="0 0 {width} {height}" '
        'font-family="monospace" font-size="13">',
        f"<title>{escape(title)}</title>", box(0, 0, width, height, "#fff"),
        *parts, "</svg>\n"])
