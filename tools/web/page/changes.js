// The form that asks for a change, and the list of those made.
import { counted, make } from "./dom.js";

const MODE_HINT = "Also with a formula, as in 2560x1440@165,cvt-rb; or vic:97, dmt:0x52 or a modeline.";
const TEXT_HINT = "Up to 13 characters of ASCII.";

// One with no example takes no value.
const KINDS = {
  addMode: { label: "Add a mode", example: "2560x1440@165", hint: MODE_HINT },
  prefer: { label: "Prefer a mode", example: "1920x1080@144", hint: MODE_HINT },
  removeMode: { label: "Remove a mode", example: "1920x1080@50", hint: "With no rate, every mode of that size." },
  vrr: { label: "Variable refresh", example: "48-144", hint: "The lowest and the highest rate in Hz, or off." },
  hdr: { label: "HDR", example: "600,400,0.05", hint: "Peak, and perhaps average and black, in nits; or off." },
  audio: { label: "Audio", example: "stereo", hint: "stereo, 5.1, 7.1 or off." },
  size: { label: "Size", example: "597x336", hint: "Width and height in millimetres." },
  name: { label: "Name", example: "Left screen", hint: TEXT_HINT },
  serial: { label: "Serial", example: "A0001", hint: TEXT_HINT },
  remove: { label: "Remove a part", example: "cta.audio[0]", hint: "A descriptor, data block or extension, by its name under Fields." },
  rgbOnly: { label: "RGB only", hint: "Takes out every claim of YCbCr." },
  hdmi: { label: "Add HDMI blocks", hint: "Adds the HDMI blocks that the modes need." },
  anonymize: { label: "Anonymize", hint: "Replaces serials, container IDs and the week." },
  repair: { label: "Repair a bad read", hint: "Makes only the repairs that the data proves." },
  checksums: { label: "Repair checksums", hint: "For bytes that were edited by hand. It would seal in a bad read." },
};

/** It is made once, so that it keeps what was chosen and typed. */
export function makeChangeForm(actions) {
  const options = Object.entries(KINDS).map(([value, { label }]) => make("option", { value }, label));
  const kind = make("select", { id: "change-kind", ariaLabel: "Kind of change" }, ...options);
  const value = make("input", { id: "change-value", ariaLabel: "Value", autocomplete: "off", spellcheck: false });
  const hint = make("p", { id: "change-hint", className: "hint" });
  value.setAttribute("aria-describedby", hint.id);

  kind.onchange = () => {
    const { example = "", hint: text } = KINDS[kind.value];
    Object.assign(value, { value: "", placeholder: example, hidden: !example, required: Boolean(example) });
    hint.textContent = text;
  };
  kind.onchange();

  async function onsubmit(event) {
    event.preventDefault();
    if (kind.value === "repair" || kind.value === "checksums") await actions.repair(kind.value === "checksums");
    else if (await actions.change({ [kind.value]: value.hidden || value.value.trim() })) value.value = "";
  }
  const apply = make("button", { id: "change-apply" }, "Apply");
  return make("form", { onsubmit }, make("p", { className: "controls" }, kind, value, apply), hint);
}

function changeItem({ command, details, cautions }) {
  const summary = make("summary", {}, make("code", {}, command), ` ${counted(details.length, "detail")}`);
  const caution = (text) => make("p", {}, make("span", { className: "tag warning" }, "caution"), text);
  const folded = make("details", {}, summary, ...details.map((text) => make("p", {}, text)));
  return make("li", {}, folded, ...cautions.map(caution));
}

export function changesSection(form, changes) {
  const heading = make("h2", {}, "Edit ", make("small", {}, "or type over any field below"));
  return make("section", { id: "changes" }, heading, form, make("ol", { className: "made" }, ...changes.map(changeItem)));
}
