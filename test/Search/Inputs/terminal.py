"""Runs a command with standard error on a terminal, and types Ctrl-C once a
progress line shows a clear depth. Prints the terminal's bytes, the output and
the status."""

import fcntl
import os
import pty
import signal
import subprocess
import sys
import termios
from contextlib import suppress

CTRL_C = b"\x03"


def main(command):
    keyboard, terminal = pty.openpty()
    child = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=terminal, text=True,
        start_new_session=True,
        preexec_fn=lambda: take_control(terminal))
    os.close(terminal)
    screen, typed = b"", False
    # Reading fails once the command has closed its terminal.
    with suppress(OSError):
        while chunk := os.read(keyboard, 4096):
            screen += chunk
            if b"none up to" in screen and not typed:
                typed = os.write(keyboard, CTRL_C) > 0
    print("terminal:", screen)
    print(child.communicate()[0], end="")
    print("status:", child.returncode)


def take_control(terminal):
    fcntl.ioctl(terminal, termios.TIOCSCTTY, 0)
    # A test runner in the background passes SIGINT on as ignored.
    signal.signal(signal.SIGINT, signal.SIG_DFL)


if __name__ == "__main__":
    main(sys.argv[1:])
