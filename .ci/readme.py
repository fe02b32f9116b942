"""Run the commands of the README as typed, in one shell, and compare what they print with what it shows."""

import os
import re
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

COMMAND = re.compile(r"(?:make|pip|uefpp|source|head) .*")
RUN_BY_CI = {"make test", "make docs", "pip install ."}  # by `run`, and the last by `wheel.py`
TIMING = re.compile(r"[\d.]+ s\)")


def commands_in(readme: str) -> list[tuple[str, str]]:
    "Each command, in a block or in a sentence, and the output that is shown for it."
    found = []
    for block, shown in re.findall(r"^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", readme, re.S | re.M):
        lines = [line.partition(" #")[0].strip() for line in block.splitlines()]
        found += [(line, "") for line in lines[:-1]] + [(lines[-1], shown)]
    prose = re.sub(r"^```.*?^```", "", readme, flags=re.S | re.M)
    return found + [(code, "") for code in re.findall(r"`([^`]+)`", prose) if COMMAND.fullmatch(code)]


SERVERS = {"make lab": "is running at", "make app": "Ctrl-C ends it"}  # and what they say once they serve


def check_server(command: str, scratch: Path) -> None:
    "It never ends, so it is stopped once it serves."
    settings = '{"ServerApp": {"open_browser": false, "allow_root": true, "ip": "127.0.0.1"}, "LabApp": {"open_browser": false}}'
    (scratch / "jupyter_server_config.json").write_text(settings)
    environment = os.environ | {"JUPYTER_CONFIG_DIR": str(scratch), "BROWSER": "true"}
    with subprocess.Popen(
        command.split(), env=environment, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as server:
        if not any(SERVERS[command] in line for line in server.stderr or ()):
            sys.exit(f"`{command}` did not start")
        os.killpg(server.pid, signal.SIGKILL)


def main(scratch: Path) -> None:
    commands = [
        pair
        for pair in commands_in(Path("README.md").read_text(encoding="utf-8"))
        if pair[0] not in RUN_BY_CI
    ]
    for command in SERVERS.keys() & dict(commands):
        check_server(command, scratch)
    commands = [pair for pair in commands if pair[0] not in SERVERS]
    script = "".join(f"{command} > {scratch}/{k}\n" for k, (command, _) in enumerate(commands))
    path = os.pathsep.join(folder for folder in os.get_exec_path() if ".venv" not in Path(folder).parts)
    subprocess.run(["bash", "-ec", script], env=os.environ | {"PATH": path}, check=True)
    for k, (command, shown) in enumerate(commands):
        printed = (scratch / str(k)).read_text(encoding="utf-8")
        if shown and TIMING.sub("", printed) != TIMING.sub("", shown):
            sys.exit(f"The README is out of date. `{command}` prints:\n{printed}")
    print(f"{len(commands)} commands of the README ran")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
