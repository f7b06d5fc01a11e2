"""How water lifts the ground or comes out of it, and how clay fails under a cut."""
