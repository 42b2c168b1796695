//===- LLVM.h - LLVM's names that we use, and a few more --------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_LLVM_H
#define UNREALC_SUPPORT_LLVM_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringRef.h"
#include "llvm/ADT/Twine.h"
#include "llvm/Support/Error.h"
#include "llvm/Support/raw_ostream.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace unrealc {

using llvm::ArrayRef;
using llvm::DenseMap;
using llvm::Error;
using llvm::Expected;
using llvm::function_ref;
using llvm::raw_ostream;
using llvm::SmallVector;
using llvm::StringRef;
using llvm::Twine;

/// Keeps its keys in the order of their first use. They need only `<`.
template <typename Key, typename T>
using OrderedMap = llvm::MapVector<Key, T, std::map<Key, unsigned>>;

/// What a table of pairs has beside \p Key.
template <typename From, typename To, size_t Size>
std::optional<To> lookupIn(const std::pair<From, To> (&Table)[Size], From Key) {
  for (const auto &[Known, Value] : Table)
    if (Known == Key)
      return Value;
  return std::nullopt;
}

/// Sorts \p Items, and drops repeats.
template <typename Container> void sortUnique(Container &Items) {
  llvm::sort(Items);
  Items.erase(std::unique(Items.begin(), Items.end()), Items.end());
}

/// An error that has no place in a source file.
inline Error makeError(const Twine &Message) {
  return llvm::createStringError(llvm::inconvertibleErrorCode(), Message);
}

} // namespace unrealc

#endif // UNREALC_SUPPORT_LLVM_H
