"""Usage: with_sshd.py FOLDER HOST,... COMMAND...

Runs a command beside an sshd of its own on a loopback port. The command's
`ssh` takes every host name to that server, where a HOST's home is
FOLDER/hosts/HOST. Keys, settings and the server's log are in FOLDER too.
"""

import os
import pwd
import shlex
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path

# Ends a child when this script dies, even of SIGKILL.
TIED = ["setpriv", "--pdeathsig", "TERM"]


def find(program: str) -> str:
    path = shutil.which(program, path=os.environ["PATH"] + ":/usr/sbin")
    if path is None:
        sys.exit(f"{program} is missing; see tools/packages.txt")
    return os.path.abspath(path)


def write_script(path: Path, text: str) -> None:
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


def furnish(folder: Path, hosts: list[str]) -> None:
    for name in ["bin", *(f"hosts/{host}" for host in hosts)]:
        (folder / name).mkdir(parents=True)
    for key in ("host_key", "user_key"):
        subprocess.run([find("ssh-keygen"), "-q", "-t", "ed25519", "-N", "",
                        "-f", folder / key], check=True)
    (folder / "known_hosts").write_text(
        "server " + (folder / "host_key.pub").read_text())
    write_script(folder / "bin/ssh", "exec " + shlex.join(
        [find("ssh"), "-F", str(folder / "ssh_config")]) + ' "$@"')
    write_script(folder / "hosts/login", f"""\
export PATH={shlex.quote(os.environ["PATH"])} HOME="$HOME/${{TEST_HOST:?}}"
cd && exec sh -c "$SSH_ORIGINAL_COMMAND" """)


def configure(folder: Path, hosts: list[str], port: int, pam: bool) -> None:
    # With another HOME, the login shell reads none of the user's files.
    (folder / "sshd_config").write_text(f"""\
ListenAddress 127.0.0.1:{port}
HostKey "{folder}/host_key"
AuthorizedKeysFile "{folder}/user_key.pub"
AuthenticationMethods publickey
PidFile "{folder}/pid"
StrictModes no
UsePAM {"yes" if pam else "no"}
PermitUserRC no
DisableForwarding yes
MaxStartups 100
AcceptEnv TEST_HOST
SetEnv "HOME={folder}/hosts"
ForceCommand exec "$HOME/login"
""")
    (folder / "ssh_config").write_text(f"""\
HostName 127.0.0.1
Port {port}
User {pwd.getpwuid(os.getuid()).pw_name}
BatchMode yes
IdentityFile "{folder}/user_key"
IdentitiesOnly yes
IdentityAgent none
HostKeyAlias server
StrictHostKeyChecking yes
UserKnownHostsFile "{folder}/known_hosts"
GlobalKnownHostsFile none
KexAlgorithms curve25519-sha256
""" + "".join(f"Host {host}\n  SetEnv TEST_HOST={host}\n" for host in hosts))


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def is_ready(server: subprocess.Popen[bytes], folder: Path, host: str) -> bool:
    # Until the server says that it listens, the port may be another's.
    while "Server listening" not in (folder / "log").read_text():
        if server.poll() is not None:
            return False
        time.sleep(0.02)
    with (folder / "log").open("a") as log:
        return subprocess.call([folder / "bin/ssh", "-n", host, "true"],
                               stderr=log) == 0


def main() -> int:
    folder, hosts = Path(sys.argv[1]).resolve(), sys.argv[2].split(",")
    furnish(folder, hosts)
    if os.getuid() == 0:
        # Root's sshd needs this empty folder, which only the service makes.
        Path("/run/sshd").mkdir(mode=0o755, exist_ok=True)
    log, pam = folder / "log", False
    for _ in range(5):
        configure(folder, hosts, free_port(), pam)
        log.write_text("")
        with subprocess.Popen([*TIED, find("sshd"), "-D", "-E", log, "-f",
                               folder / "sshd_config"]) as server:
            try:
                if is_ready(server, folder, hosts[0]):
                    path = f"{folder}/bin:{os.environ['PATH']}"
                    return subprocess.call(
                        [*TIED, *sys.argv[3:]],
                        env={**os.environ, "PATH": path, "PARALLEL_SSH": "ssh"})
            finally:
                server.terminate()
        # Only through PAM does a key open an account with a locked password.
        pam = pam or "account is locked" in log.read_text()
    sys.exit(f"no login through sshd:\n{log.read_text()}")


if __name__ == "__main__":
    sys.exit(main())
