"""Cuts the window's font, Bihua Sans, from Noto Sans CJK SC. Needs fontTools.

    python3 studio/src/font/subset.py /usr/share/fonts/opentype/noto
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

OUT = Path(__file__).parents[1] / "main/resources/org/bihua/studio/ui"
SIMPLIFIED_CHINESE = 2  # The face's place in Noto's collection files.
LATIN = "".join(map(chr, [*range(0x20, 0x7F), *range(0xA0, 0x100)])) + "–—·•−‹›⇧⌃⌘⌥"
# Sub-structures are named by these. Many are rare in GB 2312, or lie outside it.
RADICALS = "".join(map(chr, [*range(0x2E80, 0x2EF4), *range(0x31C0, 0x31E4)])) + (
    "丨丿丶乛乚亅亠冂冖冫凵刂勹匚卩厶亻讠阝廴廾弋彐彑彡彳忄扌氵犭纟艹辶饣宀尢屮巛幺囗夂攵"
    "攴殳灬爫爿丬牜礻肀疒癶罒衤钅耂耒艮虍覀豕豸隹髟"
)
# Noto's own line is 1.45 em high, which makes every control tall.
ASCENT, DESCENT = 1020, -260


def gb2312(last_row: int) -> str:
    pairs = (bytes([row, cell]) for row in range(0xA1, last_row + 1) for cell in range(0xA1, 0xFF))
    return "".join(pair.decode("gb2312", "ignore") for pair in pairs)


def cut(source: Path, weight: str, text: str) -> None:
    font = TTFont(source / f"NotoSansCJK-{weight}.ttc", fontNumber=SIMPLIFIED_CHINESE, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, name_IDs=[0, 1, 2, 4, 5, 6, 13, 14]))
    subsetter.populate(text=text)
    subsetter.subset(font)
    font["hhea"].ascent, font["hhea"].descent = ASCENT, DESCENT
    font["OS/2"].usWinAscent, font["OS/2"].usWinDescent = ASCENT, -DESCENT
    # A name of its own, so that an installed Noto is never taken for it.
    names = {1: "Bihua Sans", 2: weight, 4: f"Bihua Sans {weight}", 6: f"BihuaSans-{weight}"}
    for record in font["name"].names:
        record.string = names.get(record.nameID, record.string)
    font["CFF "].cff.fontNames = [names[6]]
    font.save(OUT / f"{names[6]}.otf")


if __name__ == "__main__":
    cut(Path(sys.argv[1]), "Regular", LATIN + RADICALS + gb2312(0xF7))
    # Headings need only the 3,755 common characters.
    cut(Path(sys.argv[1]), "Bold", LATIN + RADICALS + gb2312(0xD7))
