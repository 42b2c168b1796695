//===- Bosy.h - The front end for BoSy files --------------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_BOSY_BOSY_H
#define UNREALC_LIB_FRONTEND_BOSY_BOSY_H

#include "unrealc/Frontend/Frontend.h"

namespace unrealc::bosy {

/// Returns nothing if it reported an error.
std::optional<Architecture> read(Diagnostics &Diags,
                                 const FrontendOptions &Options);

} // namespace unrealc::bosy

#endif // UNREALC_LIB_FRONTEND_BOSY_BOSY_H
