//===- RepairList.h - The repairs, on the page ------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_REPORT_REPAIRLIST_H
#define UNREALC_LIB_EXPLAIN_REPORT_REPAIRLIST_H

#include "Markup.h"
#include "unrealc/Explain/Repairs.h"

namespace unrealc::report {

void listRepairs(Markup &Out, const SourceFile &File, const Repairs &All);

} // namespace unrealc::report

#endif
