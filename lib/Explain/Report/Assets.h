//===- Assets.h - The page's style and script -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_REPORT_ASSETS_H
#define UNREALC_LIB_EXPLAIN_REPORT_ASSETS_H

namespace unrealc::report {

/// The texts of report.css and report.js, which the build embeds.
extern const char *const Style;
extern const char *const Script;

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_ASSETS_H
