#!/usr/bin/env python3
"""Write include/edid-check/rules.h and docs/rules.md from the rule table.

With --check, write nothing and fail if either is out of date.
"""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEADER = ROOT / "include/edid-check/rules.h"
REFERENCE = ROOT / "docs/rules.md"

STRING = r'"(?:[^"\\]|\\.)*"'
ARGUMENT = re.compile(rf"\s*((?:{STRING}\s*)+|\w+)\s*([,)])")

HEADER_TEMPLATE = """\
/* The rules by number. tools/generate-rules.py writes this file; a number never changes. */
#ifndef EDID_CHECK_RULES_H
#define EDID_CHECK_RULES_H

enum edc_rule {{
{rows}}};

#endif
"""

REFERENCE_INTRO = """\
# Rules

`tools/generate-rules.py` writes this page from the tables that `src/rules.def` lists.
`edid-check explain CODE` prints the same text. There are {count} rules.

| Severity | Meaning |
|---|---|
| `error` | The bytes are damaged or malformed so that a source loses or misreads something, or a profile's limit is broken |
| `warning` | The display's owner is likely to see something wrong |
| `note` | A harmless deviation, or advice |

A rule marked *required* is a requirement of a standard: breaking it makes `conforms` false and
fails `--strict`, whatever its severity. One cause gives one finding. A code never changes its
meaning: where a fault has a harmless variant, that has a code of its own. In C,
`topic.what-is-wrong` is `EDC_RULE_TOPIC_WHAT_IS_WRONG`.
"""


@dataclass
class Rule:
    topic: str
    name: str
    code: str
    severity: str
    kind: str
    reference: str
    summary: str
    message: str
    why: str
    remedy: str


def read_arguments(text: str, position: int) -> list[str]:
    arguments = []
    while found := ARGUMENT.match(text, position):
        pieces = re.findall(STRING, found[1])
        arguments.append("".join(re.sub(r"\\(.)", r"\1", p[1:-1]) for p in pieces) if pieces else found[1])
        position = found.end()
        if found[2] == ")":
            return arguments
    sys.exit(f"cannot read the rule at: {text[position : position + 60]!r}")


def read_rules() -> list[Rule]:
    rules = []
    for name in re.findall(r'#include "(.*\.def)"', (ROOT / "src/rules.def").read_text()):
        text = (ROOT / "src" / name).read_text()
        topic = text.splitlines()[0].strip("/* ")
        rules += [Rule(topic, *read_arguments(text, m.end())) for m in re.finditer(r"(?m)^RULE\(", text)]
    for rule in rules:
        if rule.name != re.sub("[.-]", "_", rule.code).upper():
            sys.exit(f"{rule.name} does not spell its code, {rule.code}")
    return rules


def render_header(rules: list[Rule]) -> str:
    numbered = re.findall(r"EDC_RULE_(\w+) = ", HEADER.read_text()) if HEADER.exists() else []
    if gone := set(numbered) - {rule.name for rule in rules}:
        sys.exit(f"programs rely on these rules, which the table lacks: {', '.join(sorted(gone))}")
    numbered += [rule.name for rule in rules if rule.name not in numbered]
    return HEADER_TEMPLATE.format(rows="".join(f"    EDC_RULE_{n} = {i},\n" for i, n in enumerate(numbered)))


def render_reference(rules: list[Rule]) -> str:
    lines = [REFERENCE_INTRO.format(count=len(rules)).rstrip()]
    topic = None
    for rule in rules:
        if rule.topic != topic:
            topic = rule.topic
            lines += ["", f"## {topic}", "", "| Rule | What is wrong, and why it matters | How to mend it |", "|---|---|---|"]
        traits = [rule.severity.lower(), "*required*" if rule.kind == "REQUIRED" else "", rule.reference]
        cells = [f"`{rule.code}`<br>{', '.join(filter(None, traits))}", f"{rule.summary} {rule.why}", rule.remedy]
        lines.append("| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |")
    return "\n".join(lines) + "\n"


def main() -> int:
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit(__doc__)
    rules = read_rules()
    for path, text in ((HEADER, render_header(rules)), (REFERENCE, render_reference(rules))):
        if path.exists() and path.read_text() == text:
            continue
        if sys.argv[1:]:
            sys.exit(f"{path.relative_to(ROOT)} is out of date: run tools/generate-rules.py")
        path.write_text(text)
    return 0


if __name__ == "__main__":
    sys.exit(main())
