"""Fills FOLDER with FILES random files of BYTES each, 10,000 to a subfolder, named by PATTERN."""

import os
import sys
from pathlib import Path


def make_tree(root: Path, files: int, pattern: str, size: int) -> None:
    for number in range(files):
        folder = root / str(number // 10_000)
        folder.mkdir(parents=True, exist_ok=True)
        (folder / pattern.format(number)).write_bytes(os.urandom(size))


make_tree(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3], int(sys.argv[4]))
