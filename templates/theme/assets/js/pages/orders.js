// The map of orders: its box goes to an order's page.
import { control, formById } from "../ui/dom.js";

const form = formById("go");
form.addEventListener("submit", (event) => {
  event.preventDefault();
  location.href = `${control(form, "order").valueAsNumber}/`;
});
