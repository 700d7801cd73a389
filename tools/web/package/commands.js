// The program's commands as functions. index.d.ts describes those that the package exports.
import { OUTPUT, run } from "./program.js";

const READING = ["name", "display"];
const CHECKING = [...READING, "profile", "profileName", "failOn", "strict", "ignore"];
const EDITING = [...READING, "profile", "profileName", "ignore", "to"];
const CHANGES = [
  "set", "addMode", "removeMode", "prefer", "vrr", "hdr", "audio", "rgbOnly", "hdmi", "size", "name", "serial",
  "remove", "anonymize", "mend",
];

export class EdidError extends Error {
  constructor(message, status) {
    super(message);
    this.name = "EdidError";
    this.status = status;
  }
}

function bytesOf(input, what) {
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  throw new TypeError(`${what} must be a string, a Uint8Array or an ArrayBuffer`);
}

function profileBytesOf(profile) {
  const isParsed = profile.constructor === Object;
  return bytesOf(isParsed ? JSON.stringify(profile) : profile, "a profile that is no plain object");
}

// The last part of a path, unless that names a folder or standard input.
function fileNameOf(path, fallback) {
  const name = path?.split("/").pop() ?? "";
  return ["", ".", "..", "-"].includes(name) ? fallback : name;
}

/** { failOn: "note", strict: true } gives --fail-on=note --strict. */
export function flagsOf(settings) {
  return Object.entries(settings).flatMap(([key, value]) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (Array.isArray(value)) return value.length > 0 ? [`${flag}=${value.join(",")}`] : [];
    if (value === undefined || value === null || value === false) return [];
    return [value === true ? flag : `${flag}=${value}`];
  });
}

function requireKeys(object, keys, what) {
  if (typeof object !== "object" || object === null) throw new TypeError(`${what}s are given as an object`);
  const unknown = Object.keys(object).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw new TypeError(`unknown ${what} "${unknown}"; there are: ${keys.join(", ")}`);
}

function runOn(input, words, options, keys) {
  requireKeys(options, keys, "option");
  const { name, profile, profileName, ...settings } = options;
  const dumpName = fileNameOf(name, "input");
  const files = new Map([[dumpName, bytesOf(input, "a dump")]]);
  if (profile !== undefined && profile !== null) {
    const wanted = fileNameOf(profileName, "profile");
    settings.profile = wanted === dumpName ? `${wanted}.json` : wanted;
    files.set(settings.profile, profileBytesOf(profile));
  }
  return run([...words, ...flagsOf(settings), "--", dumpName], files);
}

// Without the program's name, and without the advice to try --help.
function complaintsOf({ stderr }) {
  return [...stderr.matchAll(/^edid-check: (.*)$/gm)].map((match) => match[1]);
}

function refusalOf(result) {
  return new EdidError(complaintsOf(result).join("\n"), result.status);
}

function printedBy(result) {
  if (result.stdout === "") throw refusalOf(result);
  return result.stdout;
}

function writtenBy(result) {
  if (result.status !== 0) throw refusalOf(result);
  return result.output;
}

function parseLines(text) {
  return text.trimEnd().split("\n").map((line) => JSON.parse(line));
}

export async function check(input, options = {}) {
  return parseLines(printedBy(await runOn(input, ["check", "--format=json"], options, CHECKING)));
}

export async function checkAsHtml(input, options) {
  return printedBy(await runOn(input, ["check", "--format=html"], options, CHECKING));
}

export async function decode(input, options = {}) {
  const result = await runOn(input, ["decode", "--format=json"], options, READING);
  if (result.status !== 0) throw refusalOf(result);
  return parseLines(result.stdout).map((decoding) => ({ ...decoding, complaints: complaintsOf(result) }));
}

export async function edit(input, changes, options = {}) {
  if (!Array.isArray(changes)) throw new TypeError('the changes must be an array, such as [{ vrr: "48-144" }]');
  for (const change of changes) requireKeys(change, CHANGES, "change");
  const words = ["edit", "--format=json", `--output=${OUTPUT}`, ...changes.flatMap(flagsOf)];
  const result = await runOn(input, words, options, EDITING);
  const bytes = writtenBy(result);
  const { output, ...outcome } = JSON.parse(result.stdout);
  return { ...outcome, bytes };
}

export async function convert(input, options) {
  return writtenBy(await runOn(input, ["convert", `--output=${OUTPUT}`], options, [...READING, "to"]));
}

/** Gives the repaired bytes, and a line for each repair. */
export async function fix(input, options) {
  const result = await runOn(input, ["fix", `--output=${OUTPUT}`], options, [...READING, "checksums"]);
  return { bytes: writtenBy(result), repairs: result.stdout.match(/^0x.*/gm) ?? [] };
}
