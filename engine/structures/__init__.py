"""A folder for each structure type. A type is a template: it builds a section from its inputs, and draws it."""
