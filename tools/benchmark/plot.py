"""The benchmarks' plots, as SVG."""

import math
from dataclasses import dataclass
from html import escape

from table import figure

WIDTH, HEIGHT = 440, 380
COLUMNS = 2
LEFT, RIGHT, TOP, BOTTOM = 60, 415, 40, 270
# The label, unit and colour of each value of a point.
SERIES = [("Expanded specification", "MB", "#777777"),
          ("Time", "s", "#0072b2"),
          ("Peak memory", "MB", "#d55e00")]

# From n to a value for each of SERIES.
Growth = dict[int, tuple[float, float, float]]


@dataclass(frozen=True)
class Axis:
    least: float
    most: float
    start: int
    end: int

    def __call__(self, value: float) -> float:
        span = math.log(self.most / self.least) or 1
        share = math.log(value / self.least) / span
        return round(self.start + share * (self.end - self.start), 1)


def text(x: float, y: float, words: str, anchor: str = "middle",
         colour: str = "black") -> str:
    return (f'<text x="{x}" y="{y}" text-anchor="{anchor}" fill="{colour}" '
            f'dy="4">{escape(words)}</text>')


def line(points: list[tuple[float, float]], colour: str, width: int = 1) -> str:
    path = " ".join(f"{x},{y}" for x, y in points)
    return (f'<polyline points="{path}" fill="none" stroke="{colour}" '
            f'stroke-width="{width}"/>')


def grid(sizes: list[int], factors: list[float], x: Axis, y: Axis) -> list[str]:
    parts = [text(RIGHT + 18, BOTTOM + 14, "n")]
    for n in sizes:
        parts += [line([(x(n), TOP), (x(n), BOTTOM)], "#dddddd"),
                  text(x(n), BOTTOM + 14, str(n))]
    for factor in factors:
        parts += [line([(LEFT, y(factor)), (RIGHT, y(factor))], "#dddddd"),
                  text(LEFT - 6, y(factor), f"{factor:g}×", "end")]
    return parts


def panel(example: str, growth: Growth) -> list[str]:
    sizes = sorted(growth)
    first, last = growth[sizes[0]], growth[sizes[-1]]
    curves = [[growth[n][index] / start for n in sizes]
              for index, start in enumerate(first)]
    factors = [factor for curve in curves for factor in curve]
    decades = max(1, math.ceil(math.log10(max(factors))))
    x = Axis(sizes[0], sizes[-1], LEFT, RIGHT)
    y = Axis(min(factors), 10 ** decades, BOTTOM, TOP)

    parts = [text((LEFT + RIGHT) / 2, TOP / 2,
                  f"{example}, relative to n={sizes[0]}")]
    parts += grid(sizes, [10 ** power for power in range(decades + 1)], x, y)
    for index, (label, unit, colour) in enumerate(SERIES):
        points = [(x(n), y(factor)) for n, factor in zip(sizes, curves[index])]
        legend = (f"{label}: {figure(first[index])} to {figure(last[index])} "
                  f"{unit} ({figure(curves[index][-1])}×)")
        parts += [line(points, colour, 2),
                  text(LEFT, BOTTOM + 46 + 20 * index, legend, "start", colour)]
    return parts


def document(title: str, width: int, height: int, parts: list[str]) -> str:
    return "\n".join([
        '<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" '
        f'font-size="13" width="{width}" height="{height}">',
        f"<title>{title}</title>",
        '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])


def svg(growths: dict[str, Growth]) -> str:
    """One panel an example, both axes logarithmic."""
    parts = []
    for index, (example, growth) in enumerate(growths.items()):
        row, column = divmod(index, COLUMNS)
        parts += [f'<g transform="translate({column * WIDTH},{row * HEIGHT})">',
                  *panel(example, growth), "</g>"]
    return document("Growth of the search in n", WIDTH * COLUMNS,
                    HEIGHT * math.ceil(len(growths) / COLUMNS), parts)


def cactus(times: dict[str, list[float]], cap: float) -> str:
    """For each entrant, the time of its n-th quickest answer."""
    least = min(0.01, cap / 10)
    most = max(1, *map(len, times.values()))
    y = Axis(least, cap, BOTTOM, TOP)

    def x(count: int) -> float:
        return round(LEFT + (RIGHT - LEFT) * count / most, 1)

    parts = [text((LEFT + RIGHT) / 2, TOP / 2, "Instances solved, by CPU time")]
    for count in range(0, most + 1, 10 ** int(math.log10(most))):
        parts += [line([(x(count), TOP), (x(count), BOTTOM)], "#dddddd"),
                  text(x(count), BOTTOM + 14, str(count))]
    for seconds in [*(s for s in (0.01, 0.1, 1, 10, 100) if s < cap), cap]:
        parts += [line([(LEFT, y(seconds)), (RIGHT, y(seconds))], "#dddddd"),
                  text(LEFT - 6, y(seconds), f"{seconds:g} s", "end")]
    for index, (who, own) in enumerate(times.items()):
        colour = SERIES[(index + 1) % len(SERIES)][2]
        parts += [line([(x(count), y(max(least, seconds))) for count, seconds
                        in enumerate(sorted(own), 1)], colour, 2),
                  text(LEFT, BOTTOM + 46 + 20 * index, f"{who}: {len(own)}",
                       "start", colour)]
    return document("Instances solved, by CPU time", WIDTH, HEIGHT, parts)
