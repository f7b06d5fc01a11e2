"""The loads on a rigid body or a floor, and its equilibrium under them."""
