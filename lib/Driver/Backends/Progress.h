//===- Progress.h - News on a terminal --------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_DRIVER_BACKENDS_PROGRESS_H
#define UNREALC_LIB_DRIVER_BACKENDS_PROGRESS_H

#include "unrealc/Portfolio/Prove.h"

namespace unrealc {

/// Lines on a terminal that are rewritten during long work, and then erased.
class ProgressLines {
public:
  explicit ProgressLines(raw_ostream &OS) : OS(OS) {}
  ProgressLines(const ProgressLines &) = delete;
  ProgressLines &operator=(const ProgressLines &) = delete;
  ~ProgressLines() { erase(); }

  void erase() { replace(""); }
  void show(const SearchProgress &Progress);
  /// \p IsUrgent if one of them has just been decided.
  void show(const Architecture &Arch, ArrayRef<GuaranteeResult> Results,
            bool IsUrgent);

private:
  bool isDue();
  void replace(std::string Text);

  raw_ostream &OS;
  Stopwatch Running;
  double NextAt = 0.5;
  std::string Shown;
};

} // namespace unrealc

#endif // UNREALC_LIB_DRIVER_BACKENDS_PROGRESS_H
