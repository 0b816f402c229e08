"""Built-in generator and family plugins, one construction to a file."""
