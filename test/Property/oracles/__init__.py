"""Answers by brute force, with no code of the compiler."""
