"""Water that flows over a structure."""
