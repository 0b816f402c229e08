"""catalogue.yml: what it may say, and reading it."""
