"""A frozen description of what is there, with no type name, and the states that it can be put in."""
