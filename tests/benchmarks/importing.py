"""CPU time of importing a long table of items × 5 depots × 104 weeks, which should be linear.

python packaging/run.py benchmark importing
"""

import random
import tempfile
import time
from datetime import date
from pathlib import Path

from promolot import import_table
from promolot.time_axis.labels import Step, dated_labels


def main():
    chance, weeks = random.Random(0), dated_labels(date(2027, 1, 4), Step.WEEK, 104)
    for items in (50, 100, 200):
        rows = [
            f"P{item},Product {item},DC {depot},{week},{chance.randint(0, 999)}"
            for item in range(items)
            for depot in range(5)
            for week in weeks
        ]
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "long.csv")
            path.write_text("\n".join(["Item,Description,Depot,Week,Forecast", *rows]))
            started = time.process_time()
            import_table(path, all_items=True, sums=["Depot"])
            seconds = time.process_time() - started
        print(f"{len(rows):7,} rows {seconds:5.1f} s {1e6 * seconds / len(rows):4.0f} µs a row")


if __name__ == "__main__":
    main()
