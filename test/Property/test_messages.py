"""What is refuted with messages is refuted at every width."""

import unittest
from copy import deepcopy
from random import Random

from generators.generator import seeds
from generators.typed_generator import (carriers, random_messages,
                                        random_symmetric, random_typed,
                                        with_links)
from models.terms import BOOL, MESSAGE, span
from oracles.replay import is_proof
from oracles.system_oracle import verdict
from programs import accepts, search


def senders(system):
    return [p for p in system.processes
            if any(system.types.get(name) is MESSAGE for name in p.outputs())]


def verdict_with_messages(system, depth):
    """Where lies keep the oracle from playing with whole views, it plays with a
    type that has a value for silence and each view that is heard in time."""
    assert depth == 3
    if exact := verdict(system, depth):
        return exact
    views = 1
    for sender in senders(system):
        own = 2 ** len(system.observed())
        for name in sender.reads:
            if name not in system.inputs:
                return None
            own *= len(system.types.get(name, BOOL).values)
        views = max(views, own)
    messages = [name for name, own in system.types.items() if own is MESSAGE]
    return verdict(with_links(system, span(0, 2 + views), messages), depth)


class MessageTest(unittest.TestCase):
    def test_bounded_files(self):
        compared = []
        for case in map(random_messages, seeds(80)):
            with self.subTest(seed=case.seed):
                reply, proof = search(str(case))
                self.assertNotEqual(reply["verdict"], "UNKNOWN", str(case))
                if truth := verdict_with_messages(case.system, case.depth):
                    self.assertEqual(reply["verdict"], truth, str(case))
                    compared.append(truth)
                if proof:
                    self.assertTrue(accepts(str(case), proof), str(case))
                    self.check_finite_type(case)
        self.assertGreater(len(compared), 0.6 * len(seeds(80)))
        self.assertEqual(len(set(compared)), 2)

    def check_finite_type(self, case):
        size = Random(case.seed).choice([2, 2, 3, 5])
        finite = with_links(case.system, span(0, size), carriers(case.system))
        self.assertNotEqual(verdict(finite, case.depth), "REALIZABLE",
                            str(finite))
        self.assertEqual(search(str(finite))[0]["verdict"], "UNREALIZABLE",
                         str(finite))

    def test_changed_views(self):
        """A sender reads another input on one run. The checker accepts that
        only if the oracle finds that the runs still defeat every system."""
        refusals = 0
        # In 3294, a fault with a budget of 0 must take no name from another.
        for seed in [*seeds(60), 3294]:
            case = random_messages(seed, values=False)
            proof = search(str(case))[1]
            if not proof or len(proof["runs"]) < 2:
                continue
            self.assertTrue(is_proof(case.system, proof), f"{case}{proof}")
            heard = {name for p in senders(case.system) for name in p.reads}
            for name in sorted(heard.intersection(case.system.inputs)):
                changed = deepcopy(proof)
                choices = Random(seed).choice(changed["runs"])["choices"]
                steps = choices.setdefault(name, [])
                steps[:1] = [int(steps[:1] != [1])]
                stands = is_proof(case.system, changed)
                self.assertEqual(accepts(str(case), changed), stands,
                                 f"{case}{changed}")
                refusals += not stands
        self.assertGreater(refusals, len(seeds(60)) // 10)

    def test_any_width(self):
        answers = set()
        for seed in seeds(100):
            case = (random_typed if seed % 4 else random_symmetric)(seed)
            reply = search(str(case))[0]
            if reply["any_width"] is None:
                continue
            names = reply.get("narrow_links", carriers(case.system))
            wide = with_links(case.system, MESSAGE, names)
            if truth := verdict_with_messages(wide, case.depth):
                self.assertEqual(reply["any_width"], truth == "UNREALIZABLE",
                                 str(case))
                answers.add(reply["any_width"])
        self.assertEqual(answers, {True, False})
