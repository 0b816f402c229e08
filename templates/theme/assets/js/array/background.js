// Running the jobs of worker.js.
import { LoadError } from "../errors.js";

/** @typedef {typeof import("./worker.js").JOBS} Jobs */

/** @type {Worker | undefined} */
let worker;

/** @type {Map<string, { inputs: unknown[], resolve: (result: any) => void, reject: (error: unknown) => void }>} */
const waiting = new Map();

/** @type {string | undefined} The name of the job that is running. */
let running;

function runNext() {
  if (running) return;
  const [next] = waiting;
  if (!next) return;
  const [name, job] = next;
  running = name;

  /** @param {{ result?: unknown, error?: unknown }} outcome */
  function finish({ result, error }) {
    if (waiting.get(name) === job) {
      waiting.delete(name);
      if (error) job.reject(error);
      else job.resolve(result);
    }
    running = undefined;
    runNext();
  }
  worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => finish(data);
  worker.onerror = () => {
    worker = undefined;
    finish({ error: new LoadError("A part of this page could not be loaded.") });
  };
  worker.postMessage({ name, inputs: job.inputs });
}

/**
 * Run a job in the background. A later request for the same job replaces this one, whose promise then never settles.
 * So quick edits do not queue up work, and no result arrives that is out of date.
 * @template {keyof Jobs} Name
 * @param {Name} name
 * @param {Parameters<Jobs[Name]>} inputs
 * @returns {Promise<Awaited<ReturnType<Jobs[Name]>>>}
 */
export function inBackground(name, ...inputs) {
  return new Promise((resolve, reject) => {
    waiting.set(name, { inputs, resolve, reject });
    runNext();
  });
}
