// Showing the answer to the reader's latest question, and never to an earlier one.
import { LoadError } from "../errors.js";
import { element, messageOf } from "./dom.js";

/**
 * @typedef {object} Question
 * @property {AbortSignal} signal Is aborted when the next question is asked.
 * @property {<Value>(work: Value) => Promise<Awaited<Value>>} wait Waits for some work, and then ends the answer if
 *   the next question has been asked.
 */

/**
 * Return the function that asks a question. Its promise is never rejected.
 *
 * `answer` first takes the last answer off the page, and then awaits only through `wait`. If it throws, the message
 * goes in `place`. After a LoadError the question is asked again at the press of a button, or when the network is back.
 * @template {unknown[]} Inputs
 * @param {Element} place It is emptied at each question.
 * @param {(question: Question, ...inputs: Inputs) => Promise<unknown>} answer
 */
export function answering(place, answer) {
  let latest = new AbortController();

  /** @param {Inputs} inputs */
  async function ask(...inputs) {
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    place.replaceChildren();
    try {
      await answer({ signal, wait: (work) => Promise.resolve(work).finally(() => signal.throwIfAborted()) }, ...inputs);
    } catch (error) {
      if (signal.aborted) return;
      latest.abort(); // Whatever else this answer was waiting for is now of no use.
      latest = new AbortController();
      place.replaceChildren(messageOf(error));
      if (error instanceof LoadError) offerRetry(place, () => ask(...inputs), latest.signal);
    }
  }
  return ask;
}

/**
 * @param {Element} place
 * @param {() => void} retry
 * @param {AbortSignal} signal Withdraws the offer.
 */
function offerRetry(place, retry, signal) {
  const button = element("button", { type: "button" }, "Try again");
  // One file may fail several parts of a page, so any button mends them all.
  button.addEventListener("click", () => dispatchEvent(new Event("retry")));
  for (const type of ["retry", "online"]) addEventListener(type, retry, { signal });
  place.append(" ", button);
}
