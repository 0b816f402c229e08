/** What the array page has found out so far. When it is whole, it is the page's JSON file. */
interface Sheet {
  permutation: Permutation;
  order: number;
  is_costas: boolean;
  label?: string | null;
  constructions?: Recipe[];
  analyses?: Record<string, Fields>;
}
