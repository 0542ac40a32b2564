#!/bin/sh
# Loads format-1.csv in R, pandas and LibreOffice and saves it again, as the other fixtures here.
# format-1.csv itself stands for tables that users already have: never change it.
set -eu
cd "$(dirname "$0")"
export LC_ALL=C.UTF-8
Rscript -e '
  table <- read.csv("format-1.csv", skip = 1, check.names = FALSE)
  stopifnot(identical(table, read.csv("format-1.csv", comment.char = "#", check.names = FALSE)))
  write.csv2(table, "r-write-csv2.csv")
  write.table(table, "r-write-table.txt")'
python3 -c '
import pandas
table = pandas.read_csv("format-1.csv", skiprows=1, keep_default_na=False)
assert table.equals(pandas.read_csv("format-1.csv", comment="#", keep_default_na=False))
# pandas renames the features id, source and label, which repeat the first columns.
table.columns = [name.removesuffix(".1") for name in table.columns]
table.to_csv("pandas.csv")'
work=$(mktemp -d)
office() { soffice "-env:UserInstallation=file://$work/profile" --headless "$@" >/dev/null; }
office --infilter=CSV:44,34,76 --convert-to xlsx --outdir "$work" format-1.csv
office --convert-to "csv:Text - txt - csv (StarCalc):59,34,76" --outdir "$work" "$work/format-1.xlsx"
cp "$work/format-1.xlsx" libreoffice.xlsx
cp "$work/format-1.csv" libreoffice.csv
rm -r "$work"
