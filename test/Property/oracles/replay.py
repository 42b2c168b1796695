"""Decides whether any system survives just the runs of a finite certificate."""

from typing import Any

from models.system_model import Fault, FaultScenario, System
from oracles.oracle import every_table_loses
from oracles.system_oracle import FaultyPlay, contract

# No sender writes these. Their messages count from 1.
CONSTANT_MESSAGES = {"silence": 0, "noise": -1}


def scenario_of(system: System, run: Any) -> FaultScenario:
    return next(s for s in system.all_scenarios() if s.name == run["scenario"])


def pick_of(system: System, run: Any) -> dict[str, Fault]:
    scenario = scenario_of(system, run)
    return {target: fault for fault in scenario.faults
            for target in fault.targets if not fault.is_picking()
            or any(run["choices"].get(scenario.pick_bit(target, fault), []))}


class Replay(FaultyPlay):
    """The environment follows `run`, of a system whose signals are Booleans and
    messages. Only the table is open."""

    def __init__(self, system: System, proof: Any, run: Any,
                 messages: dict[Any, int]) -> None:
        super().__init__(system, pick_of(system, run), proof["depth"], messages)
        self.system, self.proof, self.run = system, proof, run

    def level(self, name: str, step: int) -> int:
        return self.given(name, step)

    def given(self, name: str, step: int) -> int:
        steps = self.run["choices"].get(name, [])
        choice = steps[step] if step < len(steps) else 0
        if not isinstance(choice, dict):
            return CONSTANT_MESSAGES.get(choice, choice)
        other = Replay(self.system, self.proof,
                       self.proof["runs"][choice["run"] - 1], self.messages)
        other.script, other.choices, other.table = (self.script, self.choices,
                                                    self.table)
        step -= choice.get("delay", 0)
        copied = other.value(choice["copy"], step) if step >= 0 else 0
        return not copied if choice.get("inverted") else copied


def is_proof(system: System, proof: Any) -> bool:
    messages: dict[Any, int] = {}
    return every_table_loses(
        (Replay(system, proof, run, messages),
         *contract(system, scenario_of(system, run))) for run in proof["runs"])
