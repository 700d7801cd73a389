"""Arguments, help, and the documents that must keep up with them."""

from __future__ import annotations

import re
import shutil
import subprocess
import unittest

from support import AUO, LG, PROGRAM, ROOT, FolderTest, codes, documents, hex_path, run

TOOL = ROOT / "tools" / "edid-check"


def commands() -> list[str]:
    return re.findall(r"(?m)^  ([a-z]+) ", run("--help").stdout.split("Commands:")[1].split("Options:")[0])


class Usage(FolderTest):
    def test_version(self) -> None:
        version = re.findall(r"(?m)^  version: '(.*)'", (ROOT / "meson.build").read_text())[0]
        self.assertEqual(run("--version").stdout, f"edid-check {version}\n")

    def test_each_command_has_help_within_80_columns(self) -> None:
        self.assertEqual(commands(), ["check", "decode", "modes", "timing", "diff", "fix", "edit", "build", "override", "convert", "profile", "explain"])
        for command in commands():
            result = run(command, "--help")
            self.assertEqual(result.returncode, 0)
            self.assertIn("Usage: edid-check " + ("[" if command == "check" else command), result.stdout)
            self.assertLessEqual(max(map(len, result.stdout.splitlines())), 80, command)

    def test_help_offers_only_the_formats_that_a_command_writes(self) -> None:
        for command in commands()[1:]:
            self.assertNotIn("html", run(command, "--help").stdout, command)

    def test_a_range_may_have_its_unit(self) -> None:
        plain, with_unit = (run("build", "--vrr", text, "--to=hex", "-o-") for text in ("48-144", "48-144Hz"))
        self.assertEqual((with_unit.returncode, with_unit.stdout), (0, plain.stdout))

    def test_wrong_usage_names_the_fault(self) -> None:
        panel = str(hex_path(LG))
        for arguments, words in [
            (["--frobnicate"], "unknown option --frobnicate"),
            (["-vx"], "unknown option -x"),
            (["--format"], "--format needs a value"),
            (["--profile="], "--profile needs a value"),
            (["--format", "xml"], "json|text|html|csv|junit, not 'xml'"),
            (["--fail-on=err"], "not 'err'"),
            (["--strict=yes"], "takes no value"),
            (["-p", "a", "-p", "b"], "given twice"),
            (["--checksums", panel], "check does not take --checksums; fix does"),
            (["--mend", "all", panel], "check does not take --mend; edit does"),
            (["edit", panel, "--mend", "range.exclude-clock", "-o-"], "did you mean range.excludes-clock?"),
            (["timing", "1920x1080 @ 75"], "a mode is written as"),
            (["timing", "1920x1080@ 75"], "a mode is written as"),
            (["--profile", panel, panel], "this is no profile"),
            (["--profile", str(self.write("panel.pdf", b"%PDF-1.4\n%\xe2\xe3")), panel], "a PDF is no profile"),
            (["diff", str(hex_path(LG).with_suffix(".profile.json")), panel], 'has no "edid"'),
            (["decode", "--strict", panel], "decode does not take --strict"),
            (["decode", "--format=html", panel], "not html"),
            (["decode", "--modelines", "--format=json", panel], "--modelines writes text"),
            (["decode", panel, "more"], "'more' is one argument too many"),
            (["diff", panel], "a file is missing"),
            (["fix", panel], "needs --output"),
            (["convert", panel], "needs --to"),
            (["--ignore", "no.such-rule", panel], "no rule has the code 'no.such-rule'"),
            (["--ignore", "checksum.block,checksum.blok", panel], "did you mean checksum.block?"),
        ]:
            with self.subTest(arguments):
                result = run(*arguments)
                self.assert_refused(result, words)
                self.assertEqual(result.stdout, "")

    def test_two_dashes_make_any_word_a_file(self) -> None:
        names = ["decode", "--strict"]
        for name in names:
            self.write(name, hex_path(LG).read_text())
        reports = documents(run("--", *names, cwd=self.folder))
        self.assertEqual([(r["source"], r["verdict"]) for r in reports], [(name, "pass") for name in names])


