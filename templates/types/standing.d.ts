// What array/standing.js reads of an order's file, beyond the common fields.

interface OrderFile {
  /** The generators, stored lists included, that the config disables. */
  unconsulted: string[];
}
