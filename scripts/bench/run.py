"""Runs the benchmarks named, or all of them: each `bench_<name>.py` here, in a process of its own."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path


def main(names: list[str]) -> int:
    scripts = {path.stem.removeprefix("bench_"): path for path in sorted(Path(__file__).parent.glob("bench_*.py"))}
    if not set(names) <= set(scripts):
        sys.exit(f"The benchmarks are: {', '.join(scripts)}")
    print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.2f} at the start", flush=True)
    return max(
        subprocess.run([sys.executable, str(scripts[name])], check=False).returncode for name in names or scripts
    )


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
