"""What `make bench` runs. Each speed is a ratio to a baseline that is timed in the same run."""
