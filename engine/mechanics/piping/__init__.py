"""How seepage washes soil out: along a contact, under a roof, or into a coarser soil."""
