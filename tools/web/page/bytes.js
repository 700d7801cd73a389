// Makes the report's hex dump a grid to select in, with the selected byte's fields under it.
import { hex, make } from "./dom.js";
import { fieldRow, spansOf } from "./fields.js";

const ROW = 16;
const BLOCK = 128;
const STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -ROW, ArrowDown: ROW, PageUp: -BLOCK, PageDown: BLOCK };

const covers = ({ offset, length }, at) => at >= offset && at < offset + length;

/** The bytes of a finding or of a table's row, and those that it is held against. */
export function spansOfItem({ dataset }) {
  return [dataset.at, dataset.related].filter(Boolean).map((text) => {
    const [offset, length] = text.split(" ").map(Number);
    return { offset, length };
  });
}

/** `view.offset` is the selected byte, which outlasts a change. Gives a function that selects spans. */
export function connectBytes(article, fields, view, actions) {
  const grid = article.querySelector(".hex");
  const cells = [...grid.querySelectorAll("i")];
  const hint = make("p", { className: "hint", ariaLive: "polite" }, "Select a byte to see and change its fields.");
  const readout = make("div", { className: "readout" }, hint);
  article.querySelector(".readout").replaceWith(readout);
  article.querySelector(".fields").remove();

  Object.assign(grid, { id: "bytes", tabIndex: 0, role: "grid", ariaLabel: "Bytes; the arrow keys select one" });
  for (const row of grid.children) row.role = "row";
  cells.forEach((cell, offset) => Object.assign(cell, { id: `byte-${offset}`, role: "gridcell" }));

  const fieldsAt = (at) => fields.filter((field) => field.role !== "group" && spansOf(field).some((span) => covers(span, at)));

  // Scrolls the dump alone, so that the page stays where it is being read.
  function reveal({ offsetTop, offsetHeight }) {
    if (offsetTop < grid.scrollTop || offsetTop + offsetHeight > grid.scrollTop + grid.clientHeight)
      grid.scrollTop = offsetTop - grid.clientHeight / 2;
  }

  function select(at, spans) {
    if (!cells[at]) return;
    view.offset = at;
    cells.forEach((cell, offset) => {
      cell.classList.toggle("lit", spans.some((span) => covers(span, offset)));
      cell.classList.toggle("cursor", offset === at);
    });
    for (const item of article.querySelectorAll(".story [data-at]"))
      item.classList.toggle("lit", spansOfItem(item).some((span) => covers(span, at)));
    grid.setAttribute("aria-activedescendant", cells[at].id);
    reveal(cells[at]);

    const own = fieldsAt(at);
    hint.textContent = `Byte ${hex(at)} is 0x${cells[at].textContent}${own.length > 0 ? "" : ", and in no field"}`;
    readout.replaceChildren(hint, ...own.map((field) => fieldRow(field, "byte", actions)));
  }

  const selectByte = (at) => select(at, fieldsAt(at).flatMap(spansOf));

  function targetOf(key, at) {
    if (key === "Home") return at - (at % ROW);
    if (key === "End") return Math.min(at - (at % ROW) + ROW, cells.length) - 1;
    return at + STEPS[key];
  }

  grid.onpointerdown = ({ target }) => selectByte(cells.indexOf(target));
  grid.onfocus = () => cells[view.offset] || selectByte(0);
  grid.onkeydown = (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const target = targetOf(event.key, view.offset);
    if (event.key === "Enter") readout.querySelector("input")?.select();
    else if (Number.isNaN(target)) return;
    event.preventDefault();
    selectByte(target);
    cells[target]?.scrollIntoView({ block: "nearest" });
  };

  selectByte(view.offset);
  return (spans) => select(spans[0]?.offset, spans);
}
