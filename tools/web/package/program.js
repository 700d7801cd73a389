// Runs the program. Each run has an instance and files of its own, so none outlives its run.
import makeInstance from "program-glue";
import code from "program-code";

const FOLDER = "/work";
const STDOUT = "/stdout";
const STDERR = "/stderr";
const MAX_COMMAND_LENGTH = 100000; // the arguments are copied to the program's stack

/** Where a command may write its result. */
export const OUTPUT = "/output";

let compiling;

/** Compiles the program, once. Calling it early shortens the first run. */
export function compile() {
  return (compiling ??= WebAssembly.compile(code));
}

async function start() {
  const module = await compile();
  return new Promise((resolve, reject) => {
    function instantiateWasm(imports, accept) {
      WebAssembly.instantiate(module, imports).then(accept, reject);
      return {};
    }
    makeInstance({ instantiateWasm }).then(resolve, reject);
  });
}

// A file takes the lowest free descriptor. Emscripten's own streams pass text only, byte by byte.
function redirect(FS, descriptor, path) {
  FS.close(FS.getStream(descriptor));
  FS.open(path, "w");
}

/**
 * `files` is a Map of names and bytes, which the program finds in its working folder.
 * Gives its exit status, what it printed, and the file OUTPUT or null.
 */
export async function run(words, files) {
  const command = words.join(" ");
  if (command.includes("\0")) throw new RangeError("an option or a change holds a NUL character");
  if (command.length > MAX_COMMAND_LENGTH) throw new RangeError("the options and changes are too long");

  const { FS, callMain } = await start();
  FS.mkdir(FOLDER);
  FS.chdir(FOLDER);
  for (const [name, bytes] of files) FS.writeFile(name, bytes);
  redirect(FS, 1, STDOUT);
  redirect(FS, 2, STDERR);

  const status = callMain(words);
  FS.ignorePermissions = true; // under its umask, a saved file has none
  const textOf = (path) => new TextDecoder().decode(FS.readFile(path));
  const output = FS.analyzePath(OUTPUT).exists ? FS.readFile(OUTPUT) : null;
  return { status, stdout: textOf(STDOUT), stderr: textOf(STDERR), output };
}
