// The ways out: the EDID in each form that the program writes, and its report.
import { check, checkAsHtml, convert } from "../package/commands.js";
import { make } from "./dom.js";
import { checkingOf, readingOf } from "./state.js";

const KEPT_MS = 60000; // a browser may fetch the file only after its dialog

function edidAs(to, label, ending) {
  async function contentOf(state) {
    const [bytes, options] = readingOf(state);
    return convert(bytes, { ...options, to });
  }
  return { label, ending, contentOf, holdsEdid: true };
}

async function jsonReportOf(state) {
  const [report] = await check(...checkingOf(state));
  return `${JSON.stringify(report)}\n`;
}

export const FORMS = {
  bin: edidAs("bin", "Binary", "bin"),
  hex: edidAs("hex", "Hex", "hex"),
  c: edidAs("c", "C array", "c"),
  inf: edidAs("inf", "Windows INF", "inf"),
  plist: edidAs("plist", "macOS plist", "plist"),
  ihex: edidAs("ihex", "Intel HEX", "ihex"),
  mem: edidAs("mem", "Verilog memory", "mem"),
  html: { label: "Report, HTML", ending: "report.html", contentOf: (state) => checkAsHtml(...checkingOf(state)) },
  json: { label: "Report, JSON", ending: "report.json", contentOf: jsonReportOf },
};

export async function download(state, form) {
  const stem = state.file.name.replace(/(.)\.\w+$/, "$1");
  const name = `${stem}${state.edited ? "-edited" : ""}.${form.ending}`;
  const href = URL.createObjectURL(new Blob([await form.contentOf(state)], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
