"""Plugin types, their discovery through entry points, and the guarded calls that run them."""
