//===- Reading.cpp - What the readers of certificates share ---------------===//

#include "Reading.h"
#include <cmath>

namespace unrealc::certificate {

namespace json = llvm::json;

/// LLVM's parser recurses, and does not say that a text merely ends too soon.
static Error checkBrackets(StringRef Text) {
  constexpr int MaxNesting = 64;
  int Open = 0;
  bool InString = false;
  for (size_t I = 0; I < Text.size(); ++I) {
    char C = Text[I];
    if (C == '"')
      InString = !InString;
    else if (InString)
      I += C == '\\' ? 1 : 0;
    else if (C == '[' || C == '{')
      ++Open;
    else if (C == ']' || C == '}')
      --Open;
    if (Open > MaxNesting)
      return makeError("the certificate is nested too deeply");
  }
  if (Open > 0 && Text.ltrim().startswith("{"))
    return makeError("the certificate is cut off: a bracket is never closed");
  return Error::success();
}

Error within(const Twine &Place, Error Failure) {
  return makeError(Place + ": " + toString(std::move(Failure)));
}

std::vector<StringRef> keysOf(const json::Object &Object) {
  std::vector<StringRef> Keys;
  for (const auto &Entry : Object)
    Keys.push_back(Entry.first);
  llvm::sort(Keys);
  return Keys;
}

Error checkKeys(const json::Object &Object, ArrayRef<StringRef> Known) {
  for (StringRef Key : keysOf(Object))
    if (!llvm::is_contained(Known, Key))
      return makeError("unknown key '" + Key + "'");
  return Error::success();
}

Expected<unsigned> readNumber(const json::Object &Object, StringRef Key,
                              unsigned Least) {
  constexpr unsigned Most = 1'000'000'000;
  llvm::Optional<double> Number = Object.getNumber(Key);
  if (!Number || *Number < Least || *Number > Most ||
      *Number != std::floor(*Number))
    return makeError("'" + Key + "' must be a whole number from " +
                     Twine(Least) + " to " + Twine(Most));
  return static_cast<unsigned>(*Number);
}

static Error checkHeader(const json::Object &Top) {
  if (Top.getString("format") != StringRef(FormatName))
    return makeError("this is no certificate: 'format' is not '" + FormatName +
                     "'");
  Expected<unsigned> Version = readNumber(Top, "version", 1);
  if (!Version)
    return Version.takeError();
  if (*Version > FormatVersion)
    return makeError("the certificate has version " + Twine(*Version) +
                     ", but this release reads only up to version " +
                     Twine(FormatVersion));
  return Error::success();
}

Expected<json::Object> parseCertificate(StringRef Text) {
  if (Text.trim().empty())
    return makeError("the certificate is empty");
  if (Error Failure = checkBrackets(Text))
    return Failure;
  Expected<json::Value> Top = json::parse(Text);
  if (!Top)
    return within("the certificate is not JSON", Top.takeError());
  if (!Top->getAsObject())
    return makeError("this is no certificate: it is not a JSON object");
  if (Error Failure = checkHeader(*Top->getAsObject()))
    return Failure;
  return std::move(*Top->getAsObject());
}

} // namespace unrealc::certificate