class Verdict(unittest.TestCase):
    """The AUO panel has warnings and notes, and no error."""

    def setUp(self) -> None:
        self.found = documents(run(hex_path(AUO)))[0]["diagnostics"]

    def ignoring(self, key: str, value: object) -> str:
        return "--ignore=" + ",".join(found["code"] for found in self.found if found[key] == value)

    def assert_verdict(self, verdict: str, *flags: str) -> None:
        result = run(*flags, hex_path(AUO))
        self.assertEqual((documents(result)[0]["verdict"], result.returncode), (verdict, int(verdict == "fail")))

    def test_fail_on(self) -> None:
        no_warnings = self.ignoring("severity", "warning")
        self.assert_verdict("pass", "--fail-on", "error")
        self.assert_verdict("fail", "--fail-on", "warning")
        self.assert_verdict("pass", "--fail-on", "warning", no_warnings)
        self.assert_verdict("fail", "--fail-on", "note", no_warnings)
        self.assert_verdict("pass", "--fail-on", "note", no_warnings, self.ignoring("severity", "note"))

    def test_strict(self) -> None:
        self.assert_verdict("fail", "--strict")
        self.assert_verdict("pass", "--strict", self.ignoring("requirement", True))

    def test_ignore_drops_only_its_rule(self) -> None:
        ignored = self.found[0]["code"]
        report = documents(run(hex_path(AUO), "--ignore", ignored))[0]
        self.assertEqual(codes(report), [found["code"] for found in self.found if found["code"] != ignored])


class Explain(FolderTest):
    def test_one_rule(self) -> None:
        [rule] = documents(run("explain", "checksum.block"))
        self.assertEqual((rule["code"], rule["severity"], rule["requirement"]), ("checksum.block", "error", True))
        text = " ".join(run("explain", "checksum.block", "--format=text").stdout.split())
        for key in ("summary", "why", "remedy"):
            self.assertIn(rule[key], text)

    def test_lists(self) -> None:
        every = [rule["code"] for rule in documents(run("explain"))]
        of_topic = [rule["code"] for rule in documents(run("explain", "file"))]
        self.assertIn("file.unreadable", of_topic)
        self.assertEqual(of_topic, [code for code in every if code.startswith("file.")])
        self.assertEqual(re.findall(r"(?m)^(\S+): ", run("explain", "--format=text").stdout), every)

    def test_unknown_code(self) -> None:
        self.assert_refused(run("explain", "fil"), "no rule has the code 'fil'")


class Documents(unittest.TestCase):
    def test_every_command_and_option_is_in_the_manual(self) -> None:
        man_page = (TOOL / "edid-check.1").read_text().replace("\\-", "-")
        manual = (ROOT / "docs" / "cli.md").read_text()
        for command in commands():
            self.assertIn(f".B {command}\n", man_page)
            if command != "check":
                self.assertIn(f"\\fBedid-check {command}\\fR", man_page)
                self.assertIn(f"\nedid-check {command} ", manual)
            for flag in re.findall(r"(?m)^.{6}(--[a-z-]+)", run(command, "--help").stdout):
                self.assertIn(flag, man_page)
                self.assertIn(flag, manual)


@unittest.skipUnless(shutil.which("bash"), "needs bash")
class Completion(FolderTest):
    def complete(self, *words: str) -> list[str]:
        script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                    _edid_check "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; printf '%s\\n' "${COMPREPLY[@]}" """
        command = ["bash", "-c", script, str(TOOL / "edid-check.bash"), PROGRAM, *words]
        return sorted(subprocess.check_output(command, cwd=self.folder, text=True).splitlines())

    def test_completions(self) -> None:
        self.write("dell monitor.bin", b"")
        self.assertEqual(self.complete("de"), ["decode", "dell monitor.bin"])
        self.assertEqual(self.complete("decode", "de"), ["dell monitor.bin"])
        self.assertEqual(self.complete("--f"), ["--fail-on", "--format"])
        self.assertEqual(self.complete("decode", "--m"), ["--modelines"])
        self.assertEqual(self.complete("--fail-on", ""), ["error", "note", "warning"])
        self.assertEqual(self.complete("timing", "--as", "v"), ["v4l2"])
        self.assertEqual(self.complete("--about", "i"), ["identity"])
        self.assertEqual(self.complete("--format", "=", "j"), ["json", "junit"])
        self.assertEqual(self.complete("modes", "--format", ""), ["json", "text"])
        self.assertEqual(self.complete("--ignore", "file.unr"), ["file.unreadable"])
        self.assertEqual(self.complete("--ignore", "a,file.unr"), ["a,file.unreadable"])
        self.assertEqual(self.complete("--format", "text", "decode", "--m"), ["--modelines"])
        self.assertEqual(self.complete("explain", "file.unr"), ["file.unreadable"])
