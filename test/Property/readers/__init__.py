"""Parsers for what the compiler emits."""
