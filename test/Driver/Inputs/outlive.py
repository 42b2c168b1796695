"""Usage: outlive.py SIGNAL COMMAND...

Runs the command, sends it the signal (unless that is `none`) once the solver
has written its processes to $PIDS, and fails if any of them lives on.
"""

import os
import pathlib
import signal
import subprocess
import sys
import time


def wait_until(condition):
    # Two minutes or more, but less than the solver's processes would live.
    for _ in range(12000):
        if condition():
            return
        time.sleep(0.01)
    sys.exit("gave up waiting")


def is_gone(pid):
    try:
        return ") Z " in pathlib.Path(f"/proc/{pid}/stat").read_text()
    except OSError:
        return True


pids = pathlib.Path(os.environ["PIDS"])
pids.unlink(missing_ok=True)
# A test runner in the background hands this signal down as ignored.
signal.signal(signal.SIGINT, signal.SIG_DFL)
process = subprocess.Popen(sys.argv[2:])
wait_until(pids.exists)
expected = 0
if sys.argv[1] != "none":
    expected = -signal.Signals[sys.argv[1]]
    process.send_signal(-expected)
assert process.wait() == expected
wait_until(lambda: all(map(is_gone, pids.read_text().split())))
