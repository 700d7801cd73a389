// Takes the program's own HTML report into the page, and adds the controls to it.
import { connectBytes, spansOfItem } from "./bytes.js";
import { changesSection } from "./changes.js";
import { make } from "./dom.js";
import { fieldsSection } from "./fields.js";

// The program has escaped all text, and a parsed document runs nothing. The page has the style.
function parse(html) {
  const body = new DOMParser().parseFromString(html.slice(html.indexOf("<body>")), "text/html");
  return [body.querySelector(".shared"), body.querySelector("article")].map((element) => document.adoptNode(element));
}

function addMendButtons(section, diagnostics, actions) {
  const button = (label, mend) =>
    make("button", { className: "small", ariaLabel: `Mend ${mend}`, onclick: () => actions.change({ mend }) }, label);
  const findings = section.querySelectorAll(".finding");
  const codes = new Set();
  diagnostics.forEach(({ code, mendable }, i) => {
    if (!mendable) return;
    codes.add(code);
    findings[i].querySelector(".message").before(button("Mend", code));
  });
  if (codes.size > 1) section.querySelector("h2").append(button("Mend all", "all"));
}

/** Replaces what `place` holds. `view` has the form for changes, and all else that outlasts one. */
export function showReport(place, { report, html, fields }, changes, view, actions) {
  const [drawings, article] = parse(html);
  const findings = article.querySelector(".findings").parentNode;
  addMendButtons(findings, report.diagnostics, actions);
  findings.before(changesSection(view.form, changes));
  article.append(...article.querySelectorAll(".figures")); // last, to leave the first screen to editing
  article.querySelector("h1").tabIndex = -1;
  place.replaceChildren(drawings, article);
  if (!article.querySelector(".hex")) return;

  const selectSpans = connectBytes(article, fields, view, actions);
  if (fields.length > 0) findings.after(fieldsSection(fields, view, actions, selectSpans));
  for (const type of ["click", "focusin"]) {
    article.addEventListener(type, ({ target }) => {
      const item = target.closest("[data-at]");
      if (item) selectSpans(spansOfItem(item));
    });
  }
}
