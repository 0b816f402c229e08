# The most disjoint Costas arrays of each order, to compare with; no result is ever taken from here.
# Source: Dinitz, Östergård and Stinson, "Packing Costas arrays", arXiv:1102.1332. Order 13's is a lower bound.
format_version: 1
disjoint: {1: 1, 2: 2, 3: 2, 4: 4, 5: 4, 6: 6, 7: 6, 8: 8, 9: 8, 10: 10, 11: 10, 12: 12, 13: 11}
