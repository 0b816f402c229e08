// Running a job of worker.js, with a bar that shows its progress and a button that stops it.
import { LoadError } from "../errors.js";
import { element } from "../ui/dom.js";

/** @typedef {typeof import("./worker.js").JOBS} Jobs */

/**
 * Run a job in a worker of its own. If the reader stops it, the promise is rejected with an error that says so.
 * @template {keyof Jobs} Name
 * @param {HTMLElement} place Where the bar goes while the job runs.
 * @param {string} doing What the job does, such as "Looking for the label".
 * @param {Name} name
 * @param {Parameters<Jobs[Name]> extends [...infer Inputs, Progress] ? Inputs : never} inputs
 * @param {AbortSignal} [signal] Ends the job, and takes its bar away.
 * @returns {Promise<Awaited<ReturnType<Jobs[Name]>>>}
 */
export async function withProgress(place, doing, name, inputs, signal) {
  signal?.throwIfAborted();
  const bar = element("progress", { "aria-label": doing });
  const count = element("span", { class: "quiet" });
  const stop = element("button", { type: "button" }, "Stop");
  const line = element("div", { class: "bar working" }, element("span", { role: "status" }, doing), bar, count, stop);
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  place.append(line);
  try {
    /** @type {Promise<any>} */
    const outcome = new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => {
        if ("error" in data) return reject(data.error);
        if ("result" in data) return resolve(data.result);
        Object.assign(bar, { max: data.total, value: data.done });
        count.textContent = `${data.done.toLocaleString("en")} of ${data.total.toLocaleString("en")} classes`;
      };
      worker.onerror = () => reject(new LoadError("A part of this page could not be loaded."));
      stop.onclick = () => reject(new Error(`${doing} was stopped.`));
      signal?.addEventListener("abort", () => reject(signal.reason));
      worker.postMessage({ name, inputs });
    });
    return await outcome;
  } finally {
    worker.terminate();
    line.remove();
  }
}
