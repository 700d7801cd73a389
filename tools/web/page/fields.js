// The fields of `decode`: each as a row to type over, and all as a tree with a filter.
import { hex, make } from "./dom.js";

const MOST_MATCHES = 200;

export const spansOf = (field) => (field.high ? [field, field.high] : [field]);

function placeOf({ offset, length, first_bit: low, bit_count: count }) {
  if (count === 1) return `${hex(offset)}[${low}]`;
  if (count) return `${hex(offset)}[${low + count - 1}:${low}]`;
  return length > 1 ? `${hex(offset)}+${length}` : hex(offset);
}

/** `prefix` makes its id, by which it gets the focus back after a change. */
export function fieldRow(field, prefix, actions) {
  const input = make("input", { id: `${prefix}:${field.name}`, defaultValue: field.text ?? "", spellcheck: false });
  input.autocomplete = "off";
  input.onkeydown = (event) => {
    if (event.key === "Enter" && input.value !== input.defaultValue) actions.change({ set: `${field.name}=${input.value}` });
    if (event.key === "Escape") input.value = input.defaultValue;
  };
  // What is shown must be what the EDID holds, unless it is being typed.
  input.onblur = () => document.hasFocus() && (input.value = input.defaultValue);
  const place = make("code", { className: "where" }, placeOf(field));
  return make("label", { className: `field ${field.role}` }, make("code", {}, field.name), input, place);
}

function nest(fields) {
  const path = [{ children: [] }];
  for (const field of fields) {
    const node = { field, children: [] };
    path.length = Math.min(path.length, field.depth + 1);
    path.at(-1).children.push(node);
    path.push(node);
  }
  return path[0].children;
}

/** `view` is what outlasts a change: the filter's text, and the names of the open groups. */
export function fieldsSection(fields, view, actions, selectSpans) {
  function row(field) {
    const element = fieldRow(field, "field", actions);
    element.addEventListener("focusin", () => selectSpans(spansOf(field)));
    return element;
  }

  // Its rows are made when it opens: a large EDID has thousands.
  function group({ field, children }) {
    const summary = make("summary", { id: `group:${field.name}` }, field.text ?? "", " ", make("code", {}, field.name));
    summary.onfocus = summary.onclick = () => selectSpans([field]);
    const body = make("div", {});
    const details = make("details", { open: view.opened.has(field.name) }, summary, body);
    details.ontoggle = () => {
      view.opened[details.open ? "add" : "delete"](field.name);
      if (details.open && !body.hasChildNodes()) body.append(...children.map(branch));
    };
    details.ontoggle();
    return details;
  }

  const branch = (node) => (node.field.role === "group" ? group(node) : row(node.field));

  function matches() {
    const words = view.filter.toLowerCase().split(/\s+/);
    const holdsWords = ({ name, text }) => words.every((word) => `${name} ${text ?? ""}`.toLowerCase().includes(word));
    const found = fields.filter((field) => field.role !== "group" && holdsWords(field));
    const shown = found.slice(0, MOST_MATCHES);
    return [...shown.map(row), make("p", { className: "none" }, `${shown.length} of ${found.length} matches`)];
  }

  const tree = make("div", { className: "tree" });
  const filter = make("input", { id: "filter", type: "search", value: view.filter });
  filter.placeholder = filter.ariaLabel = "Find a field by its name or value";
  filter.oninput = () => {
    view.filter = filter.value;
    tree.replaceChildren(...(view.filter.trim() ? matches() : nest(fields).map(branch)));
  };
  filter.oninput();
  const heading = make("h2", {}, "Fields ", make("small", {}, "type over a value, and press Enter"));
  return make("section", { id: "fields" }, heading, filter, tree);
}
