"""A stream of tokens, for parsers by recursive descent."""

END = "the end"


class TokenReader:
    def __init__(self, tokens: list[str]) -> None:
        # The next one is last.
        self.tokens = [END, *reversed(tokens)]

    def accept(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def expect(self, *tokens: str) -> None:
        for token in tokens:
            if not self.accept(token):
                raise ValueError(f"expected {token}, not {self.tokens[-1]}")
