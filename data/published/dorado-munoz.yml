# Worked examples from Y. P. Dorado Yacumal and F. Muñoz Paz, Arreglos Costas, thesis, Universidad del Cauca (2012).
# They are copied without correction from machine-extracted text, so a wrong entry may be the extraction's.
format_version: 1

# Welch arrays under the unit (u, v): the permutation, its transpose, or both.
welch:
  Table 2.8:
    - {p: 7, a: 3, u: 1, v: 1, exponential: [3, 2, 6, 4, 5, 1], logarithmic: [6, 2, 1, 4, 5, 3]}
    - {p: 7, a: 3, u: 1, v: 2, exponential: [6, 4, 5, 1, 3, 2], logarithmic: [4, 6, 5, 2, 3, 1]}
    - {p: 7, a: 3, u: 1, v: 3, exponential: [2, 6, 4, 5, 1, 3], logarithmic: [5, 1, 6, 3, 4, 2]}
    - {p: 7, a: 3, u: 1, v: 4, exponential: [5, 1, 3, 2, 6, 4], logarithmic: [2, 4, 3, 6, 1, 5]}
    - {p: 7, a: 3, u: 1, v: 5, exponential: [1, 3, 2, 6, 4, 5], logarithmic: [1, 3, 2, 5, 6, 4]}
    - {p: 7, a: 3, u: 1, v: 6, exponential: [4, 5, 1, 3, 2, 6], logarithmic: [3, 5, 4, 1, 2, 6]}
    - {p: 7, a: 3, u: 5, v: 1, exponential: [5, 4, 6, 2, 3, 1], logarithmic: [6, 4, 5, 2, 1, 3]}
    - {p: 7, a: 3, u: 5, v: 2, exponential: [3, 1, 5, 4, 6, 2], logarithmic: [2, 6, 1, 4, 3, 5]}
    - {p: 7, a: 3, u: 5, v: 3, exponential: [1, 5, 4, 6, 2, 3], logarithmic: [1, 5, 6, 3, 2, 4]}
    - {p: 7, a: 3, u: 5, v: 4, exponential: [6, 2, 3, 1, 5, 4], logarithmic: [4, 2, 3, 6, 5, 1]}
    - {p: 7, a: 3, u: 5, v: 5, exponential: [4, 6, 2, 3, 1, 5], logarithmic: [5, 3, 4, 1, 6, 2]}
    - {p: 7, a: 3, u: 5, v: 6, exponential: [2, 3, 1, 5, 4, 6], logarithmic: [3, 1, 2, 5, 4, 6]}
  Table 2.9:
    - {p: 7, a: 5, u: 1, v: 1, exponential: [5, 4, 6, 2, 3, 1], logarithmic: [6, 4, 5, 2, 1, 3]}
    - {p: 7, a: 5, u: 1, v: 2, exponential: [3, 1, 5, 4, 6, 2], logarithmic: [2, 6, 1, 4, 3, 5]}
    - {p: 7, a: 5, u: 1, v: 3, exponential: [1, 5, 4, 6, 2, 3], logarithmic: [1, 5, 6, 3, 2, 4]}
    - {p: 7, a: 5, u: 1, v: 4, exponential: [6, 2, 3, 1, 5, 4], logarithmic: [4, 2, 3, 6, 5, 1]}
    - {p: 7, a: 5, u: 1, v: 5, exponential: [4, 6, 2, 3, 1, 5], logarithmic: [5, 3, 4, 1, 6, 2]}
    - {p: 7, a: 5, u: 1, v: 6, exponential: [2, 3, 1, 5, 4, 6], logarithmic: [3, 1, 2, 5, 4, 6]}
    - {p: 7, a: 5, u: 5, v: 1, exponential: [3, 2, 6, 4, 5, 1], logarithmic: [6, 2, 1, 4, 5, 3]}
    - {p: 7, a: 5, u: 5, v: 2, exponential: [6, 4, 5, 1, 3, 2], logarithmic: [4, 6, 5, 2, 3, 1]}
    - {p: 7, a: 5, u: 5, v: 3, exponential: [2, 6, 4, 5, 1, 3], logarithmic: [5, 1, 6, 3, 4, 2]}
    - {p: 7, a: 5, u: 5, v: 4, exponential: [5, 1, 3, 2, 6, 4], logarithmic: [2, 4, 3, 6, 1, 5]}
    - {p: 7, a: 5, u: 5, v: 5, exponential: [1, 3, 2, 6, 4, 5], logarithmic: [1, 3, 2, 5, 6, 4]}
    - {p: 7, a: 5, u: 5, v: 6, exponential: [4, 5, 1, 3, 2, 6], logarithmic: [3, 5, 4, 1, 2, 6]}
  Tables B.1 to B.4:
    - {p: 11, a: 2, u: 1, v: 1, exponential: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
    - {p: 11, a: 6, u: 1, v: 1, exponential: [6, 3, 7, 9, 10, 5, 8, 4, 2, 1]}
    - {p: 11, a: 7, u: 1, v: 1, exponential: [7, 5, 2, 3, 10, 4, 6, 9, 8, 1]}
    - {p: 11, a: 8, u: 1, v: 1, exponential: [8, 9, 6, 4, 10, 3, 2, 5, 7, 1]}
  Tables B.5 and B.6:
    - {p: 11, a: 2, u: 1, v: 1, exponential: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
    - {p: 11, a: 2, u: 1, v: 2, exponential: [4, 8, 5, 10, 9, 7, 3, 6, 1, 2]}
    - {p: 11, a: 2, u: 1, v: 3, exponential: [6, 1, 2, 4, 8, 5, 10, 9, 7, 3]}
    - {p: 11, a: 2, u: 1, v: 4, exponential: [8, 5, 10, 9, 7, 3, 6, 1, 2, 4]}
    - {p: 11, a: 2, u: 1, v: 5, exponential: [10, 9, 7, 3, 6, 1, 2, 4, 8, 5]}
    - {p: 11, a: 2, u: 1, v: 6, exponential: [1, 2, 4, 8, 5, 10, 9, 7, 3, 6]}
    - {p: 11, a: 2, u: 1, v: 7, exponential: [3, 6, 1, 2, 4, 8, 5, 10, 9, 7]}
    - {p: 11, a: 2, u: 1, v: 8, exponential: [5, 10, 9, 7, 3, 6, 1, 2, 4, 8]}
    - {p: 11, a: 2, u: 1, v: 9, exponential: [7, 3, 6, 1, 2, 4, 8, 5, 10, 9]}
    - {p: 11, a: 2, u: 1, v: 10, exponential: [9, 7, 3, 6, 1, 2, 4, 8, 5, 10]}
    - {p: 11, a: 2, u: 3, v: 1, exponential: [7, 5, 2, 3, 10, 4, 6, 9, 8, 1]}
    - {p: 11, a: 2, u: 3, v: 2, exponential: [3, 10, 4, 6, 9, 8, 1, 7, 5, 2]}
    - {p: 11, a: 2, u: 3, v: 3, exponential: [10, 4, 6, 9, 8, 1, 7, 5, 2, 3]}
    - {p: 11, a: 2, u: 3, v: 4, exponential: [6, 9, 8, 1, 7, 5, 2, 3, 10, 4]}
    - {p: 11, a: 2, u: 3, v: 5, exponential: [2, 3, 10, 4, 6, 9, 8, 1, 7, 5]}
    - {p: 11, a: 2, u: 3, v: 6, exponential: [9, 8, 1, 7, 5, 2, 3, 10, 4, 6]}
    - {p: 11, a: 2, u: 3, v: 7, exponential: [5, 2, 3, 10, 4, 6, 9, 8, 1, 7]}
    - {p: 11, a: 2, u: 3, v: 8, exponential: [1, 7, 5, 2, 3, 10, 4, 6, 9, 8]}
    - {p: 11, a: 2, u: 3, v: 9, exponential: [8, 1, 7, 5, 2, 3, 10, 4, 6, 9]}
    - {p: 11, a: 2, u: 3, v: 10, exponential: [4, 6, 9, 8, 1, 7, 5, 2, 3, 10]}
    - {p: 11, a: 2, u: 7, v: 1, exponential: [8, 9, 6, 4, 10, 3, 2, 5, 7, 1]}
    - {p: 11, a: 2, u: 7, v: 2, exponential: [5, 7, 1, 8, 9, 6, 4, 10, 3, 2]}
    - {p: 11, a: 2, u: 7, v: 3, exponential: [2, 5, 7, 1, 8, 9, 6, 4, 10, 3]}
    - {p: 11, a: 2, u: 7, v: 4, exponential: [10, 3, 2, 5, 7, 1, 8, 9, 6, 4]}
    - {p: 11, a: 2, u: 7, v: 5, exponential: [7, 1, 8, 9, 6, 4, 10, 3, 2, 5]}
    - {p: 11, a: 2, u: 7, v: 6, exponential: [4, 10, 3, 2, 5, 7, 1, 8, 9, 6]}
    - {p: 11, a: 2, u: 7, v: 7, exponential: [1, 8, 9, 6, 4, 10, 3, 2, 5, 7]}
    - {p: 11, a: 2, u: 7, v: 8, exponential: [9, 6, 4, 10, 3, 2, 5, 7, 1, 8]}
    - {p: 11, a: 2, u: 7, v: 9, exponential: [6, 4, 10, 3, 2, 5, 7, 1, 8, 9]}
    - {p: 11, a: 2, u: 7, v: 10, exponential: [3, 2, 5, 7, 1, 8, 9, 6, 4, 10]}
    - {p: 11, a: 2, u: 9, v: 1, exponential: [6, 3, 7, 9, 10, 5, 8, 4, 2, 1]}
    - {p: 11, a: 2, u: 9, v: 2, exponential: [1, 6, 3, 7, 9, 10, 5, 8, 4, 2]}
    - {p: 11, a: 2, u: 9, v: 3, exponential: [7, 9, 10, 5, 8, 4, 2, 1, 6, 3]}
    - {p: 11, a: 2, u: 9, v: 4, exponential: [2, 1, 6, 3, 7, 9, 10, 5, 8, 4]}
    - {p: 11, a: 2, u: 9, v: 5, exponential: [8, 4, 2, 1, 6, 3, 7, 9, 10, 5]}
    - {p: 11, a: 2, u: 9, v: 6, exponential: [3, 7, 9, 10, 5, 8, 4, 2, 1, 6]}
    - {p: 11, a: 2, u: 9, v: 7, exponential: [9, 10, 5, 8, 4, 2, 1, 6, 3, 7]}
    - {p: 11, a: 2, u: 9, v: 8, exponential: [4, 2, 1, 6, 3, 7, 9, 10, 5, 8]}
    - {p: 11, a: 2, u: 9, v: 9, exponential: [10, 5, 8, 4, 2, 1, 6, 3, 7, 9]}
    - {p: 11, a: 2, u: 9, v: 10, exponential: [5, 8, 4, 2, 1, 6, 3, 7, 9, 10]}
  Tables B.7 and B.8:  # These print the unit as (v, u).
    - {p: 11, a: 2, u: 1, v: 1, logarithmic: [10, 1, 8, 2, 4, 9, 7, 3, 6, 5]}
    - {p: 11, a: 2, u: 3, v: 1, logarithmic: [10, 3, 4, 6, 2, 7, 1, 9, 8, 5]}
    - {p: 11, a: 2, u: 7, v: 1, logarithmic: [10, 7, 6, 4, 8, 3, 9, 1, 2, 5]}
    - {p: 11, a: 2, u: 9, v: 1, logarithmic: [10, 9, 2, 8, 6, 1, 3, 7, 4, 5]}
    - {p: 11, a: 2, u: 1, v: 2, logarithmic: [9, 10, 7, 1, 3, 8, 6, 2, 5, 4]}
    - {p: 11, a: 2, u: 3, v: 2, logarithmic: [7, 10, 1, 3, 9, 4, 8, 6, 5, 2]}
    - {p: 11, a: 2, u: 7, v: 2, logarithmic: [3, 10, 9, 7, 1, 6, 2, 4, 5, 8]}
    - {p: 11, a: 2, u: 9, v: 2, logarithmic: [1, 10, 3, 9, 7, 2, 4, 8, 5, 6]}
    - {p: 11, a: 2, u: 1, v: 3, logarithmic: [2, 3, 10, 4, 6, 1, 9, 5, 8, 7]}
    - {p: 11, a: 2, u: 3, v: 3, logarithmic: [6, 9, 10, 2, 8, 3, 7, 5, 4, 1]}
    - {p: 11, a: 2, u: 7, v: 3, logarithmic: [4, 1, 10, 8, 2, 7, 3, 5, 6, 9]}
    - {p: 11, a: 2, u: 9, v: 3, logarithmic: [8, 7, 10, 6, 4, 9, 1, 5, 2, 3]}
    - {p: 11, a: 2, u: 1, v: 4, logarithmic: [8, 9, 6, 10, 2, 7, 5, 1, 4, 3]}
    - {p: 11, a: 2, u: 3, v: 4, logarithmic: [4, 7, 8, 10, 6, 1, 5, 3, 2, 9]}
    - {p: 11, a: 2, u: 7, v: 4, logarithmic: [6, 3, 2, 10, 4, 9, 5, 7, 8, 1]}
    - {p: 11, a: 2, u: 9, v: 4, logarithmic: [2, 1, 4, 10, 8, 3, 5, 9, 6, 7]}
    - {p: 11, a: 2, u: 1, v: 5, logarithmic: [6, 7, 4, 8, 10, 5, 3, 9, 2, 1]}
    - {p: 11, a: 2, u: 3, v: 5, logarithmic: [8, 1, 2, 4, 10, 5, 9, 7, 6, 3]}
    - {p: 11, a: 2, u: 7, v: 5, logarithmic: [2, 9, 8, 6, 10, 5, 1, 3, 4, 7]}
    - {p: 11, a: 2, u: 9, v: 5, logarithmic: [4, 3, 6, 2, 10, 5, 7, 1, 8, 9]}
    - {p: 11, a: 2, u: 1, v: 6, logarithmic: [1, 2, 9, 7, 5, 10, 8, 4, 7, 6]}
    - {p: 11, a: 2, u: 3, v: 6, logarithmic: [3, 6, 7, 9, 5, 10, 4, 2, 1, 8]}
    - {p: 11, a: 2, u: 7, v: 6, logarithmic: [7, 4, 3, 1, 5, 10, 6, 8, 9, 2]}
    - {p: 11, a: 2, u: 9, v: 6, logarithmic: [9, 8, 1, 3, 5, 10, 2, 6, 3, 4]}
    - {p: 11, a: 2, u: 1, v: 7, logarithmic: [3, 4, 1, 5, 7, 2, 10, 6, 9, 8]}
    - {p: 11, a: 2, u: 3, v: 7, logarithmic: [9, 2, 3, 5, 1, 6, 10, 8, 7, 4]}
    - {p: 11, a: 2, u: 7, v: 7, logarithmic: [1, 8, 7, 5, 9, 4, 10, 2, 3, 6]}
    - {p: 11, a: 2, u: 9, v: 7, logarithmic: [7, 6, 9, 5, 3, 8, 10, 4, 1, 2]}
    - {p: 11, a: 2, u: 1, v: 8, logarithmic: [7, 8, 5, 9, 1, 6, 4, 10, 3, 2]}
    - {p: 11, a: 2, u: 3, v: 8, logarithmic: [1, 4, 5, 7, 3, 8, 2, 10, 9, 6]}
    - {p: 11, a: 2, u: 7, v: 8, logarithmic: [9, 6, 5, 3, 7, 2, 8, 10, 1, 4]}
    - {p: 11, a: 2, u: 9, v: 8, logarithmic: [3, 2, 5, 1, 9, 4, 6, 10, 7, 8]}
    - {p: 11, a: 2, u: 1, v: 9, logarithmic: [4, 5, 2, 6, 8, 3, 1, 7, 10, 9]}
    - {p: 11, a: 2, u: 3, v: 9, logarithmic: [2, 5, 6, 8, 4, 9, 3, 1, 10, 7]}
    - {p: 11, a: 2, u: 7, v: 9, logarithmic: [8, 5, 4, 2, 6, 1, 7, 9, 10, 3]}
    - {p: 11, a: 2, u: 9, v: 9, logarithmic: [6, 5, 8, 4, 2, 7, 9, 3, 10, 1]}
    - {p: 11, a: 2, u: 1, v: 10, logarithmic: [5, 6, 3, 7, 9, 4, 2, 8, 1, 10]}
    - {p: 11, a: 2, u: 3, v: 10, logarithmic: [5, 8, 9, 1, 7, 2, 6, 4, 3, 10]}
    - {p: 11, a: 2, u: 7, v: 10, logarithmic: [5, 2, 1, 9, 3, 8, 4, 6, 7, 10]}
    - {p: 11, a: 2, u: 9, v: 10, logarithmic: [5, 4, 7, 3, 1, 6, 8, 2, 9, 10]}

# Golomb arrays. In GF(9), the element 3 is x and 8 is 2x + 2.
golomb:
  Examples 2.3.1 and 2.3.2:
    - {q: 9, polynomial: x^2+x+2, a: 3, b: 8, permutation: [6, 3, 2, 4, 5, 1, 7]}
    - {q: 9, polynomial: x^2+x+2, a: 3, b: 3, permutation: [2, 1, 6, 4, 7, 3, 5]}
  Example B.3.1:  # The sets of dots above Tables B.9 to B.18.
    - {q: 11, a: 2, b: 2, permutation: [5, 3, 2, 7, 1, 8, 4, 6, 9]}
    - {q: 11, a: 6, b: 6, permutation: [1, 4, 6, 2, 9, 3, 8, 7, 5]}
    - {q: 11, a: 7, b: 7, permutation: [2, 1, 5, 8, 3, 9, 7, 4, 6]}
    - {q: 11, a: 8, b: 8, permutation: [4, 6, 4, 1, 7, 2, 5, 9, 8]}
    - {q: 11, a: 2, b: 6, permutation: [5, 7, 8, 3, 9, 2, 6, 4, 1]}
    - {q: 11, a: 6, b: 2, permutation: [9, 6, 4, 8, 1, 7, 2, 3, 5]}
    - {q: 11, a: 2, b: 7, permutation: [5, 9, 6, 1, 3, 4, 2, 8, 7]}
    - {q: 11, a: 7, b: 2, permutation: [4, 7, 5, 6, 1, 3, 9, 8, 2]}
    - {q: 11, a: 2, b: 8, permutation: [5, 1, 4, 9, 7, 6, 8, 2, 3]}
    - {q: 11, a: 8, b: 2, permutation: [2, 8, 9, 3, 1, 6, 5, 7, 4]}
    - {q: 11, a: 6, b: 7, permutation: [7, 8, 2, 4, 3, 1, 6, 9, 5]}
    - {q: 11, a: 7, b: 6, permutation: [6, 3, 5, 4, 9, 7, 1, 2, 8]}
    - {q: 11, a: 6, b: 8, permutation: [3, 2, 8, 6, 7, 9, 4, 1, 5]}
    - {q: 11, a: 8, b: 6, permutation: [8, 2, 1, 7, 9, 4, 5, 3, 6]}
    - {q: 11, a: 7, b: 8, permutation: [8, 9, 5, 2, 7, 1, 3, 6, 4]}
    - {q: 11, a: 8, b: 7, permutation: [6, 4, 7, 9, 3, 8, 5, 1, 2]}
  Table B.19:
    - {q: 11, a: 2, b: 2, u: 1, v: 1, permutation: [5, 3, 2, 7, 1, 8, 4, 6, 9]}
    - {q: 11, a: 2, b: 2, u: 1, v: 3, permutation: [5, 9, 6, 1, 3, 4, 2, 8, 7]}
    - {q: 11, a: 2, b: 2, u: 1, v: 7, permutation: [5, 1, 4, 9, 7, 6, 8, 2, 3]}
    - {q: 11, a: 2, b: 2, u: 1, v: 9, permutation: [5, 7, 8, 3, 9, 2, 6, 4, 1]}
    - {q: 11, a: 2, b: 2, u: 3, v: 1, permutation: [4, 7, 5, 6, 1, 3, 9, 8, 2]}
    - {q: 11, a: 2, b: 2, u: 3, v: 3, permutation: [2, 1, 5, 8, 3, 9, 7, 4, 6]}
    - {q: 11, a: 2, b: 2, u: 3, v: 7, permutation: [8, 9, 5, 2, 7, 1, 3, 6, 4]}
    - {q: 11, a: 2, b: 2, u: 3, v: 9, permutation: [6, 3, 5, 4, 9, 7, 1, 2, 8]}
    - {q: 11, a: 2, b: 2, u: 7, v: 1, permutation: [2, 8, 9, 3, 1, 6, 5, 7, 4]}
    - {q: 11, a: 2, b: 2, u: 7, v: 3, permutation: [6, 4, 7, 9, 3, 8, 5, 1, 2]}
    - {q: 11, a: 2, b: 2, u: 7, v: 7, permutation: [4, 6, 3, 1, 7, 2, 5, 9, 8]}
    - {q: 11, a: 2, b: 2, u: 7, v: 9, permutation: [8, 2, 1, 7, 9, 4, 5, 3, 6]}
    - {q: 11, a: 2, b: 2, u: 9, v: 1, permutation: [9, 6, 4, 8, 1, 7, 2, 3, 5]}
    - {q: 11, a: 2, b: 2, u: 9, v: 3, permutation: [7, 8, 2, 4, 3, 1, 6, 9, 5]}
    - {q: 11, a: 2, b: 2, u: 9, v: 7, permutation: [3, 2, 8, 6, 7, 9, 4, 1, 5]}
    - {q: 11, a: 2, b: 2, u: 9, v: 9, permutation: [1, 4, 6, 2, 9, 3, 8, 7, 5]}

# Golomb arrays over GF(11), worked out row by row: the powers a^i, their complements 1 − a^i, and the logarithms
# of those to the base b.
workings:
  Tables 1.9 and 1.10:
    Table 1.9:
      - {row: powers, a: 2, entries: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
      - {row: complements, a: 2, entries: [10, 8, 4, 7, 2, 3, 5, 9, 6]}
      - {row: logarithms, a: 2, b: 2, entries: [5, 3, 2, 7, 1, 8, 4, 6, 9]}
    Table 1.10:
      - {row: powers, a: 2, entries: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
      - {row: powers, a: 8, entries: [8, 9, 6, 4, 10, 3, 2, 5, 7, 1]}
      - {row: complements, a: 2, entries: [10, 8, 4, 7, 2, 3, 5, 9, 6]}
      - {row: logarithms, a: 2, b: 8, entries: [5, 1, 4, 9, 7, 6, 8, 2, 3]}
  Tables B.9 to B.18:
    Table B.9:
      - {row: powers, a: 2, entries: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
      - {row: complements, a: 2, entries: [10, 8, 4, 7, 2, 3, 5, 9, 6]}
      - {row: logarithms, a: 2, b: 2, entries: [5, 3, 2, 7, 1, 8, 4, 6, 9]}
    Table B.10:
      - {row: powers, a: 6, entries: [6, 3, 7, 9, 10, 5, 8, 4, 2, 1]}
      - {row: complements, a: 6, entries: [6, 9, 5, 3, 2, 7, 4, 8, 10]}
      - {row: logarithms, a: 6, b: 6, entries: [1, 4, 6, 2, 9, 3, 8, 7, 5]}
    Table B.11:
      - {row: powers, a: 7, entries: [7, 5, 2, 3, 10, 4, 6, 9, 8, 1]}
      - {row: complements, a: 7, entries: [5, 7, 10, 9, 2, 8, 6, 3, 4]}
      - {row: logarithms, a: 7, b: 7, entries: [2, 1, 5, 8, 3, 9, 7, 4, 6]}
    Table B.12:
      - {row: powers, a: 8, entries: [8, 9, 6, 4, 10, 3, 2, 5, 7, 1]}
      - {row: complements, a: 8, entries: [4, 3, 6, 8, 2, 9, 10, 7, 5]}
      - {row: logarithms, a: 8, b: 8, entries: [4, 6, 3, 1, 7, 2, 5, 9, 8]}
    Table B.13:
      - {row: powers, a: 2, entries: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
      - {row: powers, a: 6, entries: [6, 3, 7, 9, 10, 5, 8, 4, 2, 1]}
      - {row: complements, a: 2, entries: [10, 8, 4, 7, 2, 3, 5, 9, 6]}
      - {row: complements, a: 6, entries: [6, 9, 5, 3, 2, 7, 4, 8, 10]}
      - {row: logarithms, a: 2, b: 6, entries: [5, 7, 8, 3, 9, 2, 6, 4, 1]}
      - {row: logarithms, a: 6, b: 2, entries: [9, 6, 4, 8, 1, 7, 2, 3, 5]}
    Table B.14:
      - {row: powers, a: 2, entries: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
      - {row: powers, a: 7, entries: [7, 5, 2, 3, 10, 4, 6, 9, 8, 1]}
      - {row: complements, a: 2, entries: [10, 8, 4, 7, 2, 3, 5, 9, 6]}
      - {row: complements, a: 7, entries: [5, 7, 10, 9, 2, 8, 6, 3, 4]}
      - {row: logarithms, a: 2, b: 7, entries: [5, 9, 6, 1, 3, 4, 2, 8, 7]}
      - {row: logarithms, a: 7, b: 2, entries: [4, 7, 5, 6, 1, 3, 9, 8, 2]}
    Table B.15:
      - {row: powers, a: 2, entries: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]}
      - {row: powers, a: 8, entries: [8, 9, 6, 4, 10, 3, 2, 5, 7, 1]}
      - {row: complements, a: 2, entries: [10, 8, 4, 7, 2, 3, 5, 9, 6]}
      - {row: complements, a: 8, entries: [4, 3, 6, 8, 2, 9, 10, 7, 5]}
      - {row: logarithms, a: 2, b: 8, entries: [5, 1, 4, 9, 7, 6, 8, 2, 3]}
      - {row: logarithms, a: 8, b: 2, entries: [2, 8, 9, 3, 1, 6, 5, 7, 4]}
    Table B.16:
      - {row: powers, a: 6, entries: [6, 3, 7, 9, 10, 8, 4, 2, 1, 5]}
      - {row: powers, a: 7, entries: [7, 5, 2, 3, 10, 4, 6, 9, 8, 1]}
      - {row: complements, a: 6, entries: [6, 9, 5, 3, 2, 7, 4, 8, 10]}
      - {row: complements, a: 7, entries: [5, 7, 10, 9, 2, 8, 6, 3, 4]}
      - {row: logarithms, a: 6, b: 7, entries: [7, 8, 2, 4, 3, 1, 6, 9, 5]}
      - {row: logarithms, a: 7, b: 6, entries: [6, 3, 5, 4, 9, 7, 1, 2, 8]}
    Table B.17:
      - {row: powers, a: 6, entries: [6, 3, 7, 9, 10, 5, 8, 4, 2, 1]}
      - {row: powers, a: 8, entries: [8, 9, 6, 4, 10, 3, 2, 5, 7, 1]}
      - {row: complements, a: 6, entries: [6, 9, 5, 3, 2, 7, 4, 8, 10]}
      - {row: complements, a: 8, entries: [4, 3, 6, 8, 2, 9, 10, 7, 5]}
      - {row: logarithms, a: 6, b: 8, entries: [3, 2, 8, 6, 7, 9, 4, 1, 5]}
      - {row: logarithms, a: 8, b: 6, entries: [8, 2, 1, 7, 9, 4, 5, 3, 6]}
    Table B.18:
      - {row: powers, a: 7, entries: [7, 5, 2, 3, 10, 4, 6, 9, 8, 1]}
      - {row: powers, a: 8, entries: [8, 9, 6, 4, 10, 3, 2, 5, 7, 1]}
      - {row: complements, a: 7, entries: [5, 7, 10, 9, 2, 8, 6, 3, 4]}
      - {row: complements, a: 8, entries: [4, 3, 6, 8, 2, 9, 10, 7, 5]}
      - {row: logarithms, a: 7, b: 8, entries: [8, 9, 5, 2, 7, 1, 3, 6, 4]}
      - {row: logarithms, a: 8, b: 7, entries: [6, 4, 7, 9, 3, 8, 5, 1, 2]}

# Sums and differences of the elements of a set. In a `half` table, each row begins at the diagonal.
operations:
  Table 1.4:
    set: [[1, 1], [2, 3], [3, 4], [4, 2], [5, 5]]
    entry: column - row
    half: true
    rows:
      - [[0, 0], [1, 2], [2, 3], [3, 1], [4, 4]]
      - [[0, 0], [1, 1], [2, -1], [3, 2]]
      - [[0, 0], [1, -2], [2, 1]]
      - [[0, 0], [1, 3]]
      - [[0, 0]]
  Table 1.7:
    set: [[1, 1], [2, 2], [3, 4], [4, 3], [5, 5]]
    entry: column - row
    half: true
    rows:
      - [[0, 0], [1, 1], [2, 3], [3, 2], [4, 4]]
      - [[0, 0], [1, 2], [2, 1], [3, 3]]
      - [[0, 0], [1, -1], [2, 1]]
      - [[0, 0], [1, 2]]
      - [[0, 0]]
  Table 2.2:
    set: [0, 1, 3, 5, 7]
    entry: row + column
    half: false
    rows:
      - [0, 1, 3, 5, 7]
      - [1, 2, 4, 6, 8]
      - [3, 4, 6, 8, 10]
      - [5, 6, 8, 10, 12]
      - [7, 8, 10, 12, 14]
  Table 2.4:
    set: [0, 1, 3, 5, 7]
    entry: row - column
    half: false
    rows:
      - [0, -1, -3, -5, -7]
      - [1, 0, -2, -2, -6]
      - [3, 2, 0, -2, -4]
      - [5, 4, 2, 0, -2]
      - [7, 6, 4, 2, 0]
  Table 2.5:
    set: [0, 1, 3, 6, 10]
    entry: row - column
    half: false
    rows:
      - [0, -1, -3, -6, -10]
      - [1, 0, -2, -5, -9]
      - [3, 2, 0, -3, -7]
      - [6, 5, 3, 0, -4]
      - [10, 9, 7, 4, 0]
  Table 2.6:
    set: [0, 2, 3, 7, 20, 26]
    entry: row + column
    half: true
    rows:
      - [0, 2, 3, 7, 20, 26]
      - [4, 5, 9, 22, 28]
      - [6, 10, 23, 29]
      - [14, 27, 33]
      - [40, 46]
      - [52]
  Table 2.7:
    set: [[1, 5], [2, 2], [3, 6], [4, 1], [5, 3], [6, 4]]
    entry: column - row
    half: false
    rows:
      - [[0, 0], [1, -3], [2, 1], [3, -4], [4, -2], [5, -1]]
      - [[-1, 3], [0, 0], [1, 4], [2, -1], [3, 1], [4, 2]]
      - [[-2, -1], [-1, -4], [0, 0], [1, -5], [2, -3], [3, -2]]
      - [[-3, 4], [-2, 1], [-1, 5], [0, 0], [1, 2], [2, 3]]
      - [[-4, 2], [-3, -1], [-2, 3], [-1, -2], [0, 0], [1, 1]]
      - [[-5, 1], [-4, -2], [-3, 2], [-2, -3], [-1, -1], [0, 0]]

# Tables 1.5 and 1.8: a permutation, above its difference triangle.
triangles:
  - [[1, 3, 4, 2, 5], [2, 1, -2, 3], [3, -1, 1], [1, 2], [4]]
  - [[1, 2, 4, 3, 5], [1, 2, -1, 2], [3, 1, 1], [2, 3], [4]]

# Tables 1.3 and 1.6: two columns, then the squared length and the slope of the vector between their dots.
segments:
  - permutation: [1, 3, 4, 2, 5]
    rows:
      - [1, 2, 5, "2"]
      - [1, 3, 13, "3/2"]
      - [1, 4, 10, "1/3"]
      - [1, 5, 32, "1"]
      - [2, 3, 2, "1"]
      - [2, 4, 5, "-1/2"]
      - [2, 5, 13, "2/3"]
      - [3, 4, 5, "-2"]
      - [3, 5, 5, "1/2"]
      - [4, 5, 10, "3"]
  - permutation: [1, 2, 4, 3, 5]
    rows:
      - [2, 3, 5, "2"]
      - [2, 4, 5, "1/2"]
      - [3, 5, 5, "1/2"]
      - [4, 5, 5, "2"]

# Tables 2.10 to 2.12: the first to eighth powers of x, 2x + 2 and x again, in GF(9) built on x² + x + 2.
powers:
  - ["x", "2x+1", "2x+2", "2", "2x", "x+2", "x+1", "1"]
  - ["2x+2", "x+2", "x", "2", "x+1", "2x+1", "2x", "1"]
  - ["x", "2x+1", "2x+2", "2", "2x", "x+2", "x+1", "1"]

# Examples 1.3.1 to 1.3.6, less 1.3.4: an array, and what is left as each corner goes. Corners are named with row 1 at the top.
corners:
  - {array: [1, 5, 4, 2, 3], without: {top-left: [4, 3, 1, 2]}}
  - {array: [2, 3, 5, 4, 1], without: {top-right: [1, 2, 4, 3]}}
  - {array: [5, 1, 3, 4, 2], without: {bottom-left: [1, 3, 4, 2]}}
  - {array: [4, 1, 3, 2, 5], without: {bottom-right: [4, 1, 3, 2]}}
  - {p: 7, a: 3, array: [3, 2, 6, 4, 5, 1], without: {top-right: [2, 1, 5, 3, 4]}}
  - p: 11
    a: 2
    array: [2, 4, 8, 5, 10, 9, 7, 3, 6, 1]
    without: {top-right: [1, 3, 7, 4, 9, 8, 6, 2, 5], top-left: [2, 6, 3, 8, 7, 5, 1, 4]}
  - {q: 11, a: 2, b: 2, array: [5, 3, 2, 7, 1, 8, 4, 6, 9], without: {bottom-right: [5, 3, 2, 7, 1, 8, 4, 6]}}
  - {q: 7, a: 3, b: 5, array: [1, 3, 4, 2, 5], without: {top-left: [2, 3, 1, 4]}}

# Example 1.3.4.
shifts: [[5, 4, 6, 2, 3, 1], [4, 6, 2, 3, 1, 5], [6, 2, 3, 1, 5, 4], [2, 3, 1, 5, 4, 6], [3, 1, 5, 4, 6, 2], [1, 5, 4, 6, 2, 3]]

# Sets of integers, with their sum set or difference set where the example lists it.
sets:
  Example 2.1.1: {set: [0, 1, 3, 5, 7], sums: [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14]}
  Example 2.1.2: {set: [0, 1, 3, 5, 7], differences: [-7, -6, -5, -4, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7]}
  Example 2.1.3: {set: [0, 1, 3, 6, 10]}
  Example 2.1.4: {set: [0, 2, 3, 7, 20, 26]}

# Theorems 2.3.1 and 2.3.2: k runs from 1 to q − 2 in the statements, and to q − 1 in the proof.
last_exponent_below_q: {statement: 2, proof: 1}

# Table C.1: arrays, classes and symmetric classes, where it gives them.
counts:
  1: [1, 1, null]
  2: [2, 1, null]
  3: [4, 1, 1]
  4: [12, 2, 1]
  5: [40, 6, 2]
  6: [116, 17, 5]
  7: [200, 30, 10]
  8: [444, 60, 9]
  9: [760, 100, 10]
  10: [2160, 277, 14]
  11: [4368, 555, 18]
  12: [7852, 990, 17]
  13: [12828, 1616, 25]
  14: [17252, 2168, 23]
  15: [19612, 2467, 31]
  16: [21104, 2648, 20]
  17: [18276, 2294, 19]
  18: [15096, 1892, 10]
  19: [10240, 1283, 6]
  20: [6464, 810, 4]
  21: [3536, 446, 8]
  22: [2052, 259, 5]
  23: [872, 114, 10]
  24: [200, 25, 0]
  25: [88, 12, 2]
  26: [56, 8, 2]
  27: [204, 29, 7]
  28: [712, null, null]
  29: [164, null, null]
