//===- Document.h - The JSON of a BoSy file ---------------------*- C++ -*-===//
// llvm::json keeps no places and refuses trailing commas, so it is of no use
// here.

#ifndef UNREALC_LIB_FRONTEND_BOSY_DOCUMENT_H
#define UNREALC_LIB_FRONTEND_BOSY_DOCUMENT_H

#include "unrealc/Support/Diagnostics.h"

namespace unrealc::bosy {

/// A JSON string, with its escapes decoded.
struct String {
  std::string Text;
  /// For each character of Text, and for its end: the offset in the file.
  std::vector<uint32_t> Offsets;

  SourceRange range() const { return {Offsets.front(), Offsets.back()}; }
};

struct Document {
  bool Mealy = false;
  std::vector<String> Inputs, Outputs, Assumptions, Guarantees, Hyper;
  /// Of the key `guarantees`.
  SourceRange GuaranteesKey;
};

/// Returns nothing if it reported an error.
std::optional<Document> readDocument(Diagnostics &Diags);

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_DOCUMENT_H
