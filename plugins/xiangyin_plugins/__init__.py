"""The built-in plugins. Reach them by their registered names: these modules are not public API."""
