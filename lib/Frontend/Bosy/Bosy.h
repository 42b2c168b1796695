//===- Bosy.h - The front end for BoSy files --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_BOSY_H
#define UNREALC_LIB_FRONTEND_BOSY_BOSY_H

#include "unrealc/Frontend/Frontend.h"

namespace unrealc::bosy {

/// An InputFormat::Read.
void read(Diagnostics &Diags, const FrontendOptions &Options,
          Architecture &Arch);

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_BOSY_H
