#!/usr/bin/env python3
"""Write the web page as one file, whose policy allows its own style and script and nothing else.

Usage: make_page.py TEMPLATE SCRIPT REPORT_STYLE STYLE VERSION OUTPUT
"""

from __future__ import annotations

import re
import sys
from pathlib import Path
from string import Template

from page import policy_hash  # the HTML report's


def main() -> None:
    if len(sys.argv) != 7:
        sys.exit(__doc__)
    *sources, version, output = sys.argv[1:]
    template, script, *styles = (Path(name).read_text(encoding="utf-8") for name in sources)
    if re.search(r"</script|<!--", script, re.IGNORECASE):
        sys.exit("the script holds markup that would end its element")
    style = "\n".join(styles)
    page = Template(template).substitute(
        style=style, style_hash=policy_hash(style), script=script, script_hash=policy_hash(script), version=version
    )
    Path(output).write_bytes(page.encode())


if __name__ == "__main__":
    main()
