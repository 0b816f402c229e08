/** An entry of designs.json, as far as the pages use it. */
interface DesignedSet {
  order: number;
  users: number;
  max: number;
  arrays: Permutation[];
  /** The peak cross-correlation of each array with each other. */
  peaks: number[][];
}
