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

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120)
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "error: packages are missing and there is no sudo; as root, run:" >&2
    echo "  apt-get update && apt-get install ${missing[*]}" >&2
    exit 1
  fi
  apt=(sudo "${apt[@]}")
fi

echo "Installing ${missing[*]}"
# One unreachable source fails the update, but need not fail the installation.
"${apt[@]}" update || true
"${apt[@]}" install -y --no-install-recommends "${missing[@]}"
