/** The orders that a view of the explorer covers. */
interface Scope {
  /** The orders that were asked for, as `costas list` takes them. */
  span: string;
  /** Those of them that the page loads. */
  orders: number[];
  /** Says that the page leaves out the others. */
  limit?: string;
  /** Says which of them may have more classes than the catalogue holds. */
  coverage?: string;
}
