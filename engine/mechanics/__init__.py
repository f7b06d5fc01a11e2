"""The mechanisms. Each module has its formulas as functions of numbers, and applies them to a section."""
