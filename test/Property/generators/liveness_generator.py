"""Random formulas of the shapes that only infinite runs settle."""

from generators.generator import FormulaGenerator
from models.model import Formula, apply, later


def under(operators: str, formula: Formula) -> Formula:
    for op in reversed(operators):
        formula = apply(op, formula)
    return formula


def live_assumption(draw: FormulaGenerator) -> Formula:
    if draw.chance(0.2):
        return draw.formula(2)
    wish = draw.literal(draw.inputs)
    if draw.chance(0.5):
        return under(draw.random.choice(["GF", "GF", "FG", "F"]), wish)
    return under("G", apply("->", draw.literal(draw.named),
                            under(draw.random.choice("FX"), wish)))


def live_guarantee(draw: FormulaGenerator) -> Formula:
    """Mostly a tie between an output and what may cause it."""
    pick = draw.random.choice
    cause = draw.literal(draw.inputs if draw.chance(0.7) else draw.named)
    effect = draw.literal(draw.visible)
    shape = draw.random.randrange(8)
    if shape == 0:
        return under(pick(["", "!", "F", "G", "GF", "FG"]), draw.formula(2))
    if shape == 1:
        return under(pick(["G", "FG", "FG", "GF"]),
                     apply("<->", cause, later(pick(draw.delays), effect)))
    if shape == 2:
        return under(pick(["G", "FG"]),
                     apply("->", cause, under(pick(["F", "FG"]), effect)))
    if shape == 3:
        return under(pick(["", "G", "F"]), apply(
            pick("UWR"), draw.literal(draw.named), later(pick([0, 1]), effect)))
    tense = pick(["F", "GF", "FG"])
    return apply(pick(["<->", "<->", "->"]),
                 under(tense if shape > 4 else "", cause), under(tense, effect))
