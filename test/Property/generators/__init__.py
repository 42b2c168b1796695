"""Random cases, each from a seed."""
