"""Procedural objects and a renderer for them: the demo, the starter site and the tests."""
