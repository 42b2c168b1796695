//===- Halves.h - Trying many edits at once ---------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_HALVES_H
#define UNREALC_SUPPORT_HALVES_H

#include "unrealc/Support/LLVM.h"

namespace unrealc {

/// Calls \p Try on the edits from 0 to \p Count, and on each half of a range
/// for which it returns false.
inline void tryInHalves(size_t Count,
                        function_ref<bool(size_t Begin, size_t End)> Try) {
  SmallVector<std::pair<size_t, size_t>> Ranges{{0, Count}};
  while (!Ranges.empty()) {
    auto [Begin, End] = Ranges.pop_back_val();
    if (Begin == End || Try(Begin, End) || End - Begin == 1)
      continue;
    Ranges.emplace_back((Begin + End) / 2, End);
    Ranges.emplace_back(Begin, (Begin + End) / 2);
  }
}

} // namespace unrealc

#endif // UNREALC_SUPPORT_HALVES_H
