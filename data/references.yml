# The bibliography. Plugins cite an entry by its key. The first four are the papers in the ledger of claims, and
# `version` names the text that was checked. Most of the other papers were not read, and are cited at second hand.
# The ledger lists its sources in the sequence of this file.
format_version: 1
references:
  jedwab-wodlinger-2014:
    short: Jedwab and Wodlinger (2014)
    citation: J. Jedwab and J. Wodlinger, The deficiency of Costas arrays, IEEE Trans. Inf. Theory 60(12), 7947–7954 (2014).
    version: the preprint revised on 13 September 2014
  liu-wang-2025:
    short: Liu and Wang (2025)
    citation: R. Liu and Q. Wang, On the cross-correlation properties of large-size families of Costas arrays, arXiv:2506.12559 (2025).
    version: arXiv version 1
    url: https://arxiv.org/abs/2506.12559v1
  drakakis-2008:
    short: Drakakis, Gow, Healy and Rickard (2008)
    citation: K. Drakakis, R. Gow, J. Healy and S. Rickard, Cross-correlation properties of Costas arrays and their images under horizontal and vertical flips, doi:10.1155/2008/369321 (2008).
    version: the published article
    url: https://doi.org/10.1155/2008/369321
  dorado-munoz-2012:
    short: Dorado Yacumal and Muñoz Paz (2012)
    citation: Y. P. Dorado Yacumal and F. Muñoz Paz, Arreglos Costas, thesis, Universidad del Cauca (2012).
    version: the thesis of May 2012
  liu-wang-later:
    short: Liu and Wang, later version
    citation: R. Liu and Q. Wang, a later version of arXiv:2506.12559, of which we have seen only the abstract.
    url: https://arxiv.org/abs/2506.12559
  ardalani-2023:
    short: Ardalani (2023)
    citation: A. Ardalani, Contributions to the theory of Costas arrays, Ph.D. dissertation, Otto-von-Guericke University Magdeburg (2023).
  beard-database:
    short: Beard's database
    citation: J. K. Beard, Costas arrays and enumeration to order 1030, IEEE DataPort, doi:10.21227/H21P42 (CC BY).
    url: https://doi.org/10.21227/H21P42
  costas-1984:
    short: Costas (1984)
    citation: J. P. Costas, A study of a class of detection waveforms having nearly ideal range-Doppler ambiguity properties, Proc. IEEE 72(8), 996–1009 (1984).
  dinitz-2012:
    short: Dinitz, Östergård and Stinson
    citation: Dinitz, Östergård and Stinson, Packing Costas arrays, arXiv:1102.1332.
    url: https://arxiv.org/abs/1102.1332
  drakakis-2008-order-27:
    short: Drakakis and others (2008)
    citation: K. Drakakis and others, Results of the enumeration of Costas arrays of order 27, IEEE Trans. Inf. Theory 54(10) (2008).
  drakakis-2011:
    short: Drakakis, Gow, Rickard, Sheekey and Taylor (2011)
    citation: K. Drakakis, R. Gow, S. Rickard, J. Sheekey and K. Taylor, On the maximal cross-correlation of algebraically constructed Costas arrays, IEEE Trans. Inf. Theory 57(7), 4612–4621 (2011).
  freedman-levanon-1985:
    short: Freedman and Levanon (1985)
    citation: A. Freedman and N. Levanon, Any two N×N Costas signals must have at least one common ambiguity sidelobe if N > 3 – a proof, Proc. IEEE 73(10), 1530–1531 (1985).
  gilbert-1965:
    short: Gilbert (1965)
    citation: E. N. Gilbert, Latin squares which contain no repeated digrams, SIAM Review 7, 189–198 (1965).
  golomb-1984:
    short: Golomb (1984)
    citation: S. W. Golomb, Algebraic constructions for Costas arrays, J. Combin. Theory A 37(1), 13–21 (1984).
  golomb-1992:
    short: Golomb (1992)
    citation: S. W. Golomb, The T4 and G4 constructions for Costas arrays, IEEE Trans. Inf. Theory 38(4), 1404–1406 (1992).
  golomb-taylor-1984:
    short: Golomb and Taylor (1984)
    citation: S. W. Golomb and H. Taylor, Constructions and properties of Costas arrays, Proc. IEEE 72(9), 1143–1163 (1984).
  gomez-perez-winterhof-2020:
    short: Gómez-Pérez and Winterhof (2020)
    citation: D. Gómez-Pérez and A. Winterhof, A note on the cross-correlation of Costas permutations, IEEE Trans. Inf. Theory 66(12), 7724–7727 (2020).
  oeis:
    short: OEIS
    citation: The On-Line Encyclopedia of Integer Sequences, A001442, A213270 to A213272, A213338 and A213339.
    url: https://oeis.org/
  oeis-a008404:
    short: OEIS A008404
    citation: The On-Line Encyclopedia of Integer Sequences, A008404 and A001441, the numbers of Costas arrays and of their classes.
    url: https://oeis.org/A008404
  panario-2011:
    short: Panario, Sakzad, Stevens and Wang (2011)
    citation: "D. Panario, A. Sakzad, B. Stevens and Q. Wang, Two new measures for permutations: ambiguity and deficiency, IEEE Trans. Inf. Theory 57, 7648–7657 (2011)."
  rickard-2004:
    short: Rickard (2004)
    citation: S. Rickard, Searching for Costas arrays using periodicity properties, IMA International Conference on Mathematics in Signal Processing (2004).
  vulakh-finkel-2022:
    short: Vulakh and Finkel (2022)
    citation: Vulakh and Finkel, Soft Computing 26 (2022). Their best permutation of order 32 has 17 repeats.
