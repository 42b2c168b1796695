"""The same .cle file under other names."""

import re
from random import Random
from string import ascii_lowercase

NAME = r"[A-Za-z_][A-Za-z0-9_]*"
MEMBER = rf"\b({NAME})((?:\[[^]]*\])+)"
LIST = (r"\b(?:input|reads|writes|broadcasts|symmetric|fault)\b[^;]*;"
        r"|\bexists\b.*?(?<!\.)\.(?!\.)")
# More than any index, so that one number can stand for several.
BASE = 1000


def declared(arch: str) -> list[str]:
    """The signals and processes in the text of -emit=arch, in its order. Those
    in quotes are named after others."""
    return list(dict.fromkeys(re.findall(
        rf"^(?:input|output|link|process) ({NAME}(?:\[\d+\])*)", arch,
        re.MULTILINE)))


def stem(name: str) -> str:
    return name.partition("[")[0]


def subscripts(text: str) -> list[str]:
    return re.findall(r"\[([^]]*)\]", text)


def packed(indices: list[str]) -> str:
    return " + ".join(f"({index}) * {BASE ** place}"
                      for place, index in enumerate(indices))


class Renamer:
    def __init__(self, text: str, names: list[str], random: Random) -> None:
        self.text = re.sub(r"//.*|/\*(?s:.*?)\*/", "", text)
        self.random = random
        self.names = names
        self.taken = set(re.findall(NAME, self.text))
        self.families: dict[str, dict[str, str]] = {}

    def fresh(self) -> str:
        """Letters alone, with a j or a q to keep clear of the keywords."""
        while True:
            letters = self.random.choices(ascii_lowercase,
                                          k=self.random.randint(0, 11))
            letters.insert(self.random.randint(0, len(letters)),
                           self.random.choice("jq"))
            if (name := "".join(letters)) not in self.taken:
                self.taken.add(name)
                return name

    def with_new_stems(self) -> str:
        new = {old: self.fresh()
               for old in dict.fromkeys(map(stem, self.names))}
        return re.sub(rf"\bscenario\s+{NAME}|{NAME}",
                      lambda word: new.get(word[0], word[0]), self.text)

    def without_families(self) -> str:
        """Each member gets a name of its own, and x[i] becomes a choice among
        them, which the front end makes as it expands. It sees no wire in a
        choice, so a file in formula form must have literal subscripts."""
        for name in self.names:
            if name != stem(name):
                self.families.setdefault(stem(name), {})[name] = self.fresh()
        self.text = re.sub(
            MEMBER, lambda literal: self.families.get(literal[1], {}).get(
                literal[0], literal[0]), self.text)
        for pattern, rewrite in [
                (LIST, self.in_list),
                (rf"(?<=\bcount\(){MEMBER}(?=\))", self.item),
                (rf"\bprocess\s+{MEMBER}(\s*\{{[^{{}}]*\}})", self.process),
                (rf"\b(correct|faulty)\({MEMBER}\)", self.atom),
                (MEMBER, self.term)]:
            self.text = re.sub(pattern, rewrite, self.text, flags=re.DOTALL)
        return self.with_new_stems()

    def arms(self, family: str, indices: list[str]) -> list[tuple[str, str]]:
        """For each member, when `indices` mean it, and its new name."""
        return [(f"{packed(indices)} = {packed(subscripts(old))}", new)
                for old, new in self.families[family].items()]

    def ranged(self, family: str,
               written: str) -> tuple[str, list[tuple[str, str]]]:
        """As `arms`, after the loops that stand for the ranges."""
        loops, indices = "", subscripts(written)
        for position, index in enumerate(indices):
            if ".." in index:
                indices[position] = self.fresh()
                loops += f"for ({indices[position]} in {index}) "
        return loops, self.arms(family, indices)

    def in_list(self, statement: re.Match[str]) -> str:
        return re.sub(rf"{MEMBER}(?:\s*->\s*{MEMBER})?(\s*:[^,;]*)?", self.item,
                      statement[0])

    def item(self, found: re.Match[str]) -> str:
        if found[1] not in self.families:
            return found[0]
        reader, written, typed = found.groups()[2:] or (None, None, None)
        loops, arms = self.ranged(found[1], found[2])
        if reader:
            inner, readers = self.ranged(reader, written or "")
            # A pair of a process with itself is allowed only in a range.
            return loops + inner + " else ".join(
                f"if ({one} & {other}) {source} -> {target}"
                for one, source in arms for other, target in readers
                if source != target)
        return loops + " else ".join(f"if ({when}) {name}{typed or ''}"
                                     for when, name in arms)

    def process(self, found: re.Match[str]) -> str:
        if found[1] not in self.families:
            return found[0]
        return " else ".join(
            f"if ({when}) process {name}{found[3]}"
            for when, name in self.arms(found[1], subscripts(found[2])))

    def choice(self, family: str, written: str, form: str) -> str:
        *arms, (_, last) = self.arms(family, subscripts(written))
        return "(" + "".join(f"{when} ? {form.format(name)} : "
                             for when, name in arms) + form.format(last) + ")"

    def atom(self, found: re.Match[str]) -> str:
        if found[2] not in self.families:
            return found[0]
        return self.choice(found[2], found[3], found[1] + "({})")

    def term(self, found: re.Match[str]) -> str:
        if found[1] not in self.families:
            return found[0]
        return self.choice(found[1], found[2], "{}")
