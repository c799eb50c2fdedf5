#!/bin/sh
# Renders bihua.svg in the sizes that the window and packaging need. Needs rsvg-convert, and Python with Pillow.
set -eu
cd "$(dirname "$0")"
for size in 16 32 48 64 128 256 512; do
    rsvg-convert --width "$size" --height "$size" bihua.svg --output "bihua-$size.png"
done
python3 -c "
from PIL import Image
icon = Image.open('bihua-512.png')
icon.save('bihua.ico')
icon.save('bihua.icns')"
