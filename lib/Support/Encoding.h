//===- Encoding.h - Text as editors save it ---------------------*- C++ -*-===//

#ifndef UNREALC_LIB_SUPPORT_ENCODING_H
#define UNREALC_LIB_SUPPORT_ENCODING_H

#include "unrealc/Support/LLVM.h"

namespace unrealc {

/// \p Bytes as SourceFile::text() promises. The error says why they are no
/// text.
Expected<std::string> toPlainText(StringRef Bytes);

} // namespace unrealc

#endif // UNREALC_LIB_SUPPORT_ENCODING_H
