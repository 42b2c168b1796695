"""Designs close to coordinated attack, which one protocol realizes.

In that protocol, the first process rises for ever some steps after an order at
step 0. Each other process rises for ever once it has heard one before it do
so. A fault here can only silence a link, so it may delay that or prevent it.
"""

from random import Random

FAULTS = ["omission temporary", "omission temporary", "crash", "fail_stop"]


def processes(random: Random, count: int) -> list[str]:
    lines = []
    kind = random.choice(["", "", ": message"])
    for own in range(count):
        reads = ["order"] if own == 0 else [f"m{own - 1}"]
        reads += [f"m{other}" for other in range(count)
                  if other not in (own, own - 1)
                  and (own == 0 or random.random() < 0.5)]
        lines.append(f"process p{own} {{ reads {', '.join(reads)}; "
                     f"writes m{own}{kind}, y{own}; }}")
    return lines


def kept_under_faults(count: int, targets: list[str], ends: bool) -> list[str]:
    last = f"y{count - 1}"
    sound = " & ".join(f"!faulty({target})" for target in targets)
    kept = [f"G ({last} -> y0)", f"G ({last} -> X {last})", "order -> F y0",
            f"(order & G ({sound})) -> F {last}", f"!order -> G !{last}",
            f"(G ({sound})) -> F G (y0 = {last})", f"!{last} W y0"]
    if ends:
        kept += [f"order -> F G {last}", f"F G (y0 = {last})"]
    return kept


def flooding_design(seed: int, agreeing: bool = False) -> str:
    """With `agreeing`, all must also rise at once, which none can ensure."""
    random = Random(seed)
    count = 2 if agreeing else random.choice([2, 2, 3])
    fault = random.choice(FAULTS[2:] if agreeing else FAULTS)
    letter = "p" if fault == "crash" else "m"
    targets = [f"{letter}{own}" for own in range(count)]
    budget = ""
    if not agreeing and random.random() < 0.3:
        budget = f"at most {random.randint(1, count)} of "
    kept = kept_under_faults(count, targets, "temporary" in fault)
    guarantees = ["!order -> G !y0", *random.sample(kept, 3)]
    if agreeing:
        guarantees.append("G (y0 = y1)")
    everybody = " & ".join(f"y{own}" for own in range(count))
    lines = [f"// seed {seed}", "input order, ready;",
             *processes(random, count), f"guarantee order -> F ({everybody});"]
    if random.random() < 0.3:
        lines.append(f"guarantee G[0..{random.randint(1, 5)}] !y0;")
    if not agreeing and random.random() < 0.5:
        lines.append(f"assume {random.choice(['G F', 'G', 'F G'])} ready;")
    word, _, duration = fault.partition(" ")
    lines += ["scenario cut {",
              f"  fault {word} {budget}{', '.join(targets)} {duration};",
              "  tolerance none;",
              *(f"  guarantee {guarantee};" for guarantee in guarantees), "}"]
    return "\n".join(lines) + "\n"
