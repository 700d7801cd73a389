"""The damaged dumps of fixtures/dumps, and how fix and convert write their output."""

from __future__ import annotations

import json
import os
import resource
import subprocess
import unittest
from pathlib import Path

from support import AUO, FIXTURES, IS_WINDOWS, KEPT_PERMISSIONS, LG, PROGRAM, FolderTest, codes, documents, fixture, hex_path, run

DUMPS = FIXTURES / "dumps"
MIRRORED = DUMPS / "mirrored.bin"


class Manifest(FolderTest):
    def test_each_dump_is_read_and_diagnosed(self) -> None:
        for case in json.loads((DUMPS / "manifest.json").read_text()):
            with self.subTest(case["file"]):
                result = run(DUMPS / case["file"])
                reports = documents(result)
                self.assertEqual(result.returncode, case["exit"])
                if "edids" in case:
                    self.assertEqual([report["edid"] for report in reports], case["edids"])
                if "code" in case:
                    self.assertIn(case["code"], codes(reports[0]))

    def test_a_partial_override_is_not_truncated(self) -> None:
        text = (DUMPS / "monitor.inf").read_bytes()
        path = self.folder / "partial.inf"
        path.write_bytes(text[: text.index(b'HKR,EDID_OVERRIDE,"1"')])
        result = run(path)
        self.assertEqual(result.returncode, 0)
        self.assertIn("dump.partial-override", codes(documents(result)[0]))
        self.assertEqual(run("--fail-on", "warning", path).returncode, 1)
        self.assertNotIn("dump.partial-override", codes(documents(run("--ignore", "dump.partial-override", path))[0]))
        for command, status in ((["convert", "--to", "hex"], 0), (["fix", "-o", "-", "--to", "hex"], 1), (["decode"], 0)):
            result = run(*command, path)
            self.assertEqual(result.returncode, status)
            self.assertEqual(result.stderr.count("the override leaves block 1"), 1)
            self.assertNotRegex(result.stderr, "is lost|extension count")

    def test_each_dump_is_fixed_or_refused(self) -> None:
        for case in json.loads((DUMPS / "manifest.json").read_text()):
            for key, flags in (("fix", []), ("fix_checksums", ["--checksums"])):
                if key in case:
                    with self.subTest(case["file"], flags=flags):
                        out = self.folder / (key + case["file"])
                        result = run("fix", *flags, DUMPS / case["file"], "-o", out)
                        self.assertEqual(out.read_bytes().hex() if out.exists() else None, case[key])
                        self.assertEqual(result.returncode, 0 if case[key] else case["exit"])

    def test_a_bad_read_gives_its_cause_alone(self) -> None:
        for name in ("byte-inserted", "bytes-dropped", "read-broke-off", "words-swapped"):
            (report,) = documents(run(DUMPS / f"{name}.bin"))
            self.assertEqual((len(codes(report)), report["verdict"], report["conforms"]), (1, "fail", False))


