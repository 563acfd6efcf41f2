"""Usage: compare_batches.py OLD NEW. Fails unless two outputs of "filon batch" say the same."""
import csv
import sys

# These may change between releases; the value is held to the sum of the two estimates.
FREE = {"re", "im", "error", "evaluations", "message"}


def read(path):
    with open(path, newline="", encoding="utf-8") as file:
        table = csv.DictReader(file)
        return table.fieldnames, list(table)


def value(row):
    return complex(float(row["re"]), float(row["im"]))


def agree(old, new):
    if old["status"] != "ok" or any(new[name] != cell for name, cell in old.items() if name not in FREE):
        return False
    return abs(value(old) - value(new)) <= float(old["error"]) + float(new["error"])


(old_names, old_rows), (new_names, new_rows) = map(read, sys.argv[1:])
if new_names[: len(old_names)] != old_names or len(new_rows) != len(old_rows) or not old_rows:
    sys.exit(f"{len(old_rows)} rows of {old_names} became {len(new_rows)} rows of {new_names}")
for old_row, new_row in zip(old_rows, new_rows):
    if not agree(old_row, new_row):
        sys.exit(f"{old_row} became {new_row}")
