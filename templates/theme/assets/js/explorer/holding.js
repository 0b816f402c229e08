// The classes of the orders that the explorer has loaded, and what tells them apart.
import { areInFull, classesOf, fieldsOf, partsOf } from "../classes/known.js";
import { dataFile } from "../data.js";
import { shown } from "../ui/dom.js";
import { parametersOf, sorted } from "./choosing.js";
import { Names } from "./names.js";
import { CONSTRUCTION, choiceText, isFalling, isParameter } from "./query.js";

export class Holding {
  /** @type {Map<string | null, Map<string, unknown[]>>} */
  #parameters = new Map();
  /** @type {{ by: string, classes: import("../classes/known.js").KnownClass[] }} */
  #lastSorted = { by: "", classes: [] };

  /**
   * @param {PluginsFile} plugins
   * @param {OrderFile[]} orders One order, or several that are listed in full.
   */
  constructor(plugins, orders) {
    this.orders = orders;
    this.names = new Names(plugins);
    this.classes = orders.flatMap(classesOf);
    /** The keys of the fields that every class has a value of. */
    this.fields = fieldsOf(orders);
    this.varyingFields = this.fields.filter((key) => this.#varies(key));
  }

  /**
   * Tell whether the page can filter and sort by a key.
   * @param {string} key
   */
  knows(key) {
    return areInFull(this.orders) || key === CONSTRUCTION || isParameter(key) || this.fields.includes(key);
  }

  /**
   * Return the construction that a view has chosen, if it has.
   * @param {URLSearchParams} query
   */
  constructionOf(query) {
    const names = query.getAll(CONSTRUCTION).map((text) => text.replace(/^=/, "").trim().toLowerCase());
    return names.find((name) => this.names.titles.has(name)) ?? null;
  }

  /**
   * Return all the classes in a view's sequence. It is kept, so that a new filter needs no new sort.
   * @param {URLSearchParams} query
   * @param {import("./choosing.js").Choice} choice
   */
  inSequence(query, choice) {
    const sort = query.get("sort") ?? "";
    // The filters decide which recipe a parameter is read from.
    const by = isParameter(sort) ? choiceText(query) : JSON.stringify([sort, isFalling(query)]);
    if (this.#lastSorted.by !== by) this.#lastSorted = { by, classes: sorted(this.classes, query, choice) };
    return this.#lastSorted.classes;
  }

  /**
   * Return the values of each parameter of a construction, or of all, by its name.
   * @param {string | null} construction
   */
  parameters(construction) {
    const values = this.#parameters.get(construction) ?? this.#findParameters(construction);
    this.#parameters.set(construction, values);
    return values;
  }

  /** @param {string | null} construction */
  #findParameters(construction) {
    /** @type {Map<string, Set<unknown>>} */
    const seen = new Map();
    for (const known of this.classes) {
      for (const parameters of parametersOf(known, construction)) {
        for (const name in parameters) {
          if (!seen.has(name)) seen.set(name, new Set());
          seen.get(name)?.add(parameters[name]);
        }
      }
    }
    return new Map([...seen].map(([name, values]) => [name, [...values]]));
  }

  /**
   * Tell whether a field differs between two classes of one order.
   * @param {string} key
   */
  #varies(key) {
    if (!areInFull(this.orders)) return new Set(this.classes.map((known) => known.field(key))).size > 1;
    const [analysis, field] = partsOf(key);
    return this.orders.some(({ classes }) => {
      const first = shown(classes[0]?.analyses[analysis]?.[field]);
      return classes.some(({ analyses }) => shown(analyses[analysis]?.[field]) !== first);
    });
  }
}

/**
 * @param {number[]} orders
 * @param {Progress} progress Is told how many orders have arrived.
 */
export async function loadHolding(orders, progress) {
  let arrived = 0;
  const files = orders.map(async (n) => {
    const order = await dataFile(`orders/${n}.json`);
    progress(++arrived, orders.length);
    return order;
  });
  return new Holding(...(await Promise.all([dataFile("plugins.json"), Promise.all(files)])));
}
