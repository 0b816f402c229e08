"""An example plugin package for Costas Atlas."""
