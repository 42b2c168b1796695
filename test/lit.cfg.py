"""Configuration of lit. Run tests with `build/bin/unreal-lit test/AREA`."""

import os
import resource
import shutil
import sys
from typing import Any

import lit.formats

# lit defines both before it runs this file.
config: Any = globals()["config"]
lit_config: Any = globals()["lit_config"]

if "site" not in lit_config.params:
    lit_config.fatal("run the tests through build/bin/unreal-lit")
lit_config.load_config(config, lit_config.params["site"])

config.name = "unrealc"
config.test_format = lit.formats.ShTest(execute_external=True)
config.suffixes = [".cle", ".test", ".uir"]
config.excludes = ["Inputs", "Property", "Unit"]
config.test_source_root = os.path.dirname(os.path.abspath(__file__))

config.environment["PATH"] = os.pathsep.join(
    [config.unrealc_bin, config.llvm_bin, config.environment["PATH"]])
config.environment["PYTHONDONTWRITEBYTECODE"] = "1"

root = os.path.dirname(config.test_source_root)
config.substitutions += [
    ("%answer", os.path.join(root, "test", "Inputs", "answer.sh")),
    ("%build", config.unrealc_build),
    ("%cmake", config.cmake),
    ("%cxx", config.cxx),
    ("%examples", os.path.join(root, "docs", "examples")),
    ("%python", sys.executable),
    ("%root", root),
    ("%spin", os.path.join(root, "test", "Inputs", "spin.sh")),
]

# GOAL is no Debian package, and the `gc` on PATH is that of Graphviz.
if os.environ.get("UNREALC_GOAL"):
    config.available_features.add("goal")
    goal = os.path.abspath(os.environ["UNREALC_GOAL"])
    config.environment["UNREALC_GOAL"] = goal
    config.substitutions.append(("%goal", goal))

# The long tests run the very command that starts them.
if "long" in lit_config.params and "UNREALC_IN_CLONE" not in os.environ:
    config.available_features.add("long")

if config.fuzzers:
    config.available_features.add("fuzzers")

if config.sanitized:
    config.available_features.add("sanitizers")
    # Our own errors exit with 1, which `not` would take a finding for.
    for name in ["ASAN_OPTIONS", "UBSAN_OPTIONS"]:
        config.environment[name] = "abort_on_error=1"
    # Instrumented frames are several times as large.
    resource.setrlimit(resource.RLIMIT_STACK, (32 << 20, 32 << 20))

# For `REQUIRES: mona` and the like.
for program in ["berkeley-abc", "cadical", "chromium", "cvc5", "depqbf", "dot",
                "dpkg-shlibdeps", "file", "mona", "spin", "z3"]:
    if shutil.which(program, path=config.environment["PATH"]):
        config.available_features.add(program)
