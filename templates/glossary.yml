# Each term explains itself where a page uses it, and has an entry on the glossary page.
ambiguity function: How well a signal matches a copy that is delayed and shifted in frequency, from 0 to 1. It is what a radar's matched filter puts out.
analysis: A plugin that measures an array, such as its deficiency. It gives one or more named values, its fields, by which classes can be filtered and sorted.
anti-reflective: An array whose right half is its left half upside down. Every exponential Welch array is one. Also called glide symmetry.
canonical member: The lexicographically least array of a class.
class: An array together with its images under the 8 symmetries of the square. Past order 2 it holds 8 arrays, or 4 if they are symmetric about a diagonal.
complete: The catalogue holds as many classes as the published exhaustive count, or its own exhaustive search covers the order.
construction: A rule that makes Costas arrays from a finite field. It is guaranteed if a theorem vouches for its arrays, and tested if each must be checked.
Costas array: A square grid with one dot in each row and column, in which no two pairs of dots are joined by the same vector.
cross-correlation: For a shift of u columns and v rows, the number of dots of one array that land on dots of another.
deficiency: The number of the (n − 1)² possible toroidal vectors that an array of order n lacks.
difference triangle: The table whose row k lists the difference in row between each two dots that are k columns apart. An array is Costas just when no row repeats a value.
family: A set of permutations of one order, chosen so that any two have a small cross-correlation.
label: "The permanent name of a class: its order, a full stop, and the first 12 hex digits of the SHA-256 of its canonical member written as 1,3,4,2,5."
near miss: A permutation with few repeated vectors, at an order where no Costas array is known. It is the best found, and need not be the best possible.
open: Nobody has enumerated the order, so it may have more classes than are known.
orbit: Many arrays of one construction that are all read off one table, by shifting and scaling its columns and rows. The dataset gives a large order as a few orbits, and not class by class. It is not the same as a class, whose number of arrays is called its orbit size.
order: The number of rows, of columns and of dots.
outlier: A class that no construction gives, with a deficiency more than three interquartile ranges below the lower quartile of all such classes of its order. An order with fewer than 20 such classes has no outliers.
partial: The number of classes is published, and the catalogue does not hold them all.
peak: The greatest cross-correlation of two arrays, over all shifts. The peak of a set is that of its worst pair.
peak sidelobe: The highest level of the ambiguity function at zero Doppler shift, past the first minimum of its main lobe.
recipe: A construction, its parameters and a symmetry, which together rebuild exactly one array. An array can have several, even from one construction.
repeats: How far a permutation is from being a Costas array. A vector that joins k pairs of dots counts as k − 1 repeats, so a Costas array has none.
safe prime: A prime p for which (p − 1)/2 is prime too.
Sidon set: A set in which all sums of two elements differ.
sporadic: Given by none of the constructions listed on this site. Other catalogues, such as Beard's database, count further methods as constructions, so their figures differ at a few small orders.
toroidal vector: The vector from one dot to another when the array's opposite edges are joined, so that both parts count modulo the order.
witness: A pair of arrays and a shift at which a stated cross-correlation is reached, so that anyone can count it again.
