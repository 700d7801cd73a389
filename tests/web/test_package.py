"""The npm package, installed from its archive outside the checkout, under Node and TypeScript."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from support import AUO, FIXTURES, PANELS, FolderTest, documents, fixture, hex_path, patched, profile_path, run

ARCHIVE = Path(os.environ["EDID_CHECK_WEB"]).resolve()
CLEAN = fixture("clean")
GAMMA = 0x17  # holds 100 * gamma - 100
SCRIPT = """
import { readFileSync as read } from "node:fs";
import { EdidError, check, decode, edit } from "edid-check";
const given = JSON.parse(read(0));
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const failure = (promise) => promise.then(() => null, (e) => [e.name, e.message, e instanceof EdidError && e.status]);
console.log(JSON.stringify(await (async () => { %s })()));
"""


class PackageTest(FolderTest):
    project: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.project = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.project)
        (cls.project / "package.json").write_text('{"type": "module", "private": true}')
        cls.call("npm", "install", "--offline", "--no-audit", "--no-fund", "--no-update-notifier", "--cache=cache", ARCHIVE)

    @classmethod
    def call(cls, *command: str | Path, stdin: str = "") -> str:
        done = subprocess.run(command, cwd=cls.project, input=stdin, capture_output=True, text=True, timeout=240)
        if done.returncode != 0 or (command[0] == "node" and done.stderr):
            raise AssertionError(f"{command[0]}: {done.stdout}{done.stderr}")
        return done.stdout

    def node(self, body: str, given: Any = None) -> Any:
        """What the body of an async function returns."""
        (self.project / "script.js").write_text(SCRIPT % body)
        return json.loads(self.call("node", "--expose-gc", "script.js", stdin=json.dumps(given, default=str)))

    def assert_types(self, name: str, source: str) -> None:
        (self.project / name).write_text(source)
        self.call("tsc", "--noEmit", "--strict", "--module", "node16", "--lib", "es2020", "--target", "es2020", name)

    def test_every_dump_gets_the_programs_report(self) -> None:
        paths = sorted([*FIXTURES.glob("dumps/*"), *FIXTURES.glob("symptoms/*")])
        results = self.node("return Promise.all(given.map((path) => check(read(path), { name: path })))", paths)
        for path, reports in zip(paths, results, strict=True):
            with self.subTest(path.name):
                self.assertEqual(reports, documents(run(path.name, cwd=path.parent)))

    def test_a_profile_is_text_bytes_or_an_object(self) -> None:
        for panel in PANELS:
            with self.subTest(panel):
                results = self.node(
                    """const [name, profileName] = given;
                    const forms = [read(profileName), read(profileName, "utf8"), JSON.parse(read(profileName))];
                    return Promise.all(forms.map((profile) => check(read(name, "utf8"), { name, profile, profileName })))""",
                    [hex_path(panel), profile_path(panel)],
                )
                expected = documents(run("--profile", profile_path(panel).name, hex_path(panel).name, cwd=FIXTURES))
                self.assertEqual(results, [expected] * 3)

    def test_options(self) -> None:
        [report] = documents(run(hex_path(AUO)))
        codes = [found["code"] for found in report["diagnostics"]]
        verdicts = self.node(
            """const [dump, ignore] = given;
            const all = [{}, { failOn: "note" }, { failOn: "note", ignore }, { display: 2 }, { strict: false, ignore: [] }];
            return Promise.all(all.map(async (options) => (await check(dump, options))[0].verdict))""",
            [fixture(AUO).hex(), codes],
        )
        self.assertEqual(verdicts, ["pass", "fail", "pass", "unreadable", "pass"])

    def test_a_name_is_never_an_option_or_a_path(self) -> None:
        names = {"--help": "--help", "-": "input", "/stdout": "stdout", "..": "input", "__proto__": "__proto__",
                 "profile": "profile", "écran 😀": "écran 😀"}
        sources = self.node(
            """const reports = given[1].map((name) => check(given[0], { name, profile: { schema: 1 } }));
            return (await Promise.all(reports)).map(([report]) => [report.source, report.verdict])""",
            [CLEAN.hex(), list(names)],
        )
        self.assertEqual(sources, [[source, "pass"] for source in names.values()])

    def test_decode(self) -> None:
        [expected] = documents(run("decode", "--format", "json", "clean.hex", cwd=FIXTURES))
        self.assertEqual(self.node('return decode(given, { name: "clean.hex" })', CLEAN.hex()), [{**expected, "complaints": []}])
        [damaged] = self.node("return decode(given)", CLEAN[:128].hex())
        self.assertIn("384 bytes", damaged["complaints"][0])  # it declares three blocks

    def test_edit_changes_a_copy(self) -> None:
        before, after, fields, text = self.node(
            """const dump = Buffer.from(given, "hex"), changes = [{ set: "base.gamma=2.6" }, { set: "base.gamma=2.4" }];
            const { bytes, differences } = await edit(dump, changes);
            const text = new TextDecoder().decode((await edit(dump, changes, { to: "hex" })).bytes);
            return [hex(dump), hex(bytes), differences.map(({ field }) => field), text]""",
            CLEAN.hex(),
        )
        expected = patched(CLEAN, GAMMA, bytes([140]))
        self.assertEqual((before, after, bytes.fromhex(text)), (CLEAN.hex(), expected.hex(), expected))
        self.assertIn("base.gamma", fields)

    def test_refusals_name_their_cause(self) -> None:
        refused = {
            'edit(given, [{ set: "base.gama=2" }])': ("EdidError", "base.gamma", 1),
            'edit(given, [{ addMode: "big" }])': ("EdidError", "--add-mode big", 2),
            'edit(given, [{ name: "a\\0b" }])': ("RangeError", "NUL", False),
            'edit(given, [{ name: "a".repeat(3e6) }])': ("RangeError", "too long", False),
            'edit(given, [{ output: "x" }])': ("TypeError", 'unknown change "output"', False),
            'edit(given, { name: "x" })': ("TypeError", "array", False),
            'decode("hello")': ("EdidError", "no EDID", 2),
            'check(given, { profile: "{" })': ("EdidError", "profile", 2),
            'check(given, { ignore: ["no.such"] })': ("EdidError", "no.such", 2),
            'check(given, { fail_on: "note" })': ("TypeError", "failOn", False),
            "check(12)": ("TypeError", "Uint8Array", False),
        }
        failures = self.node(f"return Promise.all([{', '.join(refused)}].map(failure))", CLEAN.hex())
        for (call, (kind, words, status)), (name, message, got) in zip(refused.items(), failures, strict=True):
            with self.subTest(call):
                self.assertEqual((name, got), (kind, status))
                self.assertIn(words, message)

    def test_many_runs_leave_nothing_behind(self) -> None:
        distinct, growth, exit_code = self.node(
            """const results = new Set();
            async function memoryAfter(rounds) {
              for (let i = 0; i < rounds; i++) results.add(JSON.stringify([await check(given), await failure(decode(""))]));
              for (let i = 0; i < 3; i++) await new Promise((done) => setTimeout(done, 20, gc()));
              const { heapUsed, external } = process.memoryUsage();
              return heapUsed + external;
            }
            const before = await memoryAfter(50);
            const growth = (await memoryAfter(250)) - before;
            return [results.size, growth, process.exitCode ?? 0]""",
            CLEAN.hex(),
        )
        self.assertEqual((distinct, exit_code), (1, 0))
        self.assertLess(growth, 4 << 20)  # one instance alone has 8 MiB

    def test_the_readmes_example(self) -> None:
        readme = (self.project / "node_modules/edid-check/README.md").read_text()
        [example] = re.findall(r"```js\n(.*?)```", readme, re.DOTALL)
        (self.project / "example.js").write_text(example)
        self.assertIn("B173HANAA.0 pass", self.call("node", "example.js", hex_path(AUO)))
        [report] = documents(run(self.project / "edited.bin"))
        self.assertIn((1920, 75), [(mode["width"], round(mode["refresh_hz"])) for mode in report["modes"]])

    def test_the_types_guide_a_user(self) -> None:
        self.assert_types("consumer.ts", Path(__file__).with_name("consumer.ts").read_text())

    def test_the_types_fit_real_results(self) -> None:
        """A literal with a key that its type lacks is an error too."""
        reports, decodings, edited = self.node(
            """const [dump, profile] = given.map((path) => read(path));
            const { bytes, ...edited } = await edit(dump, [{ addMode: "3840x2160@120" }, { hdr: "600" }]);
            return [await check(bytes, { profile }), await decode(bytes), edited]""",
            [hex_path(AUO), profile_path(AUO)],
        )
        self.assert_types(
            "results.ts",
            'import type { Decoding, Edited, Report } from "edid-check";\n'
            f"export const reports: Report[] = {json.dumps(reports)};\n"
            f"export const decodings: Decoding[] = {json.dumps(decodings)};\n"
            f'export const edited: Omit<Edited, "bytes"> = {json.dumps(edited)};\n',
        )
