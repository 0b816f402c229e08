"""The sections of the site, one to a file. The addresses chosen here are public, and do not change."""
