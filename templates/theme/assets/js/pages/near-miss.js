// The page of an order with no known array: it saves the near miss, and draws its sidelobes.
import { inBackground } from "../array/background.js";
import { cutPicture } from "../signal/pictures.js";
import { byId, download, messageOf, onDownload } from "../ui/dom.js";

const f = byId("permutation").textContent.split(" ").map(Number);

onDownload(byId("save-near-miss"), () => download(`near-miss-${f.length}.txt`, `${f.join(" ")}\n`, "text/plain"));

try {
  const { reach, delayCut, peak } = await inBackground("figuresAndCuts", f);
  byId("delay-cut").replaceChildren(cutPicture(f.length, "delay", reach, delayCut, peak));
} catch (error) {
  byId("delay-cut").replaceChildren(messageOf(error));
}
