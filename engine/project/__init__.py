"""The project: its model, what is checked across its keys, and editing its file."""
