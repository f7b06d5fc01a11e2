"""Lines and outlines from survey files: tables of offsets and levels, and layers of drawings."""
