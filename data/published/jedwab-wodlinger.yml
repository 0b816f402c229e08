# Figures from J. Jedwab and J. Wodlinger, The deficiency of Costas arrays (September 2014 preprint).
format_version: 1

table_3: {1: 0, 2: 0, 4: 1, 6: 4, 10: 12, 12: 21, 16: 37, 18: 48, 22: 72, 28: 121, 30: 140, 36: 209, 40: 253}
table_6: {2: 0, 3: 2, 4: 1, 6: 3, 7: 6, 8: 6, 10: 7, 12: 9, 15: 14, 16: 13, 18: 15, 22: 19, 26: 24, 28: 25}

# Section 4: how many classes have a deficiency, and how many of them a construction gives.
welch_spikes:
  - {order: 16, deficiency: 37, classes: 40, constructed: 36}
golomb_rickard_spikes:
  - {order: 15, deficiency: 14, classes: 3, constructed: 3}
  - {order: 16, deficiency: 13, classes: 16, constructed: 16}
exceptional: {18: 35, 22: 83}  # The deficiency of the outlying bar, by order.
beside_welch: {order: 22, deficiency: 72, classes: 1}  # The classes in that Welch spike that are not Welch.

# What the paper's figures plot. The site draws them again from its own data.
figures:
  - {number: Figure 4, kind: range, construction: golomb, first: 2, last: 39}
  - {number: Figure 5, kind: range, first: 2, last: 29}
  - {number: Figure 8, kind: histogram, orders: [15, 16]}
  - {number: Figure 9, kind: histogram, orders: [18, 22]}
