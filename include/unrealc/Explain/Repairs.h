//===- Repairs.h - What would make it possible ------------------*- C++ -*-===//

#ifndef UNREALC_EXPLAIN_REPAIRS_H
#define UNREALC_EXPLAIN_REPAIRS_H

#include "unrealc/Diagnose/Repairs.h"

#include "llvm/Support/JSON.h"

namespace unrealc {

/// Whole lines of a file, before and after a change.
struct ChangedLines {
  unsigned First = 0;
  std::string Old, New;
};
std::vector<ChangedLines> linesOf(const SourceFile &File, const Change &Made);

/// "-Dn=4"; empty if it sets no parameter.
std::string flagsOf(const Change &Made);
/// The sentences on the changes that are no repairs.
std::vector<std::string> sumUp(const Repairs &All);

void printRepair(const SourceFile &File, const Repair &One, raw_ostream &OS);
/// Adds `repairs`, `useless_changes` and `undecided_changes` to the open
/// object.
void writeRepairs(const SourceFile *File, const Repairs &All,
                  llvm::json::OStream &Out);

} // namespace unrealc

#endif