class Fix(FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.out = self.folder / "out.bin"

    def test_prints_each_change(self) -> None:
        lines = run("fix", DUMPS / "bit-flipped-mirror-intact.bin", "-o", self.out).stdout.splitlines()
        self.assertEqual(lines[:2], ["0x0042: 7a -> 7e, taken from the intact mirror", "0x0080-0x00ff: dropped the mirror"])

    def test_a_refusal_gives_the_cause_and_the_remedy(self) -> None:
        for name, cause, remedy in (
            ("bit-flipped.bin", "checksum 0x0b", "--checksums"),
            ("byte-inserted.bin", "gained 1 byte", "read the display again"),
            ("extension-missing.bin", "declares 256 bytes", "lower the extension count"),
        ):
            result = run("fix", DUMPS / name, "-o", self.out)
            self.assertEqual((result.returncode, result.stdout, os.listdir(self.folder)), (1, "", []))
            self.assertIn(cause, result.stderr)
            self.assertIn(remedy, result.stderr)

    def test_replaces_a_file_only_with_force(self) -> None:
        self.out.write_bytes(b"precious")
        self.out.chmod(0o640)
        self.assert_refused(run("fix", MIRRORED, "-o", self.out), self.out, "--force")
        self.assertEqual(run("fix", "--force", DUMPS / "bit-flipped.bin", "-o", self.out).returncode, 1)
        self.assertEqual(self.out.read_bytes(), b"precious")

        link = self.folder / "link"
        link.symlink_to(self.out)
        self.assertEqual(run("fix", "--force", MIRRORED, "-o", link).returncode, 0)
        self.assertEqual((self.out.read_bytes(), self.out.stat().st_mode & KEPT_PERMISSIONS), (fixture(LG), 0o640 & KEPT_PERMISSIONS))
        self.assertEqual(sorted(os.listdir(self.folder)), ["link", "out.bin"])

    @unittest.skipIf(IS_WINDOWS, "Wine hides a link that leads nowhere")
    def test_a_dangling_link_counts_as_a_file(self) -> None:
        self.out.symlink_to("nowhere")
        self.assert_refused(run("fix", MIRRORED, "-o", self.out), "--force")
        self.assertEqual(os.listdir(self.folder), ["out.bin"])

    def test_never_changes_its_input(self) -> None:
        source = self.write("in.bin", MIRRORED.read_bytes())
        (self.folder / "soft").symlink_to(source)
        os.link(source, self.folder / "hard")
        for name in ("in.bin", "soft", "hard"):
            self.assert_refused(run("fix", "--force", source, "-o", self.folder / name), "is the input")
        with source.open("rb") as stdin, source.open("ab") as stdout:
            quiet = subprocess.DEVNULL
            self.assertEqual(subprocess.call([PROGRAM, "fix", "-f", "-", "-o", source], stdin=stdin, stderr=quiet), 2)
            self.assertEqual(subprocess.call([PROGRAM, "fix", source, "-o", "-"], stdout=stdout, stderr=quiet), 2)
        self.assertEqual(source.read_bytes(), MIRRORED.read_bytes())

    def test_a_failed_write_leaves_the_old_file(self) -> None:
        def limit_file_size() -> None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64))

        self.out.write_bytes(b"precious")
        result = run("fix", "--force", MIRRORED, "-o", self.out, preexec_fn=limit_file_size)
        self.assert_refused(result, self.out, "cannot be written")
        self.assertEqual((self.out.read_bytes(), os.listdir(self.folder)), (b"precious", ["out.bin"]))

    def test_refuses_what_is_no_regular_file(self) -> None:
        os.mkfifo(self.out)
        self.assert_refused(run("fix", "--force", MIRRORED, "-o", self.out), "not a regular file")
        self.assert_refused(run("fix", MIRRORED, "-o", self.folder / "no" / "out"), "cannot be written")

    def test_keeps_the_changes_out_of_standard_output(self) -> None:
        result = run("fix", MIRRORED, "--to", "hex", "-o", "-")
        self.assertEqual(bytes.fromhex(result.stdout), fixture(LG))
        self.assertIn("dropped the mirror", result.stderr)


class Convert(FolderTest):
    def convert(self, source: Path, form: str) -> Path:
        out = self.folder / f"{source.name}.{form}"
        self.assertEqual(run("convert", source, "--to", form, "-o", out).returncode, 0)
        return out

    def test_round_trip_through_every_form(self) -> None:
        path = hex_path(AUO)
        for form in ("c", "hex", "bin"):
            path = self.convert(path, form)
        self.assertEqual(path.read_bytes(), fixture(AUO))

    def test_says_what_it_leaves_out(self) -> None:
        result = run("convert", MIRRORED, "--to", "hex")
        self.assertEqual(bytes.fromhex(result.stdout), fixture(LG))
        self.assertIn("left out the 128 bytes", result.stderr)

    def test_repairs_nothing(self) -> None:
        source = DUMPS / "words-swapped.bin"
        self.assertEqual(self.convert(source, "bin").read_bytes(), source.read_bytes())

    def test_refuses_what_holds_no_edid(self) -> None:
        self.assert_refused(run("convert", DUMPS / "blank.bin", "--to", "hex"), "blank")
