/** A file or a script did not arrive. Unlike a fault in the question, this may pass, so it is worth asking again. */
export class LoadError extends Error {}
