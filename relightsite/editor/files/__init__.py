"""Changes to the curator's files: one value at a time, whole or not at all, and undoable."""
