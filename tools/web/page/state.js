// What the page shows, as values that never change. Each function gives a new state, or throws.
//
//   file      the dump as it was opened: { name, bytes }; null before the first
//   profile   likewise; null for none. It stays for the next dump, unless it `isExample`
//   displays  a label for each display of the file
//   display   the one that is shown, from 1
//   edited    its bytes after the changes; null before the first
//   changes   { command, details, cautions } for each
import { EdidError, check, checkAsHtml, decode, edit, fix } from "../package/commands.js";

export const EMPTY = { file: null, profile: null, displays: [], display: 1, edited: null, changes: [] };

/** The dump that is shown, and the options that read it. */
export function readingOf({ file, display, edited }) {
  return edited ? [edited, { name: file.name }] : [file.bytes, { name: file.name, display }];
}

/** The same, with the profile. */
export function checkingOf(state) {
  const [bytes, options] = readingOf(state);
  return [bytes, { ...options, profile: state.profile?.bytes, profileName: state.profile?.name }];
}

// A dump that is too damaged to have fields still has a report, which says why.
async function fieldsOf(state) {
  try {
    return (await decode(...readingOf(state)))[0].fields;
  } catch (error) {
    if (error instanceof EdidError) return [];
    throw error;
  }
}

/** All that the program says of a state. */
export async function examine(state) {
  const [[report], html, fields] = await Promise.all([
    check(...checkingOf(state)),
    checkAsHtml(...checkingOf(state)),
    fieldsOf(state),
  ]);
  return { report, html, fields };
}

export async function withDump(state, file) {
  const reports = await check(file.bytes, { name: file.name });
  if (reports.every((report) => !report.edid))
    throw new EdidError(reports[0].diagnostics.map(({ message }) => `${file.name}: ${message}`).join("\n"));
  const displays = reports.map(({ connector, display }, i) =>
    [`${i + 1} of ${reports.length}`, connector, display?.name ?? display?.vendor].filter(Boolean).join(", "),
  );
  return { ...EMPTY, profile: state.profile?.isExample ? null : state.profile, file, displays };
}

export async function withProfile(state, profile) {
  await check("", { profile: profile.bytes, profileName: profile.name }); // throws if it is none
  return { ...state, profile };
}

export function withDisplay(state, display) {
  return { ...state, display, edited: null, changes: [] };
}

function withResult(state, bytes, change) {
  return { ...state, edited: bytes, changes: [...state.changes, change] };
}

export async function withChange(state, change, command) {
  const [bytes, options] = checkingOf(state);
  const result = await edit(bytes, [change], options);
  if (result.differences.length === 0) return state;
  const textOf = (side) => (side ? side.text ?? "present" : "absent");
  const details = [
    ...result.followed.map(({ text }) => text),
    ...result.differences.map(({ field, a, b }) => `${field}: ${textOf(a)} → ${textOf(b)}`),
  ];
  return withResult(state, result.bytes, { command, details, cautions: result.cautions.map(({ text }) => text) });
}

export async function withRepair(state, checksums) {
  const [bytes, options] = readingOf(state);
  const result = await fix(bytes, { ...options, checksums });
  if (result.repairs.length === 0) return state;
  const command = checksums ? "fix --checksums" : "fix";
  return withResult(state, result.bytes, { command, details: result.repairs, cautions: [] });
}
