"""`costas build` and `costas serve`: options in, messages out."""
