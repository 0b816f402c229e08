// What the catalogue knows about an array's class.
import { dataFile } from "../data.js";
import { canonical, image, SYMMETRIES, same } from "../math/permutation.js";

/** @typedef {{ order: OrderFile | null, entry: ClassEntry | null, recipes: Recipe[] }} Found */

/** @type {Record<string, string>} */
const UNDO = { "rotate-90": "rotate-270", "rotate-270": "rotate-90" };

/**
 * Return the order's file and the class's entry, where there are any, and the recipes for this very orientation.
 * @param {Permutation} f
 * @param {number} lastOrder
 * @returns {Promise<Found>}
 */
export async function lookUp(f, lastOrder) {
  /** @type {OrderFile | null} */
  const order = f.length <= lastOrder ? await dataFile(`orders/${f.length}.json`) : null;
  const member = canonical(f);
  const entry = order?.classes.find((each) => same(each.permutation, member)) ?? null;
  const recipes = (entry?.constructions ?? []).map((recipe) => {
    const built = image(member, UNDO[recipe.symmetry] ?? recipe.symmetry);
    return { ...recipe, symmetry: SYMMETRIES.find((name) => same(image(built, name), f)) ?? "identity" };
  });
  return { order, entry, recipes };
}
