"""--ddc, against the EEPROM of simulator.c. No real machine has these connectors or bus numbers."""

from __future__ import annotations

import errno
import os
import re
import unittest
from pathlib import Path

from support import AUO, BLOCK_SIZE, LG, FolderTest, Result, codes, documents, fixture, hex_path, patched, run

SIMULATOR = os.environ.get("DDC_SIMULATOR")
NAME = "TEST-A-1"
BUS, AUX, MEMORY = "i2c-90001", "i2c-90002", "i2c-90000"


def with_extensions(count: int) -> bytes:
    """Each extension is a manufacturer's block that holds its own number."""
    blocks = b"".join(bytes([0xFF, 1, number]).ljust(BLOCK_SIZE, b"\0") for number in range(count))
    return patched(fixture(LG) + blocks, 126, bytes([count]))


class Usage(FolderTest):
    def test_every_command_that_picks_a_display_takes_it(self) -> None:
        listed = run("--help").stdout.split("Commands:")[1].split("Options:")[0]
        for command in re.findall(r"(?m)^  ([a-z]+) ", listed):
            text = run(command, "--help").stdout
            self.assertEqual("--ddc NAME" in text, "--display NAME" in text, command)

    def test_a_copy_of_sysfs_is_refused(self) -> None:
        self.assert_refused(run("--sysfs", self.folder, "--ddc", NAME), "--sysfs", "other devices")

    def test_it_counts_as_a_file(self) -> None:
        self.assert_refused(run("decode", hex_path(LG), "--ddc", NAME), "one argument too many")

    @unittest.skipIf(SIMULATOR is not None, "this build has --ddc")
    def test_another_system_says_so(self) -> None:
        self.assert_refused(run("--ddc", NAME), "needs Linux")


