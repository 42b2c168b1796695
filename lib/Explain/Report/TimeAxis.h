//===- TimeAxis.h - The columns of a run's diagram --------------*- C++ -*-===//
// Only this class knows what a column stands for and where it lies. The script
// takes its positions from the drawing.
//
// A column is a step, or a state of an infinite counterexample. Where the next
// step may not be the next column, an extra column takes the messages, and the
// transitions lead on from there.

#ifndef UNREALC_LIB_EXPLAIN_REPORT_TIMEAXIS_H
#define UNREALC_LIB_EXPLAIN_REPORT_TIMEAXIS_H

#include "Drawing.h"

#include "unrealc/IR/Counterexample.h"

namespace unrealc::report {

class TimeAxis {
public:
  TimeAxis(const Architecture &Arch, const Counterexample &Proof);

  unsigned columns() const { return Moments.size(); }
  /// The step or state that \p Column shows; nothing for an extra column.
  std::optional<unsigned> momentAt(unsigned Column) const {
    return Moments[Column];
  }
  bool showsStates() const { return ShowsStates; }
  double x(unsigned Column) const { return Margin + Pitch * Column; }
  double width() const { return x(std::max(columns(), 1U) - 1) + Margin; }
  double height() const { return LevelHeight * Levels + TickHeight; }
  double tickY() const { return height() - TickHeight / 2; }
  /// How many characters fit above a node.
  size_t labelRoom() const {
    return static_cast<size_t>(Pitch / textWidth("x"));
  }
  StringRef title() const { return ShowsStates ? "state" : "step"; }

  /// Where \p Reader can first act on what it reads in \p Column.
  unsigned arrival(const Process &Reader, unsigned Column) const {
    return Reader.Mealy ? Column : Column + 1;
  }

  void draw(Markup &Out, double Bottom) const;

private:
  /// A transition, above the ticks.
  struct Jump {
    unsigned From, To;
    std::string Label, Meaning;
    /// Of the label's centre.
    double X = 0;
    unsigned Level = 0;
  };

  void addJump(Jump New);
  void drawJump(Markup &Out, const Jump &J, bool AsLabel) const;

  static constexpr double Margin = 26, TickHeight = 22, LevelHeight = 19;
  std::vector<std::optional<unsigned>> Moments;
  std::vector<Jump> Jumps;
  /// What the jumps take up, with the level for a y.
  std::vector<Box> Taken;
  unsigned Levels = 0;
  bool ShowsStates = false;
  double Pitch = 0;
};

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_TIMEAXIS_H
