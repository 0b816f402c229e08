// An order's classes, whether its file writes them out or gives them as members of orbits.
import { canonical, image, label, SYMMETRIES, same, symmetryBetween } from "../math/permutation.js";
import { memberAmong, memberArray, memberParameters } from "./orbit.js";

/** @typedef {{ orbit: Orbit, member: number }} Place */

/** @type {Record<string, string>} */
const UNDO = { "rotate-90": "rotate-270", "rotate-270": "rotate-90" };

/** The one field that is known for every class of an order whose analyses are not stored. */
const SYMMETRIC = "symmetry.diagonal";

/** @type {Map<string, string[]>} */
const keyParts = new Map();

/**
 * Return the analysis and the field of a key. A filter asks for each class, and new strings are slow to look up by.
 * @param {string} key
 */
export function partsOf(key) {
  if (!keyParts.has(key)) keyParts.set(key, key.split(/\.(.*)/s));
  return keyParts.get(key) ?? [];
}

/** @param {OrderFile[]} orders */
export const areInFull = (orders) => orders.every(({ listing }) => listing === "full");

/** One class. It costs next to nothing until its array is asked for. */
export class KnownClass {
  /** @type {ClassEntry | null} Its entry in the file's `classes`, if it has one. */
  stored = null;
  symmetric = false;

  /**
   * @param {OrderFile} order
   * @param {Place[]} places The members of orbits that are in this class.
   */
  constructor(order, places) {
    this.order = order;
    this.places = places;
  }

  /** @param {ClassEntry} entry */
  withStored(entry) {
    this.stored = entry;
    return this;
  }

  /** The stored recipes of those constructions that have no orbit here. */
  get #otherRecipes() {
    const recipes = this.stored?.constructions ?? [];
    return recipes.filter(({ generator }) => !this.places.some(({ orbit }) => orbit.generator === generator));
  }

  /** The names of the constructions that give it. */
  get generators() {
    return [...this.places.map(({ orbit }) => orbit), ...this.#otherRecipes].map(({ generator }) => generator);
  }

  /** Its recipes less their symmetries, which only the array itself can tell. */
  get origins() {
    /** @param {Place} place */
    const origin = ({ orbit, member }) => ({ generator: orbit.generator, parameters: memberParameters(orbit, member) });
    return [...this.places.map(origin), ...this.#otherRecipes];
  }

  /** Return its canonical member. */
  permutation() {
    return this.stored?.permutation ?? canonical(this.#arrayAt(this.places[0]));
  }

  /** Return its label, or null where the browser cannot compute one. */
  async label() {
    return this.stored?.label ?? label(this.#arrayAt(this.places[0]));
  }

  /**
   * Return the value of a field such as `deficiency.value`, if the order has it for all its classes.
   * @param {string} key
   */
  field(key) {
    if (this.order.listing !== "full" && key !== SYMMETRIC) return undefined;
    if (!this.stored) return this.symmetric;
    const [analysis, field] = partsOf(key);
    return this.stored.analyses[analysis]?.[field];
  }

  /**
   * Return a recipe from each construction for one of the class's arrays.
   * @param {Permutation} f
   * @returns {Recipe[]}
   */
  recipes(f) {
    const built = [
      ...this.places.map((place) => this.#arrayAt(place)),
      ...this.#otherRecipes.map(({ symmetry }) => image(this.permutation(), UNDO[symmetry] ?? symmetry)),
    ];
    return this.origins.map((origin, k) => ({ ...origin, symmetry: symmetryBetween(built[k], f) ?? "identity" }));
  }

  /** @param {Place} place */
  #arrayAt({ orbit, member }) {
    return memberArray(orbit, member, this.order.order);
  }
}

/**
 * Return the keys of the fields that some orders have for all their classes.
 * @param {OrderFile[]} orders
 */
export function fieldsOf(orders) {
  const analyses = orders.flatMap(({ classes }) => Object.entries(classes[0]?.analyses ?? {}));
  const keys = analyses.flatMap(([name, fields]) => Object.keys(fields).map((field) => `${name}.${field}`));
  return [...new Set(keys)].filter((key) => key === SYMMETRIC || areInFull(orders));
}

/**
 * Return the class of each member of each orbit. Members that share a class get the same object.
 * @param {OrderFile} order
 */
function classesByMember(order) {
  /** @type {KnownClass[][]} */
  const tables = [];
  for (const orbit of order.orbits ?? []) {
    const shared = new Map(orbit.shared.map(([member, earlier, there]) => [member, tables[earlier][there]]));
    const classes = Array.from({ length: orbit.size }, (_, member) => {
      shared.get(member)?.places.push({ orbit, member });
      return shared.get(member) ?? new KnownClass(order, [{ orbit, member }]);
    });
    for (const member of orbit.symmetric) classes[member].symmetric = true;
    tables.push(classes);
  }
  for (const entry of order.classes) if (entry.member) tables[entry.member[0]][entry.member[1]].withStored(entry);
  return tables;
}

/**
 * Return each class that an order's file holds, once: first those in no orbit, and then orbit by orbit.
 * @param {OrderFile} order
 */
export function classesOf(order) {
  const apart = order.classes
    .filter((entry) => !entry.member)
    .map((entry) => new KnownClass(order, []).withStored(entry));
  const inOrbits = classesByMember(order).map((classes, index) =>
    classes.filter(({ places }) => places[0].orbit === order.orbits?.[index]),
  );
  return apart.concat(...inOrbits);
}

/**
 * Return the class of an array in any orientation, or null if the order's file does not hold it.
 * @param {OrderFile} order
 * @param {Permutation} f
 */
export function classOf(order, f) {
  const images = SYMMETRIES.map((symmetry) => image(f, symmetry));
  for (const [index, orbit] of (order.orbits ?? []).entries()) {
    const member = memberAmong(orbit, images);
    if (member >= 0) return classesByMember(order)[index][member];
  }
  const least = canonical(f);
  const entry = order.classes.find(({ permutation }) => same(permutation, least));
  return entry ? new KnownClass(order, []).withStored(entry) : null;
}
