"""The machinery of a build: what its results depend on, where they are kept, and the processes that compute them."""
