//===- AigerFile.h - The syntax of ASCII AIGER ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_AIGER_AIGERFILE_H
#define UNREALC_LIB_AIGER_AIGERFILE_H

#include "unrealc/Aiger/Aig.h"
#include "unrealc/Support/Diagnostics.h"

namespace unrealc {

/// A circuit as written. Every literal is defined, gates form no cycle, latches
/// have a start value, and inputs and outputs have names.
struct AigerFile {
  struct Variable : Aig::Node {
    bool StartsHigh = false;
    /// Its place among the inputs or the latches.
    unsigned Place = 0;
    /// Its line; invalid for a variable that is not defined.
    SourceRange Range;
  };
  struct Port {
    Aig::Literal Value = Aig::False;
    StringRef Name;
    /// Of the name, once it has one.
    SourceRange Range;
  };

  SourceRange Header;
  std::vector<Variable> Variables;
  std::vector<Port> Inputs, Latches, Outputs;
  /// By variable: a gate's number is greater than those of its operands.
  std::vector<unsigned> Ranks;
};

/// The base of what reads a circuit. Each report returns false.
struct AigerReporter {
  bool fail(SourceRange Where, const Twine &Message) {
    Diags.error(Where, Message);
    return false;
  }
  bool giveUp(const Twine &Message) {
    Diags.giveUp(Header, Message);
    return false;
  }

  Diagnostics &Diags;
  const SourceRange &Header;
};

/// Reads the file of \p Diags, and reports its first error.
std::optional<AigerFile> parseAiger(Diagnostics &Diags);

} // namespace unrealc

#endif
