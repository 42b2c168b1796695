//===- Markup.cpp - Writing HTML and SVG ----------------------------------===//

#include "Markup.h"

#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc::report {

void Markup::text(const Twine &Text) {
  llvm::printHTMLEscaped(printable(Text.str()), OS);
}

void Markup::open(const char *Tag, Attributes With) {
  // A line break inside a tag adds no space to the page.
  OS << '<' << Tag;
  for (const Attribute &A : With) {
    OS << (&A == With.begin() ? '\n' : ' ') << A.Name << "=\"";
    text(A.Value);
    OS << '"';
  }
  OS << '>';
}

void Markup::element(const char *Tag, Attributes With,
                     function_ref<void()> Content) {
  open(Tag, With);
  Content();
  OS << "</" << Tag << '>';
}

void Markup::leaf(const char *Tag, Attributes With, const Twine &Text) {
  element(Tag, With, [&] { text(Text); });
}

std::string shortened(StringRef Text, size_t Most) {
  std::vector<size_t> Starts;
  for (size_t At = 0; At < Text.size(); ++At)
    if ((Text[At] & 0xC0) != 0x80)
      Starts.push_back(At);
  if (Starts.size() <= Most)
    return Text.str();
  size_t Head = Most / 2, Tail = Most - Head - 1;
  return (Text.take_front(Starts[Head]) + "…" +
          Text.drop_front(Starts[Starts.size() - Tail]))
      .str();
}

void Markup::code(StringRef Lines) {
  std::string Spaced = Lines.rtrim().str();
  std::replace(Spaced.begin(), Spaced.end(), '\t', ' ');
  for (StringRef Line : llvm::split(Spaced, '\n'))
    leaf("code", {}, Line.empty() ? " " : Line);
}

} // namespace unrealc::report
