// The ways in: pasting, dropping, the file dialogs and the example.
import { EdidError } from "../package/commands.js";
import { byId } from "./dom.js";
import { withDump, withProfile } from "./state.js";
import exampleDump from "../../../fixtures/auo-b173hanaa0.hex";
import exampleProfile from "../../../fixtures/auo-b173hanaa0.profile.json";

const textFile = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

async function read(file) {
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new EdidError(`${file.name}: it cannot be read; it may be a folder, or too large`);
  }
}

// The program knows a profile. It is asked first, as a profile may hold an EDID's table.
async function withEither(state, file) {
  try {
    return await withProfile(state, file);
  } catch (asProfile) {
    const looksLikeOne = /^\s*\{\s*"/.test(new TextDecoder().decode(file.bytes.subarray(0, 100)));
    return withDump(state, file).catch((asDump) => Promise.reject(looksLikeOne ? asProfile : asDump));
  }
}

async function withFiles(state, files) {
  const kinds = new Set();
  let next = state;
  for (const file of files) {
    const before = next;
    next = await withEither(before, await read(file));
    const kind = next.file === before.file ? "profile" : "dump";
    if (kinds.has(kind)) throw new EdidError(`give one ${kind} at a time; the command line checks a whole lot`);
    kinds.add(kind);
  }
  return next;
}

function onChosen(button, input, take) {
  button.onclick = () => input.click();
  input.onchange = () => {
    const files = [...input.files];
    input.value = ""; // so that the same file can be chosen again
    if (files.length > 0) take(files);
  };
}

/** `open` takes a function from the present state to the next. */
export function listenForInput(open) {
  const box = byId("paste");
  const openFiles = (files) => open((state) => withFiles(state, files));
  const openText = (text) => open((state) => withEither(state, textFile("pasted", text)));

  function openTransfer(event, transfer) {
    const text = transfer.getData("text/plain");
    if (transfer.files.length === 0 && text === "") return;
    event.preventDefault();
    if (transfer.files.length > 0) return openFiles([...transfer.files]);
    // It stays in the box, to be corrected, only if it is refused.
    openText(text).then((isOpen) => (box.value = isOpen ? "" : text));
  }

  onChosen(byId("open-dump"), byId("dump-file"), openFiles);
  onChosen(byId("open-profile"), byId("profile-file"), ([file]) =>
    open(async (state) => withProfile(state, await read(file))),
  );
  byId("paste-form").onsubmit = (event) => {
    event.preventDefault();
    openText(box.value).then((isOpen) => isOpen && (box.value = ""));
  };
  byId("example").onclick = () =>
    open(async (state) => {
      const profile = { ...textFile("example.profile.json", JSON.stringify(exampleProfile)), isExample: true };
      return { ...(await withDump(state, textFile("example.hex", exampleDump))), profile };
    });

  addEventListener("paste", (event) => {
    const isAmending = box.selectionEnd - box.selectionStart < box.value.length;
    const isTyping = event.target === box ? isAmending : event.target instanceof HTMLInputElement;
    if (!isTyping) openTransfer(event, event.clipboardData);
  });

  let isOwnDrag = false; // such as of selected text, which is no dump
  addEventListener("dragstart", () => (isOwnDrag = true));
  addEventListener("dragend", () => (isOwnDrag = false));
  addEventListener("dragover", (event) => {
    if (isOwnDrag) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    if (!isOwnDrag) openTransfer(event, event.dataTransfer);
  });
}
