"""A module for each mechanism. It takes geometry, and returns quantities for a structure to put on its sheet."""
