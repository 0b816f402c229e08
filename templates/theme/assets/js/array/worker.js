// The array page's slow computations. They run here, off the main thread, so the page stays responsive at any order.
import { analyse } from "../math/analyses.js";
import { ambiguitySurface, figuresAndCuts } from "../signal/ambiguity.js";

export const JOBS = { analyse, ambiguitySurface, figuresAndCuts };

addEventListener("message", async ({ data: { name, inputs } }) => {
  try {
    postMessage({ result: await Reflect.get(JOBS, name)(...inputs) });
  } catch (error) {
    postMessage({ error });
  }
});
