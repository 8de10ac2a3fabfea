"""Writes encoded objects in other tools' formats. `exporting` chooses among them."""
