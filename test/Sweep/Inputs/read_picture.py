"""Prints a sweep's picture as a reader sees it: each cell under the labels that
stand beside and above it, with its colour and the page that it opens."""

import sys
from pathlib import Path
from xml.etree import ElementTree

folder = Path(sys.argv[1])
picture = ElementTree.parse(folder / "grid.svg").getroot()
title, *labels = picture.findall("{*}text")
print("title:", ascii(title.text))
for cell in picture.findall("{*}a"):
    box = cell.findall("{*}rect")[0].attrib
    x, y = int(box["x"]), int(box["y"])
    right, bottom = x + int(box["width"]), y + int(box["height"])
    assert right < int(picture.attrib["width"])
    places = [(int(e.attrib["x"]), int(e.attrib["y"]), e.text) for e in labels]
    beside = [text for _, at_y, text in places if y < at_y < bottom]
    above = [text for at_x, at_y, text in places
             if x < at_x < right and at_y < y]
    page = (folder / cell.attrib["href"]).read_text(encoding="utf-8")
    verdict, link = (e.text or "" for e in cell.findall("{*}text"))
    assert page.startswith("<!DOCTYPE html>") and verdict in page.upper()
    print(*beside, *above, verdict, link, box["fill"], cell.attrib["href"])
