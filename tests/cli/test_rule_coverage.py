"""Only the program gives the file.* rules, so their cases are here and not in tests/rules."""

from __future__ import annotations

import re
import unittest
from pathlib import Path

from support import run


class RuleCoverage(unittest.TestCase):
    def test_every_file_rule_is_named_in_a_test(self) -> None:
        listed = set(re.findall(r'"(file\.[a-z-]+)"', run("explain", "--format", "json").stdout))
        tests = "".join(path.read_text() for path in Path(__file__).parent.glob("test_*.py"))
        self.assertTrue(listed)
        self.assertEqual([code for code in listed if f'"{code}"' not in tests], [])
