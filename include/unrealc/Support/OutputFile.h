//===- OutputFile.h - Write a file whole or not at all ----------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_OUTPUTFILE_H
#define UNREALC_SUPPORT_OUTPUTFILE_H

#include "unrealc/Support/LLVM.h"

namespace unrealc {

using Writer = function_ref<void(raw_ostream &)>;

/// Puts what \p Write prints in \p Path, or on standard output for "-". A
/// regular file is replaced only once all is written, and keeps its permissions
/// and the symbolic links to it. Devices and pipes are written directly.
Error writeOutput(StringRef Path, Writer Write);

/// Fails as writeOutput() would, if that is plain before anything is written.
Error checkWritable(StringRef Path);

/// Whether both paths lead to one regular file, or to one that writeOutput()
/// would create.
bool nameOneFile(StringRef First, StringRef Second);

/// Sends what \p Write prints to \p Descriptor, which stays open.
std::error_code writeDescriptor(int Descriptor, Writer Write);

} // namespace unrealc

#endif // UNREALC_SUPPORT_OUTPUTFILE_H
