// The page of an order that has classes.
import { explore } from "../explorer/explorer.js";
import "../results/order.js";
import { byId } from "../ui/dom.js";

const span = byId("explorer").dataset.order ?? "";
explore(() => ({ span, orders: [Number(span)] }));