@unittest.skipIf(SIMULATOR is None, "needs Linux's i2c-dev")
class Simulated(FolderTest):
    def setUp(self) -> None:
        super().setUp()
        self.add_bus(MEMORY, fixture(AUO))
        self.connector = self.add_connector(f"card0-{NAME}")
        self.tie(self.connector, BUS)

    def add_connector(self, name: str) -> Path:
        folder = self.write(f"sys/devices/gpu/drm/{name}/status", "connected\n").parent
        self.write("sys/class/drm/version", "drm 1.1.0\n").with_name(name).symlink_to(folder)
        return folder

    def tie(self, connector: Path, bus: str) -> None:
        (connector / "ddc").symlink_to(f"../../{bus}")

    def add_bus(self, bus: str, eeprom: bytes, faults: str = "") -> None:
        self.write(f"sys/devices/gpu/{bus}/name", "an adapter\n")
        self.write(f"dev/{bus}", eeprom)
        self.write(f"dev/{bus}.faults", faults)

    def run_here(self, *arguments: str | Path) -> Result:
        """Also holds every transfer to the connector's buses and to what E-DDC allows."""
        log = self.write("log", "")
        sanitizer = os.environ.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0"
        env = {**os.environ, "LD_PRELOAD": SIMULATOR, "DDC_MACHINE": self.folder, "ASAN_OPTIONS": sanitizer}
        result = run(*arguments, env=env, cwd=self.folder)
        self.transfers = log.read_text().splitlines()
        for transfer in self.transfers:
            self.assertRegex(transfer, rf"^({BUS}|{AUX})( 30<(?!00)[0-7][0-9a-f])? 50<[08]0 50>128$")
        return result

    def read(self, eeprom: bytes, faults: str = "") -> Result:
        self.add_bus(BUS, eeprom, faults)
        return self.run_here("--ddc", NAME)

    def assert_read(self, result: Result, edid: bytes) -> None:
        [report] = documents(result)
        self.assertEqual((report["edid"], result.stderr), (edid.hex(), ""))
        self.assertEqual([code for code in codes(report) if code.startswith("dump.")], [])

    def assert_unreadable(self, result: Result, *words: str) -> None:
        [report] = documents(result)
        self.assertEqual((report["verdict"], codes(report)), ("unreadable", ["file.unreadable"]))
        self.assert_refused(result, *words)
        self.assertIn(report["diagnostics"][0]["message"], result.stderr)

    def test_names_its_source(self) -> None:
        [report] = documents(self.read(fixture(AUO)))
        self.assertEqual((report["source"], report["connector"]), (f"ddc:{NAME}", NAME))

    def test_reads_each_block_twice(self) -> None:
        self.assert_read(self.read(with_extensions(3)), with_extensions(3))
        once = [f"{BUS}{segment} 50<{offset} 50>128" for segment in ("", " 30<01") for offset in ("00", "80")]
        self.assertEqual(self.transfers, 2 * once)

    def test_all_segments(self) -> None:
        for count in (1, 2, 4, 255):
            edid = with_extensions(count)
            self.assert_read(self.read(edid.ljust(32768, b"\xff")), edid)

    def test_the_count_of_an_eeodb(self) -> None:
        edid = patched(patched(with_extensions(3), 126, b"\x01"), BLOCK_SIZE, bytes([2, 3, 7, 0, 0xE2, 0x78, 3]))
        self.assert_read(self.read(edid), edid)

    def test_one_segment_needs_no_pointer(self) -> None:
        self.assert_read(self.read(fixture(AUO), "no-pointer"), fixture(AUO))

    def test_a_mirror_and_blank_space_are_left_out(self) -> None:
        for rest in (b"", bytes(BLOCK_SIZE), b"\xff" * BLOCK_SIZE):
            self.assert_read(self.read(fixture(LG) + rest), fixture(LG))

    def test_an_extension_that_the_count_leaves_out(self) -> None:
        [report] = documents(self.read(patched(fixture(AUO), 126, b"\0")))
        self.assertIn("dump.undeclared-extension", codes(report))

    def test_wrapping(self) -> None:
        for eeprom, faults in ((fixture(AUO)[:BLOCK_SIZE], ""), (with_extensions(3), "deaf-pointer")):
            [report] = documents(self.read(eeprom, faults))
            self.assertIn("dump.wrapped", codes(report))

    def test_a_segment_that_does_not_answer(self) -> None:
        result = self.read(with_extensions(3), "no-pointer")
        [report] = documents(result)
        self.assertEqual(report["edid"], with_extensions(3)[: 2 * BLOCK_SIZE].hex())
        self.assertIn("dump.truncated", codes(report))
        self.assertRegex(result.stderr, "block 2 cannot be read: no answer; .*segments")

    def test_damage_is_kept_as_it_is(self) -> None:
        damaged = b"\x01" + fixture(AUO)[1:]
        self.add_bus(BUS, damaged)
        self.assertEqual(bytes.fromhex(self.run_here("convert", "--ddc", NAME, "--to=hex").stdout), damaged)

    def test_what_is_no_edid_gets_no_segment(self) -> None:
        for eeprom, code in ((b"\xff" * 256, "dump.blank"), (bytes(range(256)), "dump.not-edid")):
            self.assertEqual(codes(documents(self.read(eeprom))[0]), [code])
            self.assertFalse(any("30<" in transfer for transfer in self.transfers))

    def test_a_passing_nak_is_tried_again(self) -> None:
        self.assert_read(self.read(with_extensions(3), "answers-one-in=5"), with_extensions(3))

    def test_nothing_answers(self) -> None:
        for number in (errno.ENXIO, errno.EREMOTEIO):
            self.assert_unreadable(self.read(b"", f"errno={number}"), f"/dev/{BUS}: no answer", "connected")
            self.assertEqual(len(self.transfers), 5)
        self.assert_unreadable(self.read(b"", f"errno={errno.ETIMEDOUT}"), "timed out")

    def test_a_transfer_that_stops_short(self) -> None:
        self.assert_unreadable(self.read(fixture(LG), "stops-short"), f"/dev/{BUS}")

    def test_an_unsteady_cable(self) -> None:
        result = self.read(with_extensions(3), "noise-at=0x1a0")
        self.assert_unreadable(result, "two reads differ in 1 of 512 bytes, first at 0x1a0", "cable")
        self.assert_refused(self.run_here("convert", "--ddc", NAME, "--to=bin", "-o", "out"), "two reads differ")
        self.assertFalse((self.folder / "out").exists())
        self.assert_unreadable(self.read(fixture(AUO), "silent-after=3"), "block 1 answered once", "cable")

    def test_the_aux_channel_comes_first(self) -> None:
        (self.connector / AUX).mkdir()
        (self.connector / "drm_dp_aux0").mkdir()
        self.add_bus(AUX, fixture(AUO))
        self.assert_read(self.read(fixture(LG)), fixture(AUO))
        self.add_bus(AUX, b"")
        self.assert_read(self.read(fixture(LG)), fixture(LG))
        self.assert_unreadable(self.read(b""), f"/dev/{AUX}: no answer")
        (self.connector / "ddc").unlink()
        self.add_bus(AUX, fixture(AUO))
        self.assert_read(self.run_here("--ddc", NAME), fixture(AUO))

    def test_no_bus_is_guessed(self) -> None:
        (self.connector / "ddc").unlink()
        self.assert_unreadable(self.read(fixture(LG)), "ties no bus", "memory modules")
        self.tie(self.connector, f"{BUS}-mux")
        self.assert_unreadable(self.read(fixture(LG)), "ties no bus")
        self.assertEqual(self.transfers, [])

    def test_what_keeps_the_bus_closed(self) -> None:
        self.assert_unreadable(self.run_here("--ddc", NAME), f"/dev/{BUS}", "modprobe i2c-dev")
        for faults, words in (("forbidden", "sudo"), ("smbus", "plain I2C")):
            self.assert_unreadable(self.read(fixture(LG), faults), f"/dev/{BUS}", words)
            self.assertEqual(self.transfers, [])

    def test_which_connector(self) -> None:
        for name in ("TEST-A", f"../drm/card0-{NAME}"):
            self.assert_unreadable(self.run_here("--ddc", name), f"no such connector; there are card0-{NAME}")
        self.tie(self.add_connector(f"card1-{NAME}"), AUX)
        self.add_bus(AUX, fixture(AUO))
        self.assert_unreadable(self.read(fixture(LG)), f"name one of card0-{NAME}, card1-{NAME}")
        reports = documents(self.run_here(f"--ddc=card1-{NAME}", hex_path(AUO), f"--ddc=card0-{NAME}"))
        self.assertEqual([r["edid"] for r in reports], [fixture(name).hex() for name in (AUO, AUO, LG)])

    def test_in_place_of_a_file_in_each_command(self) -> None:
        self.add_bus(BUS, fixture(AUO))
        self.assertEqual(documents(self.run_here("--ddc", NAME, "decode"))[0]["edid"], fixture(AUO).hex())
        self.assertIn("B173HANAA.0", self.run_here("profile", "--ddc", NAME).stdout)
        self.assertEqual(self.run_here("diff", "--ddc", NAME, hex_path(AUO)).returncode, 0)
        self.assertEqual(self.run_here("diff", hex_path(LG), "--ddc", NAME).returncode, 1)
        self.assertIn(fixture(AUO)[:32].hex(), self.run_here("override", "--ddc", NAME, "--display", "DP-1").stdout)
        self.assertEqual(self.run_here("fix", "--ddc", NAME, "-o", "out").returncode, 0)
        self.assertEqual((self.folder / "out").read_bytes(), fixture(AUO))

    def test_a_file_of_that_name_is_a_file(self) -> None:
        self.add_bus(BUS, fixture(AUO))
        self.write(f"ddc:{NAME}", fixture(LG))
        reports = documents(self.run_here("--ddc", NAME, f"ddc:{NAME}"))
        self.assertEqual([r["edid"] for r in reports], [fixture(AUO).hex(), fixture(LG).hex()])
