# Published counts from exhaustive enumeration, to compare with; no result is ever taken from here.
# Sources: OEIS A008404 (arrays) and A001441 (classes); Dorado Yacumal and Muñoz Paz (2012), Table C.1.
format_version: 1
orders:
  1: {arrays: 1, classes: 1}
  2: {arrays: 2, classes: 1}
  3: {arrays: 4, classes: 1, symmetric_classes: 1}
  4: {arrays: 12, classes: 2, symmetric_classes: 1}
  5: {arrays: 40, classes: 6, symmetric_classes: 2}
  6: {arrays: 116, classes: 17, symmetric_classes: 5}
  7: {arrays: 200, classes: 30, symmetric_classes: 10}
  8: {arrays: 444, classes: 60, symmetric_classes: 9}
  9: {arrays: 760, classes: 100, symmetric_classes: 10}
  10: {arrays: 2160, classes: 277, symmetric_classes: 14}
  11: {arrays: 4368, classes: 555, symmetric_classes: 18}
  12: {arrays: 7852, classes: 990, symmetric_classes: 17}
  13: {arrays: 12828, classes: 1616, symmetric_classes: 25}
  14: {arrays: 17252, classes: 2168, symmetric_classes: 23}
  15: {arrays: 19612, classes: 2467, symmetric_classes: 31}
  16: {arrays: 21104, classes: 2648, symmetric_classes: 20}
  17: {arrays: 18276, classes: 2294, symmetric_classes: 19}
  18: {arrays: 15096, classes: 1892, symmetric_classes: 10}
  19: {arrays: 10240, classes: 1283, symmetric_classes: 6}
  20: {arrays: 6464, classes: 810, symmetric_classes: 4}
  21: {arrays: 3536, classes: 446, symmetric_classes: 8}
  22: {arrays: 2052, classes: 259, symmetric_classes: 5}
  23: {arrays: 872, classes: 114, symmetric_classes: 10}
  24: {arrays: 200, classes: 25, symmetric_classes: 0}
  25: {arrays: 88, classes: 12, symmetric_classes: 2}
  26: {arrays: 56, classes: 8, symmetric_classes: 2}
  27: {arrays: 204, classes: 29, symmetric_classes: 7}
  28: {arrays: 712, classes: 89, symmetric_classes: 0}
  29: {arrays: 164, classes: 23, symmetric_classes: 5}
