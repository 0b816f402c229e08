// The jobs that go through all the classes of an order. They run here, off the main thread.
import { writeExport } from "../explorer/export.js";
import { findLabel } from "./labels.js";

export const JOBS = { findLabel, writeExport };

addEventListener("message", async ({ data: { name, inputs } }) => {
  /** @type {Progress} */
  const progress = (done, total) => postMessage({ done, total });
  try {
    postMessage({ result: await Reflect.get(JOBS, name)(...inputs, progress) });
  } catch (error) {
    postMessage({ error });
  }
});
