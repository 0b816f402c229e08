import { byId } from "../ui/dom.js";

byId("go").addEventListener("submit", (event) => {
  event.preventDefault();
  location.href = `${event.target.elements.order.valueAsNumber}/`;
});
