"""Built-in families: sets of permutations whose cross-correlation is measured as a whole."""
