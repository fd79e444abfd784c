"""Runs the benchmarks named, each `bench_<name>.py` here in a process of its own; by default, all but calibrations."""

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
    # A calibration is seeded, so it need not be rerun for speed, and can take an hour.
    names = names or [name for name in scripts if not name.endswith("_calibration")]
    return max(subprocess.run([sys.executable, str(scripts[name])], check=False).returncode for name in names)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
