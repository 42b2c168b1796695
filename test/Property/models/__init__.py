"""Specifications, systems and environments, as data."""
