"""A package, so that the browser closes after these tests: its driver holds the event loop."""
