"""Checks the manual's links, and runs its commands in the current folder, which must be a clone that may be littered.

Every sh block runs, but one that follows a comment of the form <!-- not run: why -->.
"""

import re
import subprocess
import sys
from pathlib import Path

BLOCK = re.compile(r"^(<!-- not run: .+ -->\n)?```sh\n((?:.*\n)*?)```", re.MULTILINE)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)")


def anchors(page: Path) -> list[str]:
    titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]


def check_links(page: Path) -> None:
    for name, anchor in LINK.findall(page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            sys.exit(f"{page}: the link to {name}#{anchor} leads nowhere")


def run_commands(page: Path) -> int:
    blocks = [commands for excuse, commands in BLOCK.findall(page.read_text(encoding="utf-8")) if not excuse]
    for commands in blocks:
        words = ["timeout", "-s", "KILL", "900", "bash", "-euo", "pipefail", "-c", commands]
        done = subprocess.run(words, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            sys.exit(f"{page}: exit code {done.returncode} from\n{commands}\n{done.stdout}{done.stderr}")
    return len(blocks)


if __name__ == "__main__":
    pages = [Path("README.md"), *sorted(Path("docs").glob("*.md")), *sorted(Path("examples").glob("*/*.md"))]
    for each in pages:
        check_links(each)
    count = sum(run_commands(each) for each in pages)
    if count == 0:
        sys.exit("no command was found in the manual")
    print(f"The manual's {count} blocks of commands work.")
