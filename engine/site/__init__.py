"""Soils, the ground that they form, and load cases: what any structure stands in."""
