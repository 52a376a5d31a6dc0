#!/usr/bin/env python3
"""Prints the licences of the crates in the lock file, each text once, for the packages to carry."""

import json
import subprocess
import sys
from pathlib import Path

metadata = json.loads(subprocess.check_output(["cargo", "metadata", "--locked", "--format-version", "1"]))
users: dict[str, list[str]] = {}
for crate in metadata["packages"]:
    if crate["source"]:
        folder = Path(crate["manifest_path"]).parent
        files = sorted(path for pattern in ("LICEN*", "COPYING*", "fonts/*.txt") for path in folder.glob(pattern))
        texts = [path.read_text("utf-8", "replace").strip() for path in files if path.is_file()]
        for text in texts or [f"Licensed under {crate['license']}."]:
            users.setdefault(text, []).append(f"{crate['name']} {crate['version']}")
for text, crates in users.items():
    sys.stdout.buffer.write(f"{'=' * 80}\n{', '.join(crates)}\n\n{text}\n\n".encode())
