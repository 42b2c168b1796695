//===- Unrealc.h - The installed library ------------------------*- C++ -*-===//
// Needs only the standard library. No function prints, exits or handles a
// signal. Call one at a time: the checker's BDD package is global. Under a
// limit on memory, a call works in a child process.

#ifndef UNREALC_UNREALC_H
#define UNREALC_UNREALC_H

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace unrealc::api {

/// A value, or the reason why there is none.
template <typename T> struct Result {
  std::optional<T> Value;
  /// Errors and warnings, as the programs print them. Never empty on failure.
  std::string Messages;

  explicit operator bool() const { return Value.has_value(); }
  const T &operator*() const { return Value.value(); }
  const T *operator->() const { return &Value.value(); }
};

/// A specification that was read without errors. Copies are cheap.
class Specification {
public:
  struct Contents;

  explicit Specification(std::shared_ptr<const Contents> Shared)
      : Shared(std::move(Shared)) {}
  const Contents &contents() const { return *Shared; }

private:
  std::shared_ptr<const Contents> Shared;
};

/// Text to read as if it were the file Name.
struct NamedText {
  std::string Name, Text;
};

struct LoadOptions {
  /// As `-D`.
  std::map<std::string, std::int64_t> Parameters;
  /// As `-x`. If empty, the extension tells.
  std::string Format;
  /// As `-with`: files of `implement` statements, on disk and in memory.
  std::vector<std::string> With = {};
  std::vector<NamedText> WithText = {};
};

/// Reads a file.
Result<Specification> load(const std::string &Path,
                           const LoadOptions &Options = {});

/// Reads \p Text as if it were the file \p Name.
Result<Specification> loadText(const std::string &Name, const std::string &Text,
                               const LoadOptions &Options = {});

/// As `-timeout`, `-max-depth` and `-j`.
struct SearchLimits {
  double Seconds = 60;
  std::optional<unsigned> MaxDepth;
  unsigned Threads = 1;
};

enum class Verdict { Unrealizable, Realizable, Unknown };

struct Solution {
  Verdict Answer = Verdict::Unknown;
  /// What `unrealc` prints, without and with `-json`.
  std::string Text, Json;
  /// For check(). Empty unless the answer is Unrealizable.
  std::string Certificate;
  /// For checkProtocol(): the protocol that was found, as `implement`
  /// statements and as ASCII AIGER. Empty unless the answer is Realizable.
  std::string Protocol = "", Circuit = "";
};

/// Runs the search. Reaching a limit is no error: the answer is Unknown.
Result<Solution> solve(const Specification &Spec,
                       const SearchLimits &Limits = {});

struct Validation {
  bool IsValid = false;
  /// Unless it is valid: what is wrong.
  std::string Reason;
};

/// Whether \p Certificate proves \p Spec unrealizable. A check that does not
/// finish in \p Seconds is an error.
Result<Validation> check(const Specification &Spec,
                         const std::string &Certificate, double Seconds = 60);

struct ProtocolValidation {
  bool IsValid = false;
  /// What `unreal-check` prints, without and with `-json`, and its `-report`.
  std::string Text, Json, Page;
};

/// Whether \p Protocol, `implement` statements or ASCII AIGER, gives every free
/// output of \p Spec and meets it. A check that does not finish in \p Seconds
/// is an error.
Result<ProtocolValidation> checkProtocol(const Specification &Spec,
                                         const NamedText &Protocol,
                                         double Seconds = 60);

/// As `-depth` and `-paths`, with the same defaults.
struct Bounds {
  std::optional<unsigned> Depth, Paths;
};

/// The text that `-emit=Format` writes.
Result<std::string> emit(const Specification &Spec, const std::string &Format,
                         const Bounds &Within = {});

} // namespace unrealc::api

#endif // UNREALC_UNREALC_H
