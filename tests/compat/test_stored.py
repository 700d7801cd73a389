"""What people stored with a release, or scripted against it, still works."""

import json
import unittest
from pathlib import Path

from support import ROOT, documents, run

RELEASES = sorted(path.parent for path in Path(__file__).resolve().parent.glob("*/runs.jsonl"))
RUNS = [json.loads(line) for release in RELEASES for line in (release / "runs.jsonl").read_text().splitlines()]
LIMIT_KEYS = ("key", "min", "typ", "max", "unit")


def shapes(value, path=""):
    """Each key's path with its type. A null is a value that was not stated, so it has none."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from shapes(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from shapes(inner, f"{path}[]")
    elif value is not None:
        yield f"{path} is {'float' if type(value) is int else type(value).__name__}"


def limits(report):
    return {tuple(row[key] for key in LIMIT_KEYS) for row in report["profile"]["quantities"]}


class StoredTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.again = [(stored, run(*stored["arguments"], cwd=ROOT)) for stored in RUNS]

    def test_exit_statuses(self):
        self.assertTrue(self.again)
        for stored, today in self.again:
            self.assertEqual(today.returncode, stored["status"], stored["arguments"])
            self.assertEqual(len(documents(today)), len(stored["output"]), stored["arguments"])

    def test_no_key_is_lost(self):
        then = {shape for stored in RUNS for shape in shapes(stored["output"], stored["arguments"][0])}
        now = {shape for stored, today in self.again for shape in shapes(documents(today), stored["arguments"][0])}
        self.assertIn("check[].display.vrr.min_hz is float", then)
        self.assertEqual(then - now, set())

    def test_profiles_open_whole(self):
        compared = [(stored, today) for stored, today in self.again if "--profile" in stored["arguments"]]
        self.assertEqual(len(compared), sum(len(list(release.glob("profiles/*"))) for release in RELEASES))
        for stored, today in compared:
            self.assertEqual(today.stderr, "")
            self.assertEqual(limits(documents(today)[0]), limits(stored["output"][0]), stored["arguments"])

    def test_reports_and_profiles_meet_the_schemas(self):
        try:
            import jsonschema
        except ImportError:
            self.skipTest("needs the jsonschema module")
        stored = {
            "report": [report for one in RUNS if one["arguments"][0] == "check" for report in one["output"]],
            "profile": [json.loads(path.read_text()) for release in RELEASES for path in release.glob("profiles/*")],
        }
        for kind, instances in stored.items():
            validator = jsonschema.Draft202012Validator(json.loads((ROOT / f"docs/{kind}.schema.json").read_text()))
            self.assertTrue(instances)
            for instance in instances:
                validator.validate(instance)

    def test_rule_codes_keep_their_numbers(self):
        today = [rule["code"] for rule in documents(run("explain"))]
        for release in RELEASES:
            codes = (release / "codes.txt").read_text().split()
            self.assertEqual(today[: len(codes)], codes)

    def test_flags_are_still_taken(self):
        for release in RELEASES:
            for line in (release / "flags.txt").read_text().splitlines():
                command, flag, *value = line.split()
                self.assertRegex(run(command, "--help").stdout, rf"\s{flag}\b", line)
                if value:
                    self.assertEqual(run(command, flag, *value, "--help").returncode, 0, line)
