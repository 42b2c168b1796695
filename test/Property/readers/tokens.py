"""A stream of tokens, for parsers by recursive descent."""

from abc import ABC, abstractmethod

from models.model import Formula

END = "the end"


class TokenReader(ABC):
    def __init__(self, tokens: list[str]) -> None:
        # The next one is last.
        self.tokens = [END, *reversed(tokens)]

    def accept(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def expect(self, *tokens: str) -> None:
        for token in tokens:
            if not self.accept(token):
                raise ValueError(f"expected {token}, not {self.tokens[-1]}")

    @abstractmethod
    def formula(self, least: int = 0) -> Formula:
        """Reads up to an operator that binds more loosely than `least`."""

    def bracketed(self, opener: str, complaint: str) -> Formula:
        """The formula after the token `opener`, which must be a bracket."""
        if opener != "(":
            raise ValueError(complaint)
        inner = self.formula()
        self.expect(")")
        return inner
