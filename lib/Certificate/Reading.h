//===- Reading.h - What the readers of certificates share -------*- C++ -*-===//

#ifndef UNREALC_LIB_CERTIFICATE_READING_H
#define UNREALC_LIB_CERTIFICATE_READING_H

#include "Format.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc::certificate {

/// The object in \p Text, if it is a certificate of a version that we read.
Expected<llvm::json::Object> parseCertificate(StringRef Text);

Error within(const Twine &Place, Error Failure);
/// Sorted, so that the first error is always the same one.
std::vector<StringRef> keysOf(const llvm::json::Object &Object);
Error checkKeys(const llvm::json::Object &Object, ArrayRef<StringRef> Known);
Expected<unsigned> readNumber(const llvm::json::Object &Object, StringRef Key,
                              unsigned Least);

/// Finds signals or scenarios by name.
class Names {
public:
  explicit Names(StringRef Noun) : Noun(Noun) {}

  void add(StringRef Name, unsigned Index) { Indices.try_emplace(Name, Index); }
  Expected<unsigned> find(StringRef Name) const {
    auto Found = Indices.find(Name);
    if (Found == Indices.end())
      return makeError("the specification has no " + Noun + " '" + Name +
                       "'; is the certificate for another file, or for other "
                       "parameters?");
    return Found->second;
  }

  Expected<unsigned> read(const llvm::json::Object &Object,
                          StringRef Key) const {
    if (llvm::Optional<StringRef> Name = Object.getString(Key))
      return find(*Name);
    return makeError("'" + Key + "' must name a " + Noun);
  }

private:
  StringRef Noun;
  llvm::StringMap<unsigned> Indices;
};

} // namespace unrealc::certificate

#endif // UNREALC_LIB_CERTIFICATE_READING_H
