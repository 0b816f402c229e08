// What the catalogue knows about an array's class.
import { dataFile } from "../data.js";
import { SYMMETRIES, canonical, image, same } from "../math/permutation.js";

const UNDO = { "rotate-90": "rotate-270", "rotate-270": "rotate-90" };

/** Return the order's file and the class's entry, where there are any, and the recipes for this very orientation. */
export async function lookUp(f, lastOrder) {
  const order = f.length <= lastOrder ? await dataFile(`orders/${f.length}.json`) : null;
  const member = canonical(f);
  const entry = order?.classes.find((each) => same(each.permutation, member)) ?? null;
  const recipes = (entry?.constructions ?? []).map((recipe) => {
    const built = image(member, UNDO[recipe.symmetry] ?? recipe.symmetry);
    return { ...recipe, symmetry: SYMMETRIES.find((name) => same(image(built, name), f)) };
  });
  return { order, entry, recipes };
}
