"""Installs a program from conda-forge in a folder of its own, with no conda. Usage: FOLDER SPECIFICATION."""

import asyncio
import sys
from pathlib import Path

import rattler


async def install(folder: Path, specification: str) -> None:
    records = await rattler.solve(["conda-forge"], [specification], virtual_packages=rattler.VirtualPackage.detect())
    await rattler.install(records, folder, show_progress=False)


if __name__ == "__main__":
    print(f"Installing {sys.argv[2]} from conda-forge in {sys.argv[1]}", flush=True)
    asyncio.run(install(Path(sys.argv[1]).resolve(), sys.argv[2]))
