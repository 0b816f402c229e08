"""The maintainers' programs, which write `data/` and the API page. Each has a `make` target."""
