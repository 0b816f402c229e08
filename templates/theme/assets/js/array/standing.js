// In words: whether an array is known, and what makes it.
import { address, arrayAddress } from "../addresses.js";
import { recipeCommand, recipeSteps } from "../commands.js";
import { canonical, same } from "../math/permutation.js";
import { element, link } from "../ui/dom.js";

const SEVERAL_RECIPES =
  "An array can have several recipes, even from one construction, so the command line may give others.";

/**
 * Return a recipe as an item of a list, with the command that rebuilds the array.
 * @param {number} order
 * @param {Recipe} recipe
 * @param {Map<string, string>} titles
 */
function recipeItem(order, recipe, titles) {
  const { generator, parameters, symmetry } = recipe;
  return element(
    "li",
    {},
    link(address(`generators/${generator}/`), titles.get(generator)),
    recipeSteps(Object.entries(parameters), symmetry),
    element("p", { class: "quiet" }, element("code", {}, recipeCommand(order, recipe))),
  );
}

/**
 * Say what it means that an array's class is not in the order's file.
 * @param {OrderFile | null} order
 */
function unlisted(order) {
  if (!order || order.missing) {
    return element(
      "p",
      {},
      order
        ? "Its class is not here, but this site does not hold every known class of this order. "
        : "This site stops short of this order. ",
      "The command ",
      element("code", {}, "costas check"),
      " names its construction, if it has one.",
    );
  }
  if (order.completeness !== "open") {
    return element(
      "p",
      {},
      "Its class is not in this catalogue's partial list, though the published enumeration of its order includes it.",
    );
  }
  const skipped = [...new Set([...order.untried, ...order.unconsulted])].sort();
  if (skipped.length) {
    return element(
      "p",
      {},
      "Its class is not listed here, but it may well be known. ",
      `This site was built without trying these constructions or lists at this order: ${skipped.join(", ")}.`,
    );
  }
  return element(
    "p",
    { class: "notice alert" },
    "Its class is not in the catalogue, and nobody has enumerated this order: this may be a discovery.",
  );
}

/**
 * Return the paragraphs that say whether a Costas array is known, and what makes it.
 * @param {Permutation} f
 * @param {import("./lookup.js").Found} found
 * @param {PluginsFile} plugins
 * @param {NotableFile} notable
 */
export function standing(f, { order, known, recipes }, plugins, notable) {
  if (!known) return [unlisted(order)];
  const titles = new Map(plugins.generators.map((plugin) => [plugin.name, plugin.title]));
  const sources = (known.stored?.sources ?? []).map((name) => titles.get(name) ?? name).join("; ");
  const least = canonical(f);
  const names = notable.arrays.filter((each) => same(canonical(each.permutation), least));
  const orientation = same(f, least)
    ? ["It is its class's canonical member."]
    : ["See its class's ", link(arrayAddress(least), "canonical member"), "."];
  const unexplained = known.stored?.sporadic
    ? [link(address("glossary/#sporadic"), "Sporadic"), ": no construction gives it."]
    : ["No construction that was tried gives it."];
  return [
    element("p", {}, `It is in the catalogue${sources && `, listed by: ${sources}`}. `, orientation),
    ...names.map((each) =>
      element("p", { class: "notice" }, `${same(each.permutation, f) ? "" : "In its class: "}${each.name}.`),
    ),
    ...(recipes.length
      ? [
          element("h2", { class: "kicker" }, "Recipes"),
          element("p", { class: "quiet" }, SEVERAL_RECIPES),
          element(
            "ul",
            { class: "entries" },
            recipes.map((recipe) => recipeItem(f.length, recipe, titles)),
          ),
        ]
      : [element("p", {}, unexplained)]),
  ];
}
