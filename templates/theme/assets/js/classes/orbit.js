// The members of an orbit, each read off its table when it is asked for. The manual's page on the dataset defines them.
import { range } from "../math/permutation.js";

/**
 * Return the numbers that make one member. Members count from 0, block by block, with k slowest and y fastest.
 * @param {Orbit} orbit
 * @param {number} member
 * @returns {Choice}
 */
function choiceOf({ blocks }, member) {
  let rest = member;
  for (const { k, x, l, y } of blocks) {
    const perX = l.length * y.length;
    const perK = x.length * perX;
    if (rest < k.length * perK) {
      return {
        k: k[Math.floor(rest / perK)],
        x: x[Math.floor(rest / perX) % x.length],
        l: l[Math.floor(rest / y.length) % l.length],
        y: y[rest % y.length],
      };
    }
    rest -= k.length * perK;
  }
  throw new RangeError(`This orbit has no member ${member}.`);
}

/**
 * Return f(i) for one choice. No member meets a blank of the table.
 * @param {Orbit} orbit
 * @param {Choice} choice
 * @param {number} i
 */
const rowAt = ({ table, modulus }, { k, x, l, y }, i) => (l * Number(table[(k * i + x) % table.length]) + y) % modulus;

/**
 * @param {Orbit} orbit
 * @param {number} member
 * @param {number} order
 * @returns {Permutation}
 */
export function memberArray(orbit, member, order) {
  const choice = choiceOf(orbit, member);
  const f = new Array(order);
  for (let i = 1; i <= order; i++) f[i - 1] = rowAt(orbit, choice, i);
  return f;
}

/**
 * Return the number of the member that is one of these arrays, or −1. Nearly all members fail at their first row.
 * @param {Orbit} orbit
 * @param {Permutation[]} arrays
 */
export function memberAmong(orbit, arrays) {
  const firstRows = new Set(arrays.map((f) => f[0]));
  for (let member = 0; member < orbit.size; member++) {
    const choice = choiceOf(orbit, member);
    if (!firstRows.has(rowAt(orbit, choice, 1))) continue;
    if (arrays.some((f) => f.every((row, x) => row === rowAt(orbit, choice, x + 1)))) return member;
  }
  return -1;
}

/** @type {Map<number, number[]>} */
const reciprocalTables = new Map();

/**
 * Return the inverse of a unit.
 * @param {number} unit
 * @param {number} modulus
 */
function reciprocal(unit, modulus) {
  const known = reciprocalTables.get(modulus) ?? [];
  reciprocalTables.set(modulus, known);
  known[unit] ??= range(modulus).findIndex((other) => (unit * other) % modulus === 1 % modulus);
  return known[unit];
}

/**
 * Return the value of one parameter for a choice.
 * @param {ParameterRule} rule
 * @param {Choice} choice
 * @param {number} period The length of the table.
 */
function parameterValue({ value, of, values, over, plus = 0 }, choice, period) {
  if (!of) return value;
  if (values) return values[choice[of]];
  const sum = choice[of] * (over ? reciprocal(choice[over], period) : 1) + plus;
  return ((sum % period) + period) % period;
}

/**
 * Return the parameters from which the orbit's generator builds exactly this member.
 * @param {Orbit} orbit
 * @param {number} member
 */
export function memberParameters(orbit, member) {
  const choice = choiceOf(orbit, member);
  /** @type {Recipe["parameters"]} */
  const parameters = {};
  for (const name in orbit.parameters) {
    parameters[name] = parameterValue(orbit.parameters[name], choice, orbit.table.length);
  }
  return parameters;
}
