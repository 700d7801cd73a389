/** Binary, or text that holds EDIDs: a hex dump, a log, a registry export. Never a path. */
export type Dump = string | Uint8Array | ArrayBuffer;

export type Severity = "error" | "warning" | "note";

export interface ReadOptions {
  /** What results and messages call the dump. The default is "input". */
  name?: string;
  /** One display of several, by its connector or its number from 1. */
  display?: string | number;
}

export interface RuleOptions extends ReadOptions {
  /** A datasheet's profile: its JSON as text or bytes, or parsed. */
  profile?: string | Uint8Array | ArrayBuffer | Record<string, unknown>;
  /** What results and messages call the profile. The default is "profile". */
  profileName?: string;
  /** The codes of rules to switch off. */
  ignore?: readonly string[];
}

export interface CheckOptions extends RuleOptions {
  /** The least that fails. The default is "error". */
  failOn?: Severity;
  /** Also fail what breaks a standard. */
  strict?: boolean;
}

export interface EditOptions extends RuleOptions {
  /** The form of the result's `bytes`. The default is "bin"; the others are text. */
  to?: "bin" | "hex" | "c" | "inf" | "plist" | "ihex" | "mem";
}

/** A change of `edid-check edit`, with its value as the command line takes it. */
export type Change =
  /** Any field that `decode` names, as in "base.gamma=2.2". */
  | { set: string }
  /** "2560x1440@165", perhaps with a formula such as ",cvt-rb"; "vic:97"; "dmt:0x52"; or a modeline. */
  | { addMode: string }
  /** "1920x1080" or "1920x1080@50". */
  | { removeMode: string }
  /** A mode, as for `addMode`. */
  | { prefer: string }
  /** In Hz, as in "48-144", or "off". */
  | { vrr: string }
  /** Peak, and perhaps average and black, in nits, as in "600,400,0.05", or "off". */
  | { hdr: string }
  | { audio: "stereo" | "5.1" | "7.1" | "off" }
  | { rgbOnly: true }
  | { hdmi: true }
  /** In millimetres, as in "597x336". */
  | { size: string }
  | { name: string }
  | { serial: string }
  /** A descriptor, data block or extension, by the name that `decode` gives it. */
  | { remove: string }
  | { anonymize: true }
  /** The codes of findings that are `mendable`, or "all". */
  | { mend: string | readonly string[] };

/** A report for each display of the dump. A dump with none gives one whose verdict is "unreadable". */
export function check(dump: Dump, options?: CheckOptions): Promise<Report[]>;

/** The fields of each display of the dump. */
export function decode(dump: Dump, options?: ReadOptions): Promise<Decoding[]>;

/** Makes the changes in order, in a copy. One that is refused, or would add an error, refuses all. */
export function edit(dump: Dump, changes: readonly Change[], options?: EditOptions): Promise<Edited>;

/** What the program refused, with the cause as its message. */
export class EdidError extends Error {
  private constructor();
  /** The program's exit status: 1 for a change that cannot be made, 2 for bad input or usage. */
  readonly status: number;
}

/** Bytes of the EDID, or some bits of them. */
export interface Span {
  offset: number;
  length: number;
  first_bit?: number;
  bit_count?: number;
}

export interface Field extends Span {
  name: string;
  /** A group holds the fields after it that have a greater depth. */
  role: "value" | "group" | "reserved" | "raw";
  depth: number;
  /** In hex. A group has none. */
  bytes?: string;
  /** Where the upper bits are, if they lie apart. */
  high?: Span & { bytes: string };
  raw: number | null;
  value: number | boolean | null;
  unit: string | null;
  text: string | null;
  mode?: Mode;
  modeline?: string;
}

export interface Decoding {
  schema: 1;
  source: string;
  connector: string | null;
  /** In hex. */
  edid: string;
  fields: Field[];
  /** What the program says of damage in the dump, such as a wrong checksum. */
  complaints: string[];
}

export interface FieldState extends Span {
  bytes: string;
  value: number | boolean | null;
  unit: string | null;
  text: string | null;
}

export interface Notice {
  /** The change that caused it, as the command line spells it. */
  change: string;
  text: string;
}

export interface Edited {
  schema: 1;
  /** The new EDID, in the form that `to` names. */
  bytes: Uint8Array;
  /** Of the EDID itself, in bytes. */
  size: number;
  /** Each field before (`a`) and after (`b`); null where it is absent. */
  differences: { field: string; a: FieldState | null; b: FieldState | null }[];
  /** What was changed because it depends on a change. */
  followed: Notice[];
  /** Where the result goes past what the display claimed. */
  cautions: Notice[];
  new_findings: { code: string; message: string }[];
  errors: number;
  warnings: number;
}
