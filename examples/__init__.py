"""Worked projects. They are installed too, for the workbench to start from."""
