"""The solver's reference problems and their known answers. Tests, benchmarks and docs/generate.py share them."""
