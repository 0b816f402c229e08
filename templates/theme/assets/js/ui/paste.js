// The box that takes an array in any form, or a label.
// Pages import it statically: a dynamic import would arrive after the page has loaded, and miss an early Enter.
import { arrayAddress, LABEL, labelAddress } from "../addresses.js";
import { readArray } from "../reader/index.js";
import { control, messageOf } from "./dom.js";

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
    const label = box.value.trim().toLowerCase();
    try {
      location.href = LABEL.test(label) ? labelAddress(label) : arrayAddress(readArray(box.value));
    } catch (error) {
      form.querySelector("[role=alert]")?.replaceChildren(messageOf(error));
    }
  });
}
