"""Runs `costas` commands in forks of one warm process, which spares each the second that Numba takes to load.

Each line on standard input is a request, and each line on standard output is its exit code.
"""

import gc
import json
import os
import signal
import sys
import traceback
from importlib.metadata import distribution

import costas
import costas.site_builder.plan
from costas.site_builder.cli import main


def run(arguments, folder, environment, streams, seconds):
    """Become the command, as if it had been started in `folder`, and return its exit code."""
    signal.alarm(seconds)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    sys.path[:1] = filter(None, environment.get("PYTHONPATH", "").split(os.pathsep))
    sys.dont_write_bytecode = "PYTHONDONTWRITEBYTECODE" in environment
    sys.argv = ["costas", *arguments]
    for number, path in enumerate(streams):
        os.dup2(os.open(path, os.O_RDWR), number)
    try:
        main()
    except SystemExit as ending:
        return ending.code or 0
    except BaseException:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
    return 0


def warm_up():
    """Load what most commands need: the project's own modules and plugins, and the commonest kernels."""
    for entry in distribution("costas-atlas").entry_points:
        entry.load()
    for name in costas.__all__:
        getattr(costas, name)
    costas.is_costas(costas.canonical([1, 2, 4, 3]))
    costas.peak_correlations([[1, 2, 4, 3]], [[1, 3, 4, 2]])
    gc.freeze()  # Otherwise the collector of each fork would touch, and so copy, every page.


if __name__ == "__main__":
    warm_up()
    with os.fdopen(os.dup(0)) as requests, os.fdopen(os.dup(1), "w") as answers:
        for line in requests:
            if (child := os.fork()) == 0:
                code = 1
                try:
                    code = run(**json.loads(line))
                finally:
                    os._exit(code)
            print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), file=answers, flush=True)
