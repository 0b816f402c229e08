"""Built-in analysis plugins, one to a file."""
