//===- Edits.h - Small changes to a .cle file -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_EDITS_H
#define UNREALC_LIB_FRONTEND_CLE_EDITS_H

#include "Cle/Ast.h"
#include "unrealc/Frontend/Changes.h"

namespace unrealc::cle {

/// Adds the changes that need the syntax of the file of \p Arch.
void proposeEdits(const Architecture &Arch, std::vector<Change> &Into);

/// Adds those that make the fault \p S, or the tolerance of the scenario \p S,
/// milder.
void proposeMilder(const SourceFile &File, const Statement &S,
                   std::vector<Change> &Into);

/// Adds those that give a guarantee of \p M a later deadline.
void proposeDelays(const SourceFile &File, const Module &M,
                   std::vector<Change> &Into);

inline SourceRange at(uint32_t Offset) { return {Offset, Offset}; }

/// \p Words, and the line of \p Made.
inline Change onLine(const SourceFile &File, Change::Kind What,
                     const Twine &Words, Edit Made) {
  std::string Phrase =
      (Words + " on line " + Twine(File.line(Made.Range.Begin))).str();
  return {What, Phrase, {}, {std::move(Made)}};
}

} // namespace unrealc::cle

#endif
