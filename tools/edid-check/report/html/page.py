#!/usr/bin/env python3
"""Write the fixed parts of the HTML report as a C header.

Usage: page.py TEMPLATE STYLE SCRIPT OUTPUT
"""

from __future__ import annotations

import base64
import hashlib
import sys
from pathlib import Path
from string import Template

# The spectrum locus of the CIE 1931 2-degree standard observer: x and y by wavelength in nm.
LOCUS = {
    380: (0.17411, 0.00496), 420: (0.17141, 0.00510), 430: (0.16888, 0.00690), 440: (0.16441, 0.01086),
    450: (0.15664, 0.01771), 460: (0.14396, 0.02970), 465: (0.13550, 0.03988), 470: (0.12412, 0.05780),
    475: (0.10959, 0.08684), 480: (0.09129, 0.13270), 485: (0.06871, 0.20072), 490: (0.04539, 0.29498),
    495: (0.02346, 0.41270), 500: (0.00817, 0.53842), 505: (0.00386, 0.65482), 510: (0.01387, 0.75019),
    515: (0.03885, 0.81202), 520: (0.07430, 0.83380), 525: (0.11416, 0.82621), 530: (0.15472, 0.80586),
    535: (0.19288, 0.78163), 540: (0.22962, 0.75433), 550: (0.30160, 0.69231), 560: (0.37310, 0.62445),
    570: (0.44406, 0.55471), 580: (0.51249, 0.48659), 590: (0.57515, 0.42423), 600: (0.62704, 0.37249),
    610: (0.66576, 0.33401), 620: (0.69151, 0.30834), 640: (0.71903, 0.28094), 700: (0.73469, 0.26531),
}
LABELLED = (490, 500, 520, 540, 560, 580, 600, 700)
XYZ_TO_SRGB = ((3.2410, -1.5374, -0.4986), (-0.9692, 1.8760, 0.0416), (0.0556, -0.2040, 1.0570))
EQUAL_ENERGY = complex(1 / 3, 1 / 3)

# The diagram counts in thousandths, with y negated.
WIDTH, HEIGHT, GRID, CELL, LABEL_GAP = 800, 900, 100, 50, 38
PALENESS = 0.42  # the share of white in the backdrop, so that lines on it stay legible
PIECES = ("page_before_title", "page_after_title", "page_end")


def tint(x: float, y: float) -> str:
    linear = [max(0.0, r * x + g * y + b * (1 - x - y)) for r, g, b in XYZ_TO_SRGB]
    levels = [PALENESS + (1 - PALENESS) * (value / max(linear)) ** (1 / 2.2) for value in linear]
    return "#" + "".join(f"{round(255 * level):02x}" for level in levels)


def axes() -> str:
    marks = []
    for at in range(0, HEIGHT + 1, GRID):
        marks.append(f'<path class="grid" d="M0 -{at}H{WIDTH}"/><text x="-36" y="{9 - at}">{at / 1000:.1f}</text>')
        if at <= WIDTH:
            marks.append(f'<path class="grid" d="M{at} 0V-{HEIGHT}"/><text x="{at}" y="42">{at / 1000:.1f}</text>')
    return "".join(marks)


def wavelength_label(nm: int) -> str:
    point = complex(*LOCUS[nm])
    inside = nm < 510  # the y axis leaves no room outside
    at = 1000 * point + (point - EQUAL_ENERGY) / abs(point - EQUAL_ENERGY) * LABEL_GAP * (-1 if inside else 1)
    return f'<text class="nm" x="{at.real:.0f}" y="{7 - at.imag:.0f}">{nm}</text>'


def backdrop() -> str:
    outline = " ".join(f"{1000 * x:.1f},-{1000 * y:.1f}" for x, y in LOCUS.values())
    cells = "".join(
        f'<path d="M{x} {-y}h{CELL + 2}v-{CELL + 2}H{x}" fill="{tint((x + CELL / 2) / 1000, (y + CELL / 2) / 1000)}"/>'
        for x in range(-2 * CELL, WIDTH, CELL)
        for y in range(-2 * CELL, HEIGHT, CELL)
        if x + y <= 1000 + CELL
    )
    return (
        f'<clipPath id="visible"><polygon points="{outline}"/></clipPath>'
        f'<filter id="blend"><feGaussianBlur stdDeviation="{CELL / 2}"/></filter>'
        f'<g id="cie">{axes()}<g clip-path="url(#visible)"><g filter="url(#blend)">{cells}</g></g>'
        f'<polygon id="locus" points="{outline}"/>{"".join(map(wavelength_label, LABELLED))}</g>'
    )


def policy_hash(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def main() -> None:
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    template, style, script = (Path(name).read_text(encoding="utf-8") for name in sys.argv[1:4])
    page = Template(template).substitute(
        style=style, style_hash=policy_hash(style), script=script, script_hash=policy_hash(script),
        backdrop=backdrop(), cut="\0",
    )
    # Numbers, since C11 promises no string literal of more than 4095 characters.
    arrays = [
        f"static const unsigned char {name}[] = {{{','.join(map(str, piece.encode()))},0}};\n"
        for name, piece in zip(PIECES, page.split("\0"))
    ]
    Path(sys.argv[4]).write_text("".join(arrays), encoding="ascii")


if __name__ == "__main__":
    main()
