// In words: whether an array is known, and what makes it.
import { address, arrayAddress } from "../addresses.js";
import { canonical, same } from "../math/permutation.js";
import { element, link, shown } from "../ui/dom.js";

/**
 * Return a recipe as an item of a list.
 * @param {Recipe} recipe
 * @param {Map<string, string>} titles
 */
function recipeItem({ generator, parameters, symmetry }, titles) {
  const values = Object.entries(parameters).map(([name, value]) => `${name} = ${shown(value)}`);
  const steps = [...values, ...(symmetry === "identity" ? [] : [`then ${symmetry}`])].join(", ");
  return element(
    "li",
    {},
    link(address(`generators/${generator}/`), titles.get(generator)),
    element("p", { class: "quiet" }, steps),
  );
}

/**
 * Say what it means that an array's class is not listed.
 * @param {OrderFile | null} order
 */
function unlisted(order) {
  if (order?.listing !== "full") {
    return element(
      "p",
      {},
      "This site does not list this order in full. The command ",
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
export function standing(f, { order, entry, recipes }, plugins, notable) {
  if (!entry) return [unlisted(order)];
  const titles = new Map(plugins.generators.map((plugin) => [plugin.name, plugin.title]));
  const sources = entry.sources.map((name) => titles.get(name) ?? name).join("; ");
  const names = notable.arrays.filter((each) => each.label === entry.label);
  const orientation = same(f, canonical(f))
    ? ["It is its class's canonical member."]
    : ["See its class's ", link(arrayAddress(canonical(f)), "canonical member"), "."];
  const unexplained = entry.sporadic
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
          element(
            "ul",
            { class: "entries" },
            recipes.map((recipe) => recipeItem(recipe, titles)),
          ),
        ]
      : [element("p", {}, unexplained)]),
  ];
}
