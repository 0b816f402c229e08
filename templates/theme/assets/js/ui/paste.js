// The box that takes an array in any form, a label or an order.
// Pages import it statically: a dynamic import would arrive after the page has loaded, and miss an early Enter.
import { address, arrayAddress, LABEL, labelAddress } from "../addresses.js";
import { readArray } from "../reader/index.js";
import { control, messageOf } from "./dom.js";

/**
 * Return the address of the page for what was pasted. A number such as 12 or 132 is also an array's digits, but
 * whoever types it most likely wants the order.
 * @param {string} text
 * @param {number} lastOrder
 */
function destination(text, lastOrder) {
  const word = text.trim().toLowerCase();
  if (LABEL.test(word)) return labelAddress(word);
  if (/^[1-9]\d*$/.test(word) && Number(word) <= lastOrder) return address(`orders/${word}/`);
  return arrayAddress(readArray(text));
}

for (const form of document.forms) {
  if (!form.hasAttribute("data-paste")) continue;
  const box = control(form, "p");
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      form.requestSubmit();
    }
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const alert = form.querySelector("[role=alert]");
    alert?.replaceChildren();
    try {
      location.href = destination(box.value, Number(form.dataset.lastOrder));
    } catch (error) {
      alert?.replaceChildren(messageOf(error));
    }
  });
}
