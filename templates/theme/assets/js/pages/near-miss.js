// The page of an order with no known array: it draws the sidelobes of the near miss.
import { inBackground } from "../array/background.js";
import { cutPicture } from "../signal/pictures.js";
import { byId, messageOf } from "../ui/dom.js";

const f = byId("permutation").textContent.split(" ").map(Number);

try {
  const { reach, delayCut, peak } = await inBackground("figuresAndCuts", f);
  byId("delay-cut").replaceChildren(cutPicture(f.length, "delay", reach, delayCut, peak));
} catch (error) {
  byId("delay-cut").replaceChildren(messageOf(error));
}
