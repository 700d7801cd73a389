// Joins the parts of the page: each action leads from one state to the next, which is then shown.
import { flagsOf } from "../package/commands.js";
import { compile } from "../package/program.js";
import { makeChangeForm } from "./changes.js";
import { byId, counted, make } from "./dom.js";
import { FORMS, download } from "./download.js";
import { History } from "./history.js";
import { listenForInput } from "./intake.js";
import { complain, dismiss, tell } from "./message.js";
import { showReport } from "./report.js";
import { EMPTY, examine, withChange, withDisplay, withRepair } from "./state.js";

const history = new History(EMPTY);
const unsaved = new WeakSet(); // the edited bytes that were not downloaded
const actions = {
  change: (change) => alter((state) => withChange(state, change, flagsOf(change).join(" "))),
  repair: (checksums) => alter((state) => withRepair(state, checksums)),
};
const view = { form: makeChangeForm(actions), offset: undefined, filter: "", opened: new Set() };
let findings = [];
let queue = Promise.resolve();

/** Tasks run one at a time. Gives whether this one succeeded; if not, its error is shown. */
function perform(failure, task) {
  async function attempt() {
    byId("report").ariaBusy = "true";
    dismiss();
    try {
      await task();
      return true;
    } catch (error) {
      complain(failure, ...error.message.split("\n"));
      return false;
    } finally {
      byId("report").ariaBusy = "false";
    }
  }
  return (queue = queue.then(attempt));
}

function showControls({ file, profile, displays, display }) {
  document.body.classList.toggle("has-report", Boolean(file));
  document.title = file ? `${file.name} · edid-check` : "edid-check";
  byId("start").hidden = Boolean(file);
  byId("show-paste").hidden = !file;
  byId("open-profile").hidden = Boolean(profile);
  byId("drop-profile").hidden = !profile;
  byId("display").hidden = displays.length < 2;
  byId("display").replaceChildren(...displays.map((label) => make("option", {}, label)));
  byId("display").selectedIndex = display - 1;
  byId("result-controls").hidden = false;
  // Not `disabled`, which would take the focus away.
  byId("undo").ariaDisabled = String(!history.peek(-1));
  byId("redo").ariaDisabled = String(!history.peek(1));
  byId("download").ariaDisabled = String(!file);
}

// The focus goes back to the control that had it, or near to where that was.
function restoreFocus(before, wasInReport) {
  const isShown = (element) => element?.getClientRects().length > 0;
  const nearest = wasInReport ? document.querySelector(".finding") : null;
  const candidates = [byId(before.id), nearest, document.querySelector("article h1"), byId("paste")];
  candidates.find(isShown).focus({ preventScroll: true });
}

/** `enter` makes it the history's present, once the program has examined it. */
async function show(state, enter) {
  const examined = state.file && (await examine(state));
  const focused = document.activeElement;
  const wasInReport = byId("report").contains(focused);
  enter();
  findings = examined?.report.diagnostics ?? [];
  if (examined) showReport(byId("report"), examined, state.changes, view, actions);
  else byId("report").replaceChildren();
  showControls(state);
  restoreFocus(focused, wasInReport);
}

function open(step) {
  return perform("That could not be opened.", async () => {
    const before = history.peek(0);
    const state = await step(before);
    if (state.file !== before.file || state.display !== before.display) view.offset = undefined;
    await show(state, () => history.push(state));
    if (!state.file && state.profile) tell("note", "The profile is loaded. Now paste or open a dump.");
    else if (state.profile && state.profile === before.profile && state.file !== before.file)
      tell("note", `This dump is held to the profile ${state.profile.name}.`);
    scrollTo(0, 0);
  });
}

// Those of `some` that `others` lacks. A change may move a finding's bytes or alter its figures.
function findingsOnlyIn(some, others) {
  const keyOf = ({ code, field }) => `${code} ${field}`;
  const keys = others.map(keyOf);
  return some.filter((finding) => {
    const index = keys.indexOf(keyOf(finding));
    if (index >= 0) keys.splice(index, 1);
    return index < 0;
  });
}

function tellOfChange({ command, cautions }, before) {
  const gone = findingsOnlyIn(before, findings);
  const added = findingsOnlyIn(findings, before);
  const isHarmless = cautions.length === 0 && added.every(({ severity }) => severity === "note");
  tell(
    isHarmless ? "pass" : "warning",
    `${command}: ${counted(gone.length, "finding")} gone, ${added.length} new.`,
    ...cautions.map((text) => `Caution: ${text}.`),
    ...added.map(({ severity, message }) => `New ${severity}: ${message}.`),
  );
}

function alter(step) {
  return perform("Nothing was changed.", async () => {
    const before = findings;
    const state = await step(history.peek(0));
    if (state === history.peek(0)) return tell("note", "That changes nothing.");
    unsaved.add(state.edited);
    await show(state, () => history.push(state));
    tellOfChange(state.changes.at(-1), before);
  });
}

function travel(steps) {
  perform("That step could not be shown.", async () => {
    const state = history.peek(steps);
    if (state) await show(state, () => history.move(steps));
  });
}

function save() {
  perform("Nothing was downloaded.", async () => {
    const state = history.peek(0);
    const form = FORMS[byId("form").value];
    if (!state.file) return;
    await download(state, form);
    if (form.holdsEdid) unsaved.delete(state.edited);
  });
}

function onKey(event) {
  if (event.key === "Escape") dismiss();
  const { value, defaultValue } = event.target;
  const isTyping = defaultValue !== undefined && value !== defaultValue;
  const key = event.key?.toLowerCase();
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  travel(key === "y" || event.shiftKey ? 1 : -1);
}

byId("form").append(...Object.entries(FORMS).map(([value, { label }]) => make("option", { value }, label)));
byId("undo").onclick = () => travel(-1);
byId("redo").onclick = () => travel(1);
byId("download").onclick = save;
byId("dismiss").onclick = dismiss;
byId("drop-profile").onclick = () => open((state) => ({ ...state, profile: null }));
byId("display").onchange = ({ target: { selectedIndex } }) => open((state) => withDisplay(state, selectedIndex + 1));
byId("show-paste").onclick = () => {
  byId("start").hidden = !byId("start").hidden;
  byId("paste").focus();
};
addEventListener("keydown", onKey);
addEventListener("beforeunload", (event) => unsaved.has(history.peek(0).edited) && event.preventDefault());
listenForInput(open);
perform("This browser cannot run the page, which needs WebAssembly.", compile);
