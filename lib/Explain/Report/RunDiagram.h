//===- RunDiagram.h - A run in space and time -------------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_REPORT_RUNDIAGRAM_H
#define UNREALC_LIB_EXPLAIN_REPORT_RUNDIAGRAM_H

#include "unrealc/Model/Delivery.h"

#include "TimeAxis.h"
#include "unrealc/IR/Trace.h"

namespace unrealc::report {

/// How a message is drawn. Each class has its own dashes and badge.
struct Mark {
  StringRef Class;
  /// Empty for a message that arrives as it was sent.
  std::string Label;
};

/// Draws the runs of one counterexample alike: a lane for each process of the
/// cast, the columns of a TimeAxis, and an arrow for each message.
class RunDiagrams {
public:
  /// If \p Proof holds the choices of \p Whole, each lane also shows the values
  /// of its outputs and variables.
  RunDiagrams(const Architecture &Arch, const Counterexample &Proof,
              ArrayRef<unsigned> Cast, const Trace *Whole = nullptr);

  /// The diagram, and what it marks as a list.
  void draw(Markup &Out, unsigned Run) const;
  static void drawLegend(Markup &Out, bool HasViews);

private:
  /// One value that a lane reads.
  struct Event {
    SignalId Signal;
    /// A step or a state.
    unsigned Moment;
    Delivery How;
    /// Of a constant or a copy that is chosen: "high", "2", "run 3".
    std::string Value = "";
  };
  /// The events that share a mark. From is NoIndex for inputs.
  struct Bundle {
    unsigned From, To, Column;
    std::vector<Event> Events;
    /// Of a message: how far along its arrow the badge sits.
    double BadgeAt = 0;
  };

  void findNeededSteps(bool IsInfinite);
  std::optional<Event> eventAt(unsigned Run, SignalId Id,
                               unsigned Moment) const;
  std::vector<Bundle> bundles(unsigned Run) const;
  std::string describe(const Event &E, unsigned Lane) const;
  Point node(unsigned Lane, unsigned Column) const;
  double height() const;
  void findRows();
  Point valueAt(unsigned Lane, unsigned Row, unsigned Column) const;
  std::string valueLabel(SignalId Word, unsigned Step) const;
  void drawValues(Markup &Out, unsigned Lane) const;
  void drawNames(Markup &Out) const;
  void drawLane(Markup &Out, unsigned Lane) const;
  Curve route(const Bundle &B) const;
  static Mark markOf(const Event &E);
  static Mark markOfAll(const Bundle &B);
  std::string inputLabel(const Bundle &B) const;
  void placeBadges(std::vector<Bundle> &Bundles) const;
  void drawArrow(Markup &Out, const Bundle &B) const;
  void drawLabel(Markup &Out, const Bundle &B) const;
  void drawBundles(Markup &Out, ArrayRef<Bundle> Bundles) const;
  void listMarks(Markup &Out, ArrayRef<Bundle> Bundles) const;

  const Architecture &Arch;
  const Counterexample &Proof;
  const Trace *Whole;
  Deliveries Post;
  TimeAxis Axis;
  /// The cast, and last NoIndex if there is a lane for Unread.
  std::vector<unsigned> Lanes;
  /// Stands for the inputs that a requirement names and no process reads.
  Process Unread;
  const Process &processOf(unsigned Lane) const {
    return Lanes[Lane] == NoIndex ? Unread : Arch.Processes[Lanes[Lane]];
  }
  /// By process: at how many of the first steps it can affect a requirement.
  std::vector<unsigned> NeededSteps;
  /// By lane: the words whose values stand under it.
  std::vector<std::vector<SignalId>> Rows;
  /// The room that they take under each lane.
  double RowsHeight = 0;
};

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_RUNDIAGRAM_H
