"""Run the `uefpp` command inside a test, as a user would type it."""

import io
import json
import shlex
from contextlib import chdir, redirect_stderr, redirect_stdout
from typing import Any, NamedTuple

from uefpp.commands.cli import main


class Ran(NamedTuple):
    status: int
    printed: str
    said: str  # on standard error

    @property
    def record(self) -> dict[str, Any]:
        assert self.status == 0, self.said
        return json.loads(self.printed)


def uefpp_in(folder: object, line: str) -> Ran:
    with chdir(str(folder)), redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main(shlex.split(line))
    return Ran(status, out.getvalue(), err.getvalue())
