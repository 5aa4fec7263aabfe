"""A dialect as a page has changed it. The page holds the changes, and sends them with each request.

So the server keeps nothing, and a restart loses nothing. Nor does it trust them: they pass only as
plain data, which can name no file and no plugin.
"""
