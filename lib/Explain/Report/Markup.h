//===- Markup.h - Writing HTML and SVG --------------------------*- C++ -*-===//
// All of the page goes through this class, which escapes every text and value.

#ifndef UNREALC_LIB_EXPLAIN_REPORT_MARKUP_H
#define UNREALC_LIB_EXPLAIN_REPORT_MARKUP_H

#include "unrealc/Support/LLVM.h"

#include <cmath>

namespace unrealc::report {

struct Attribute {
  Attribute(const char *Name, const Twine &Value)
      : Name(Name), Value(Value.str()) {}
  /// Rounds to whole pixels.
  Attribute(const char *Name, double Value)
      : Name(Name), Value(std::to_string(std::lround(Value))) {}

  const char *Name;
  std::string Value;
};

class Markup {
public:
  using Attributes = ArrayRef<Attribute>;

  explicit Markup(raw_ostream &OS) : OS(OS) {}

  void element(const char *Tag, Attributes With, function_ref<void()> Content);
  void leaf(const char *Tag, Attributes With, const Twine &Text = "");
  /// An element that HTML gives no end tag.
  void open(const char *Tag, Attributes With);
  void text(const Twine &Text);
  /// An element for each line.
  void code(StringRef Lines);
  void div(StringRef Class, function_ref<void()> Content) {
    element("div", {{"class", Class}}, Content);
  }
  void note(const Twine &Text) { leaf("p", {{"class", "note"}}, Text); }
  void listing(StringRef Lines) {
    div("quote", [&] { code(Lines); });
  }
  /// For the page's own style and script, never for users' text.
  void verbatim(StringRef Text) { OS << Text; }

private:
  raw_ostream &OS;
};

/// \p Text, cut in the middle to \p Most characters: indices come last.
std::string shortened(StringRef Text, size_t Most);

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_MARKUP_H
