# Single arrays cited from the literature, all written 1-based.
format_version: 1

# No construction known to their sources gives these. The catalogue works out for itself whether one of its own does.
sporadic:
  - name: The order-18 deficiency outlier
    permutation: [7, 17, 15, 16, 2, 11, 8, 13, 5, 1, 12, 18, 3, 10, 4, 6, 14, 9]
    source: &deficiency Jedwab and Wodlinger (2014), Section 4
    reference: jedwab-wodlinger-2014
  - name: The first order-22 deficiency outlier
    permutation: [1, 13, 7, 10, 20, 15, 6, 22, 14, 18, 16, 17, 5, 11, 8, 21, 3, 12, 19, 4, 9, 2]
    source: *deficiency
    reference: jedwab-wodlinger-2014
  - name: The second order-22 deficiency outlier
    permutation: [2, 1, 13, 7, 10, 20, 15, 6, 22, 14, 18, 16, 17, 5, 11, 8, 21, 3, 12, 19, 4, 9]
    source: *deficiency
    reference: jedwab-wodlinger-2014
  - name: The third order-22 deficiency outlier
    permutation: [5, 15, 4, 7, 21, 3, 19, 14, 1, 16, 9, 22, 2, 10, 6, 11, 13, 20, 18, 17, 8, 12]
    source: *deficiency
    reference: jedwab-wodlinger-2014
  - name: A sporadic array of order 26
    permutation: [6, 9, 21, 17, 19, 16, 5, 26, 14, 20, 7, 11, 3, 1, 10, 25, 15, 22, 4, 24, 23, 8, 2, 12, 13, 18]
    source: OEIS A008404
    reference: oeis-a008404
  - name: The sporadic array of order 27
    permutation: [11, 10, 4, 24, 7, 23, 3, 18, 21, 9, 26, 16, 5, 1, 15, 27, 2, 25, 17, 22, 19, 6, 8, 12, 20, 13, 14]
    source: Drakakis and others (2008), who found it
    reference: drakakis-2008-order-27

on_the_air:
  - {name: FT8's sync pattern, permutation: [4, 2, 5, 1, 7, 6, 3], source: The FT8 amateur radio mode}
  - {name: JS8's sync pattern, permutation: [5, 3, 6, 7, 2, 4, 1], source: The JS8 amateur radio mode}
  - {name: FT4's first sync pattern, permutation: [1, 2, 4, 3], source: &ft4 The FT4 amateur radio mode}
  - {name: FT4's second sync pattern, permutation: [2, 1, 3, 4], source: *ft4}
  - {name: FT4's third sync pattern, permutation: [3, 4, 2, 1], source: *ft4}
  - {name: FT4's fourth sync pattern, permutation: [4, 3, 1, 2], source: *ft4}
