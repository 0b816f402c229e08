# Tables III, IV and V as printed in R. Liu and Q. Wang, arXiv:2506.12559v1 (2025).
format_version: 1

# The greatest cross-correlation of each family. Table V counts each member's own sidelobes.
maxima:
  5: {welch: 2, power: 2, power-welch: 3}
  7: {welch: 2, welch-both: 3, power: 2, power-welch: 3}
  11: {welch: 3, welch-both: 5, power: 3, power-welch: 4}
  13: {welch: 6, welch-both: 6, power: 6, power-welch: 6}
  17: {welch: 8, welch-both: 8, power: 8, power-welch: 8}
  19: {welch: 6, welch-both: 6, power: 6, power-welch: 6}
  23: {welch: 4, welch-both: 7, power: 6, power-welch: 6}
  29: {welch: 14, welch-both: 14, power: 14, power-welch: 14}
  31: {welch: 10, welch-both: 10, power: 10, power-welch: 10}
  37: {welch: 18, welch-both: 18, power: 18, power-welch: 18}
  41: {welch: 20, welch-both: 20, power: 20, power-welch: 20}
  43: {welch: 14, welch-both: 14, power: 14, power-welch: 14}
  47: {welch: 5, welch-both: 9, power: 8, power-welch: 8}
  53: {welch: 26, welch-both: 26, power: 26, power-welch: 26}
  59: {welch: 5, welch-both: 9, power: 12, power-welch: 12}
  61: {welch: 30, welch-both: 30, power: 30, power-welch: 30}
  67: {welch: 22, welch-both: 22, power: 22, power-welch: 22}
  71: {welch: 14, welch-both: 14, power: 14, power-welch: 14}
  73: {welch: 36, welch-both: 36, power: 36, power-welch: 36}
  79: {welch: 26, welch-both: 26, power: 26, power-welch: 26}
  83: {welch: 5, welch-both: 8, power: 9, power-welch: 9}
  89: {welch: 44, welch-both: 44, power: 44, power-welch: 44}
  97: {welch: 48, welch-both: 48, power: 48, power-welch: 48}
  101: {welch: 50, welch-both: 50, power: 50, power-welch: 50}
  103: {welch: 34, welch-both: 34, power: 34, power-welch: 34}
  107: {welch: 5, welch-both: 8, power: 10, power-welch: 10}
  109: {welch: 54, welch-both: 54, power: 54, power-welch: 54}
  113: {welch: 56, welch-both: 56, power: 56, power-welch: 56}
  127: {welch: 42, welch-both: 42, power: 42, power-welch: 42}
  131: {welch: 26, welch-both: 26, power: 26, power-welch: 26}
  137: {welch: 68, welch-both: 68, power: 68, power-welch: 68}
  139: {welch: 46, welch-both: 46, power: 46, power-welch: 46}
  149: {welch: 74, welch-both: 74, power: 74, power-welch: 74}
  151: {welch: 50, welch-both: 50, power: 50, power-welch: 50}
  157: {welch: 78, welch-both: 78, power: 78, power-welch: 78}
  163: {welch: 54, welch-both: 54, power: 54, power-welch: 54}
  167: {welch: 6, welch-both: 11, power: 12, power-welch: 12}
  173: {welch: 86, welch-both: 86, power: 86, power-welch: 86}
  179: {welch: 6, welch-both: 10, power: 10, power-welch: 11}
  181: {welch: 90, welch-both: 90, power: 90, power-welch: 90}
  191: {welch: 38, welch-both: 38, power: 38, power-welch: 38}
  193: {welch: 96, welch-both: 96, power: 96, power-welch: 96}
  197: {welch: 98, welch-both: 98, power: 98, power-welch: 98}
  199: {welch: 66, welch-both: 66, power: 66, power-welch: 66}
  211: {welch: 70, welch-both: 70, power: 70, power-welch: 70}
  223: {welch: 74, welch-both: 74, power: 74, power-welch: 74}
  227: {welch: 6, welch-both: 11, power: 10, power-welch: 10}
  229: {welch: 114, welch-both: 114, power: 114, power-welch: 114}
  233: {welch: 116, welch-both: 116, power: 116, power-welch: 116}
  239: {welch: 34, welch-both: 34, power: 34, power-welch: 34}
  241: {welch: 120, welch-both: 120, power: 120, power-welch: 120}
  251: {welch: 50, welch-both: 50, power: 50, power-welch: 50}
  257: {welch: 128, welch-both: 128, power: 128, power-welch: 128}
  263: {welch: 7, welch-both: 11, power: 12, power-welch: 12}
  269: {welch: 134, welch-both: 134, power: 134, power-welch: 134}
  271: {welch: 90, welch-both: 90, power: 90, power-welch: 90}
  277: {welch: 138, welch-both: 138, power: 138, power-welch: 138}

table_4:
  19: {alpha: 2, bound: 17}
  29: {alpha: 2, bound: 23}
  37: {alpha: 2, bound: 28}
  53: {alpha: 2, bound: 37}
  59: {alpha: 2, bound: 40}
  61: {alpha: 2, bound: 41}
  67: {alpha: 2, bound: 44}
  83: {alpha: 2, bound: 52}
  89: {alpha: 3, bound: 87}
  101: {alpha: 2, bound: 60}
  107: {alpha: 2, bound: 63}
  113: {alpha: 3, bound: 105}
  127: {alpha: 3, bound: 115}
  131: {alpha: 2, bound: 74}
  137: {alpha: 3, bound: 122}
  139: {alpha: 2, bound: 78}
  149: {alpha: 2, bound: 82}
  163: {alpha: 2, bound: 55}
  173: {alpha: 2, bound: 93}
  179: {alpha: 2, bound: 95}
  181: {alpha: 2, bound: 96}
  197: {alpha: 2, bound: 103}
  199: {alpha: 3, bound: 165}
  211: {alpha: 2, bound: 109}
  223: {alpha: 3, bound: 181}
  227: {alpha: 2, bound: 116}
  233: {alpha: 3, bound: 187}
  257: {alpha: 3, bound: 203}
  269: {alpha: 2, bound: 134}
