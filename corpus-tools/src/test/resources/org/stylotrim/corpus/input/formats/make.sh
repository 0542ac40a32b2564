#!/bin/sh
# Remakes the fixtures in this folder from ../passage.txt, a model-written text.
# Needs pandoc, LibreOffice, Chromium, groff and poppler's pdftoppm.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
office() { soffice "-env:UserInstallation=file://$work/profile" --headless --convert-to "$1" --outdir "$work" "$2" >/dev/null; }
browser() { chromium --headless --no-sandbox --user-data-dir="$work/browser" "$@" 2>/dev/null; }

# A heading, italics, a link, real dashes and a footnote: none of them may change the counts.
sed -e '1s/^/# /' -e 's/ -- /---/g' -e 's/always a boat/*always* a boat/' \
  -e 's/the ministry to/the [ministry](ministry.html) to/' ../passage.txt >"$work/plain.md"
sed 's/of courtesy\./&[^1]/' "$work/plain.md" >"$work/noted.md"
printf '\n[^1]: An editor disputes this explanation.\n' >>"$work/noted.md"
for format in md html tei epub; do
  pandoc -s -M title="A Catalogue Title" "$work/noted.md" -o "pandoc.$format"
done
pandoc "$work/noted.md" -o pandoc.docx
pandoc "$work/noted.md" -o pandoc.odt
pandoc "$work/plain.md" -t plain -o pandoc.txt

# LibreOffice's own writers, on small pages with a running head and page numbers.
pandoc "$work/plain.md" -o "$work/office.odt"
office fodt "$work/office.odt"
python3 - "$work/office.fodt" <<'PYTHON'
import re, sys
xml = open(sys.argv[1], encoding="utf-8").read()
xml = xml.replace('fo:page-width="8.5in"', 'fo:page-width="6in"')
xml = xml.replace('fo:page-height="11in"', 'fo:page-height="6in"')
xml = xml.replace("<style:header-style/>", '<style:header-style><style:header-footer-properties'
                  ' fo:min-height="0.4in" fo:margin-bottom="0.2in"/></style:header-style>')
xml = re.sub("<style:footer>", "<style:header><text:p>Stories of the Northern Coast</text:p>"
             "</style:header><style:footer>", xml, count=1)
open(sys.argv[1], "w", encoding="utf-8").write(xml)
PYTHON
for format in odt docx pdf; do
  office $format "$work/office.fodt"
  cp "$work/office.$format" "libreoffice.$format"
done
pandoc "$work/noted.md" -o "$work/noted.odt"
office html "$work/noted.odt"
cp "$work/noted.html" libreoffice.html
pandoc "$work/plain.md" -o "$work/plain.odt"
office txt:Text "$work/plain.odt"
cp "$work/plain.txt" libreoffice.txt

# A typesetter's PDF: narrow, hyphenated, with ligatures and alternating heads.
{
  printf ".nr LL 2.6i\n.nr LT 2.6i\n.nr PS 12\n.nr VS 16\n.nr PI 2n\n.ds CH\n.hy 4\n"
  printf ".EH '%%'NORTHERN COAST''\n.OH ''THE FERRY'%%'\n"
  sed -e '1s/^/.PP\n/' -e 's/^$/.PP/' -e 's/ -- /\\[em]/g' ../passage.txt
} | groff -k -Kutf8 -ms -Tpdf >groff.pdf

# The same pages as pictures.
pdftoppm -png -mono -r 30 -singlefile libreoffice.pdf "$work/page"
echo '<img src="page.png">' >"$work/scan.html"
browser --no-pdf-header-footer --print-to-pdf=../scan.pdf "$work/scan.html"
rm -r "$work"
