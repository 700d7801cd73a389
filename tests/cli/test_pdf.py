"""Every command takes a PDF, through pdftotext."""

from __future__ import annotations

import os
import shutil
import unittest

from support import IS_WINDOWS, LG, FolderTest, codes, documents, fixture, hex_path, run


def make_pdf(lines: list[str], trailer: str = "") -> bytes:
    """One long page of text."""
    stream = "BT /F 8 Tf 10 TL 20 1980 Td " + " ".join(f"({line}) '" for line in lines) + " ET"
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 2000]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
        f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream",
        "<</Type/Font/Subtype/Type1/BaseFont/Courier>>",
    ]
    text, table = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{content}\nendobj\n"
    return f"{text}xref\n0 6\n{table}trailer<</Size 6/Root 1 0 R{trailer}>>\nstartxref\n{len(text)}\n%%EOF\n".encode()


TABLE = [f"{at:02X}  Field  {byte:02X}  {byte:08b}" for at, byte in enumerate(fixture(LG))]
OPTICAL = ["Item             Min    Typ    Max", "Contrast ratio   640    800    -", "Measured at the centre of the screen"]


@unittest.skipUnless(not IS_WINDOWS and shutil.which("pdftotext"), "needs poppler's pdftotext")
class WithPoppler(FolderTest):
    def test_every_command_reads_the_table(self) -> None:
        pdf = self.write("sheet.pdf", make_pdf(OPTICAL + TABLE))
        self.assertEqual(bytes.fromhex(run("convert", pdf, "--to", "hex").stdout), fixture(LG))
        self.assertEqual(run("diff", pdf, hex_path(LG)).returncode, 0)
        for operand in (pdf, self.folder):
            self.assertEqual(codes(documents(run(operand))[0]), codes(documents(run(hex_path(LG)))[0]))
        for command in ("decode", "modes", "profile"):
            self.assertIn("1920", run(command, pdf).stdout, command)

    def test_standard_input_and_odd_names(self) -> None:
        pdf = make_pdf(TABLE)
        expected = run("convert", hex_path(LG), "--to", "hex").stdout
        self.assertEqual(run("convert", "--to", "hex", stdin=pdf).stdout, expected)
        for name in ("-v", "$(touch x); 'y'.pdf", "no suffix"):
            self.write(name, pdf)
            self.assertEqual(run("convert", "--to", "hex", "--", name, cwd=self.folder).stdout, expected)
        self.assertFalse((self.folder / "x").exists())

    def test_a_draft_needs_no_edid_table(self) -> None:
        pdf = self.write("sheet.pdf", make_pdf(OPTICAL))
        self.assertIn('"contrast": {"min": 640, "typ": 800}', run("profile", "--from-datasheet", pdf).stdout)
        self.assert_refused(run("decode", pdf), pdf, "no EDID table", "--from-datasheet")

    def test_what_cannot_be_read_is_named(self) -> None:
        lock = f"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'11' * 32}>/U<{'22' * 32}>>>"
        cases = {"as a scan has": make_pdf(["7"]), "damaged": make_pdf(TABLE)[:60], "locked": make_pdf(TABLE, lock)}
        for cause, content in cases.items():
            pdf = self.write("sheet.pdf", content)
            self.assert_refused(run("profile", "--from-datasheet", pdf), pdf, cause)
            report = documents(run(pdf))[0]
            self.assertEqual((report["verdict"], codes(report)), ("unreadable", ["file.unreadable"]))
            self.assertIn(cause, report["diagnostics"][0]["message"])


@unittest.skipIf(IS_WINDOWS, "needs a shell script to stand in for pdftotext")
class WithoutPoppler(FolderTest):
    def assert_gives(self, script: str | None, *words: str) -> None:
        if script:
            self.write("bin/pdftotext", f"#!/bin/sh\nPATH=/usr/bin:/bin\n{script}\n").chmod(0o755)
        env = {**os.environ, "PATH": str(self.folder / "bin")}
        self.assert_refused(run("decode", self.write("sheet.pdf", make_pdf(TABLE)), env=env), *words)

    def test_a_missing_program(self) -> None:
        self.assert_gives(None, "pdftotext", "install poppler")

    def test_endless_output(self) -> None:
        self.assert_gives("exec yes", "more than 16 MiB of text")

    def test_a_program_that_hangs(self) -> None:
        self.assert_gives("exec sleep 600", "more than 20 seconds")

    def test_a_crash(self) -> None:
        self.assert_gives("kill -9 $$", "damaged", "it failed")

    def test_a_text_that_only_mentions_the_signature_is_no_pdf(self) -> None:
        text = "The file starts with %PDF-1.4\n" + hex_path(LG).read_text()
        self.assertEqual(run("decode", stdin=text.encode(), env={**os.environ, "PATH": ""}).returncode, 0)
