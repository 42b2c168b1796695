//===- Names.cpp - Identifiers for solvers' formats -----------------------===//

#include "unrealc/Target/Names.h"

#include "llvm/ADT/StringExtras.h"

using namespace unrealc;

static constexpr size_t MaxStemLength = 48;

/// The words of \p Name, joined by single underscores.
static std::string stem(StringRef Name) {
  std::string Stem = "v_";
  for (char C : Name.take_front(MaxStemLength)) {
    if (llvm::isAlnum(C))
      Stem += C;
    else if (Stem.back() != '_')
      Stem += '_';
  }
  if (Stem != "v_" && Stem.back() == '_')
    Stem.pop_back();
  return Stem;
}

std::string Mangler::fresh(StringRef Name) {
  std::string Stem = stem(Name);
  unsigned Use = ++Uses[Stem];
  // No stem has two underscores in a row, so a numbered one is no other's.
  return Use == 1 ? Stem : Stem + "__" + std::to_string(Use);
}
