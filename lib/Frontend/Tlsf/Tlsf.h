//===- Tlsf.h - The TLSF front end ------------------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_TLSF_TLSF_H
#define UNREALC_LIB_FRONTEND_TLSF_TLSF_H

#include "unrealc/Frontend/Frontend.h"

namespace unrealc::tlsf {

/// Reads the file of \p Diags as one process that sees all inputs.
void read(Diagnostics &Diags, const FrontendOptions &Options,
          Architecture &Arch);

} // namespace unrealc::tlsf

#endif // UNREALC_LIB_FRONTEND_TLSF_TLSF_H
