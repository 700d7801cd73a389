// The one message at the foot of the window.
import { byId, make } from "./dom.js";

function show(region, tone, lines) {
  dismiss();
  byId("message").className = tone;
  byId(region).append(...lines.map((line) => make("p", {}, line)));
}

export function dismiss() {
  byId("message").removeAttribute("class");
  byId("alert").replaceChildren();
  byId("status").replaceChildren();
}

/** `tone` is a class of the report's style: "pass", "note" or "warning". */
export const tell = (tone, ...lines) => show("status", tone, lines);

export const complain = (...lines) => show("alert", "error", lines);
