"""What needs only the arrays themselves: the Costas check, symmetry, corners, labels and correlation."""
