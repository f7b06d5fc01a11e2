"""The heads in a section, behind one interface: from the solver, from flow in series, or under a sealed floor."""
