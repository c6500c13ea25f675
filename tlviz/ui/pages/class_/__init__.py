"""The Class page. Its route is a keyword of Python, so its folder has an underscore."""
