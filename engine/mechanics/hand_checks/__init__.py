"""Exact and hand solutions, which the report sets beside the solver's figures."""
