#!/bin/bash
# Usage: fetch-sources.sh DIR
# Unpacks into DIR Debian's sources of the libraries that unrealc links, from the
# mirror that this machine uses. It needs no root, and keeps apt's lists as they
# are.
set -euo pipefail

dir=$(realpath -m "${1:?usage: fetch-sources.sh DIR}")
# Only a complete DIR has its name.
[[ ! -d $dir ]] || exit 0
draft=$dir.part
rm -rf "$draft"
mkdir -p "$draft/apt/lists/partial" "$draft/llvm"
cd "$draft/apt"

# shellcheck disable=SC2016 # The fields are apt's.
apt-get indextargets --no-release-info \
  --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Identifier: Packages' |
  awk '$3 ~ /^(bookworm|(old)*stable)$/' | sort -u >sources.list
if [[ ! -s sources.list ]]; then
  echo "error: apt has no source of Debian 12 (bookworm)" >&2
  exit 1
fi
apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/sources.list"
  -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$PWD/lists"
  -o "Dir::Cache=$PWD")

echo "Fetching the sources of LLVM, ANTLR, CaDiCaL and BuDDy (140 MB)"
# One unreachable source fails the update, but need not fail the download.
"${apt[@]}" update || true
"${apt[@]}" source --download-only --only-source \
  antlr4-cpp-runtime buddy cadical llvm-toolchain-14

for package in antlr4-cpp-runtime buddy cadical; do
  dpkg-source -q --no-copy -x "$package"_*.dsc "../$package"
done
# All of LLVM would take over a gigabyte.
tar -xf llvm-toolchain-14_*.orig.tar.xz -C ../llvm --strip-components=2 \
  --wildcards --no-wildcards-match-slash --no-same-owner \
  '*/llvm/lib/Support' '*/llvm/include/llvm-c' '*/llvm/include/llvm/ADT' \
  '*/llvm/include/llvm/Config' '*/llvm/include/llvm/Demangle' \
  '*/llvm/include/llvm/Support'
# The vector of libc++ assigns the iterators that it inserts from. Those of
# make_first_range and the like hold a lambda, and so cannot be assigned.
sed -i 's/^  C.insert(C.end(), R.begin(), R.end());$/\
  if constexpr (std::is_copy_assignable_v<decltype(R.begin())>) &\
  else std::copy(R.begin(), R.end(), std::back_inserter(C));/' \
  ../llvm/include/llvm/ADT/STLExtras.h

cd "$draft/.."
rm -r "$draft/apt"
mv "$draft" "$dir"
