//===- TimeAxis.h - The columns of a run's diagram --------------*- C++ -*-===//
// Only this class knows what a column stands for and where it lies. The script
// takes its positions from the drawing.

#ifndef UNREALC_LIB_EXPLAIN_REPORT_TIMEAXIS_H
#define UNREALC_LIB_EXPLAIN_REPORT_TIMEAXIS_H

#include "Drawing.h"

#include "unrealc/IR/Architecture.h"

namespace unrealc::report {

class TimeAxis {
public:
  static constexpr double Height = 22;

  explicit TimeAxis(unsigned Depth)
      : Depth(Depth), Pitch(Depth > 8 ? 48 : 64) {}

  unsigned columns() const { return Depth; }
  double x(unsigned Column) const { return Margin + Pitch * Column; }
  double width() const { return x(std::max(Depth, 1U) - 1) + Margin; }
  /// How many characters fit above a node.
  size_t labelRoom() const {
    return static_cast<size_t>(Pitch / textWidth("x"));
  }
  StringRef title() const { return "step"; }

  /// Where \p Reader can first act on what it reads in \p Column.
  unsigned arrival(const Process &Reader, unsigned Column) const {
    return Reader.Mealy ? Column : Column + 1;
  }

  void draw(Markup &Out, double Bottom) const {
    for (unsigned Column = 0; Column < Depth; ++Column) {
      drawText(Out, "tick", {x(Column), Height / 2}, Twine(Column));
      Out.leaf("path", {{"class", "grid"},
                        {"d", "M" + Point{x(Column), Height}.str() + "L" +
                                  Point{x(Column), Bottom}.str()}});
    }
  }

private:
  static constexpr double Margin = 26;
  unsigned Depth;
  double Pitch;
};

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_TIMEAXIS_H
