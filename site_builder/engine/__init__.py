"""Steps, their cache, the workers that run them, and replacing the output. Nothing here knows of Costas arrays."""
