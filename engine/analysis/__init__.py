"""The one engine: from a section to its heads, and to the mechanisms that its parts call for."""
