#!/bin/bash
# Usage: install-packages.sh STAGE...
# Installs those packages of the stages in packages.txt that are missing.
set -euo pipefail

if ! command -v dpkg-query >/dev/null; then
  echo "note: this is not Debian; install what tools/packages.txt lists" >&2
  exit 0
fi

missing=()
while read -r stage package; do
  [[ " $* " == *" $stage "* ]] || continue
  status=$(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null) || true
  [[ " $status" == *" installed "* ]] || missing+=("$package")
done <"$(dirname "$0")/packages.txt"
((${#missing[@]})) || exit 0

as_root=()
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "error: packages are missing and there is no sudo; as root, run:" >&2
    echo "  apt-get update && apt-get install ${missing[*]}" >&2
    exit 1
  fi
  as_root=(sudo)
fi
apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
  apt-get -q -o DPkg::Lock::Timeout=120)

# Debian would open port 22 to the network. The tests start their own sshd.
if [[ " ${missing[*]} " == *" openssh-server "* ]]; then
  echo "note: the system's sshd stays off until you remove /etc/ssh/sshd_not_to_be_run"
  "${as_root[@]}" install -D -m 644 /dev/null /etc/ssh/sshd_not_to_be_run
fi

echo "Installing ${missing[*]}"
# One unreachable source fails the update, but need not fail the installation.
"${apt[@]}" update || true
"${apt[@]}" install -y --no-install-recommends "${missing[@]}"
