//===- Cleanup.h - Leave nothing behind -------------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_CLEANUP_H
#define UNREALC_SUPPORT_CLEANUP_H

#include <string>
#include <sys/types.h>

namespace unrealc {

/// While it lives, a signal that ends this program first kills a process group
/// or removes a file. Its destructor does the same, unless it was dismissed.
class Cleanup {
public:
  explicit Cleanup(pid_t Group) : Group(Group) { enlist(); }
  explicit Cleanup(std::string File) : File(std::move(File)) { enlist(); }
  Cleanup(const Cleanup &) = delete;
  Cleanup &operator=(const Cleanup &) = delete;
  ~Cleanup();

  void dismiss();

  /// Runs every live cleanup. Safe in a signal handler.
  static void runAll();

  /// For main(): calls runAll() on the signals that end a program, and turns
  /// those of a failed write into errors.
  static void installSignalHandlers();

private:
  void enlist();
  void run() const;

  pid_t Group = 0;
  std::string File;
  bool Dismissed = false;
};

} // namespace unrealc

#endif // UNREALC_SUPPORT_CLEANUP_H
