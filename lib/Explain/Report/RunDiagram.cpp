//===- RunDiagram.cpp - A run in space and time ---------------------------===//

#include "RunDiagram.h"
#include "Words/Phrases.h"
#include "Words/Values.h"

#include "unrealc/IR/Rules.h"
#include "unrealc/Support/Text.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"

namespace unrealc::report {

using argument::runName;
using Kind = Delivery::Kind;

constexpr Point NodeSize{13, 13};
/// From a node to the label of its inputs.
constexpr Point InputOffset{0, -22};
constexpr double RowHeight = 12;

Mark RunDiagrams::markOf(const Event &E) {
  const Delivery &D = E.How;
  switch (D.What) {
  case Kind::True:
    return {"true", ""};
  case Kind::Lost:
    return {"lost", D.Cause->Type->Participle.str()};
  case Kind::Stale:
    return {"stuck", D.Cause->Type->Participle.str()};
  case Kind::Chosen:
    return {"lie", E.Value};
  }
  llvm_unreachable("unknown delivery");
}

static Point badgeSize(const Mark &M) {
  return {textWidth(M.Label) + (M.Class == "lost" ? 12 : 6), 15};
}

static void drawBadge(Markup &Out, const Mark &M, Point At) {
  drawBox(Out, "badge", {At, badgeSize(M)}, M.Class == "lie" ? 7 : 0);
  if (M.Class == "lost") {
    Point Cross = At - Point{textWidth(M.Label) / 2, 0};
    Out.leaf("path", {{"class", "cross"},
                      {"d", "M" + Cross.str() + "m-4,-4l8,8m0,-8l-8,8"}});
    At.X += 6;
  }
  drawText(Out, "badge-text", At, M.Label);
}

static void drawInputMark(Markup &Out, Point Tip, bool IsHigh) {
  Out.leaf("path", {{"class", IsHigh ? "high" : "copied"},
                    {"d", "M" + Tip.str() + "l-5,-8h10z"}});
}

RunDiagrams::RunDiagrams(const Architecture &Arch, const Counterexample &Proof,
                         ArrayRef<unsigned> Cast, const Trace *Whole)
    : Arch(Arch), Proof(Proof), Whole(Whole), Post(Arch, Proof),
      Axis(Arch, Proof), Lanes(Cast) {
  Unread.Name = "(no reader)";
  Unread.Mealy = true;
  std::vector<bool> Mentioned = Arch.mentionedSignals(),
                    Read = Arch.readSignals();
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Mentioned[Id] && !Read[Id] &&
        Arch.Signals[Id].Kind != SignalKind::Output &&
        !(Arch.Signals[Id].Kind == SignalKind::Control &&
          Arch.Signals[Id].Fixed))
      Unread.Reads.push_back(Id);
  if (!Unread.Reads.empty())
    Lanes.push_back(NoIndex);
  Rows.resize(Lanes.size());
  if (Whole) {
    NeededSteps.assign(Arch.Processes.size(), Axis.columns());
    findRows();
  } else {
    findNeededSteps(Proof.isInfinite());
  }
}

/// Of a process with too many words, keeps those that change first.
void RunDiagrams::findRows() {
  constexpr size_t MostRows = 12;
  auto FirstChange = [&](SignalId Word) {
    unsigned Step = 0;
    while (Step < Whole->Steps.size() && Whole->code(Arch, Word, Step) == 0)
      ++Step;
    return Step;
  };
  for (unsigned Lane = 0; Lane < Lanes.size(); ++Lane) {
    std::vector<SignalId> &Words = Rows[Lane];
    llvm::copy_if(processOf(Lane).Writes, std::back_inserter(Words),
                  [&](SignalId Id) { return Arch.Signals[Id].Bit == 0; });
    if (Words.size() > MostRows) {
      llvm::stable_sort(Words, [&](SignalId A, SignalId B) {
        return FirstChange(A) < FirstChange(B);
      });
      Words.resize(MostRows);
      llvm::sort(Words);
    }
    RowsHeight = std::max(RowsHeight, RowHeight * Words.size());
  }
}

void RunDiagrams::findNeededSteps(bool IsInfinite) {
  std::vector<bool> Mentioned = Arch.mentionedSignals();
  std::vector<unsigned> Needed(Arch.Signals.size());
  for (SignalId Id = 0; Id < Needed.size(); ++Id)
    Needed[Id] = Mentioned[Id] ? Axis.columns() : 0;
  NeededSteps.assign(Arch.Processes.size(), 0);
  for (bool Grew = true; Grew;) {
    Grew = false;
    auto Raise = [&](unsigned &Steps, unsigned To) {
      Grew |= To > Steps;
      Steps = std::max(Steps, To);
    };
    for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index) {
      const Process &P = Arch.Processes[Index];
      for (SignalId Id : P.Writes)
        Raise(NeededSteps[Index], Needed[Id]);
      if (NeededSteps[Index] > 0)
        for (SignalId Id : P.Reads)
          Raise(Needed[Id], NeededSteps[Index] - !(P.Mealy || IsInfinite));
    }
    for (const Scenario &S : Arch.Scenarios)
      for (const Wire &W : S.Wires)
        Raise(Needed[W.Source], Needed[W.Link]);
  }
}

/// Nothing for a low input, a fixed one after its start, or a word's later
/// bits.
std::optional<RunDiagrams::Event>
RunDiagrams::eventAt(unsigned Run, SignalId Id, unsigned Moment) const {
  if (Arch.Signals[Id].Bit != 0 || (Arch.Signals[Id].Fixed && Moment > 0))
    return std::nullopt;
  Event E{Id, Moment, Post.at(Run, Id, Moment)};
  if (Whole && E.How.What == Kind::Chosen && E.How.Source != NoIndex &&
      Whole->code(Arch, Id, Moment) == Whole->code(Arch, E.How.Source, Moment))
    E.How.What = Kind::True;
  Choice Value = E.How.Value;
  if (E.How.Source == NoIndex && Value.isLow() && argument::isBoolean(Arch, Id))
    return std::nullopt;
  if (E.How.What == Kind::Chosen)
    E.Value = Value.isConstant()
                  ? argument::chosenText(Arch, Proof.Runs[Run], Id, Moment)
                  : (Value.Inverted ? "¬" : "") + runName(Value.Run);
  return E;
}

std::vector<RunDiagrams::Bundle> RunDiagrams::bundles(unsigned Run) const {
  std::vector<Bundle> Result;
  for (unsigned Column = 0; Column < Axis.columns(); ++Column) {
    std::optional<unsigned> Moment = Axis.momentAt(Column);
    for (unsigned To = 0; Moment && To < Lanes.size(); ++To) {
      bool InTime =
          Lanes[To] == NoIndex ||
          Axis.arrival(processOf(To), Column) < NeededSteps[Lanes[To]];
      std::map<unsigned, std::vector<Event>> BySender;
      for (SignalId Id : processOf(To).Reads) {
        std::optional<Event> Found = eventAt(Run, Id, *Moment);
        if (!Found)
          continue;
        const Event &E = *Found;
        if (E.How.Source == NoIndex) {
          BySender[NoIndex].push_back(E);
          continue;
        }
        auto From = llvm::find(Lanes, Arch.Signals[E.How.Source].Writer);
        if (InTime && From != Lanes.end())
          BySender[From - Lanes.begin()].push_back(E);
      }
      for (auto &[From, Events] : BySender)
        Result.push_back({From, To, Column, std::move(Events)});
    }
  }
  return Result;
}

std::string RunDiagrams::describe(const Event &E, unsigned Lane) const {
  bool IsInput = E.How.Source == NoIndex;
  std::string Text = (Axis.showsStates() ? "State " : "Step ") +
                     std::to_string(E.Moment) + ": ";
  if (Arch.Signals[E.Signal].Fixed)
    Text = "Fixed: ";
  Text += IsInput
              ? Arch.nameOf(E.Signal).str()
              : Arch.nameOf(E.How.Source).str() + " to " + processOf(Lane).Name;
  if (E.How.What != Kind::Chosen)
    return Text + " is " + markOf(E).Label + ".";
  Text += IsInput ? " is " : " is replaced by ";
  Choice Value = E.How.Value;
  if (Value.isConstant())
    return Text + E.Value + ".";
  Text += Value.Inverted ? "the opposite of " : "";
  Text += Arch.nameOf(Value.Signal).str() + " of " + runName(Value.Run);
  return Text + (Value.Delay ? ", " + counted(Value.Delay, "step") + " earlier."
                             : ".");
}

Point RunDiagrams::node(unsigned Lane, unsigned Column) const {
  double Pitch = (Lanes.size() > 3 ? 54 : 76) + RowsHeight;
  return {Axis.x(Column), Axis.height() + 32 + Pitch * Lane};
}

double RunDiagrams::height() const {
  return node(std::max<size_t>(Lanes.size(), 1) - 1, 0).Y + 32 + RowsHeight;
}

Point RunDiagrams::valueAt(unsigned Lane, unsigned Row, unsigned Column) const {
  return node(Lane, Column) + Point{0, 15 + RowHeight * Row};
}

std::string RunDiagrams::valueLabel(SignalId Word, unsigned Step) const {
  return shortened(
      argument::valueText(Arch.typeOf(Word), Whole->code(Arch, Word, Step)),
      Axis.labelRoom());
}

void RunDiagrams::drawValues(Markup &Out, unsigned Lane) const {
  for (unsigned Row = 0; Row < Rows[Lane].size(); ++Row)
    for (unsigned Step = 0; Step < Whole->Steps.size(); ++Step) {
      SignalId Word = Rows[Lane][Row];
      bool Changed = Step > 0 && Whole->code(Arch, Word, Step) !=
                                     Whole->code(Arch, Word, Step - 1);
      drawText(Out, Changed ? "value changed" : "value",
               valueAt(Lane, Row, Step), valueLabel(Word, Step));
    }
}

/// A drawing of its own, so that it stays while a long run scrolls.
void RunDiagrams::drawNames(Markup &Out) const {
  std::vector<std::string> Names;
  double Width = textWidth(Axis.title());
  for (unsigned Lane = 0; Lane < Lanes.size(); ++Lane) {
    Names.push_back(shortened(processOf(Lane).Name, 18));
    Width = std::max(Width, textWidth(Names.back()));
    for (SignalId Word : Rows[Lane])
      Width = std::max(Width, textWidth(shortened(userName(Arch, Word), 18)));
  }
  Out.element(
      "svg", {{"class", "names"}, {"width", Width + 2}, {"height", height()}},
      [&] {
        drawText(Out, "tick", {Width, Axis.tickY()}, Axis.title());
        for (unsigned Lane = 0; Lane < Lanes.size(); ++Lane)
          Out.element("g", {{"data-process", Twine(Lanes[Lane])}}, [&] {
            Out.leaf("title", {}, processOf(Lane).Name);
            drawText(Out, "name", {Width, node(Lane, 0).Y}, Names[Lane]);
            for (unsigned Row = 0; Row < Rows[Lane].size(); ++Row)
              drawText(Out, "variable", {Width, valueAt(Lane, Row, 0).Y},
                       shortened(userName(Arch, Rows[Lane][Row]), 18));
          });
      });
}

void RunDiagrams::drawLane(Markup &Out, unsigned Lane) const {
  Out.element(
      "g",
      {{"class", "lane"},
       {"data-process", Twine(Lanes[Lane])},
       {"data-delay", Twine(Axis.arrival(processOf(Lane), 0))}},
      [&] {
        double Y = node(Lane, 0).Y;
        drawLine(Out, "life", {{12, Y}, {Axis.width() - 12, Y}});
        for (unsigned Column = 0; Column < Axis.columns(); ++Column)
          Out.leaf("circle", {{"cx", Axis.x(Column)}, {"cy", Y}, {"r", 4}});
      });
}

Curve RunDiagrams::route(const Bundle &B) const {
  const Process &Reader = processOf(B.To);
  // Arrows that would run along a lane or a column bend away from it.
  return {node(B.From, B.Column), node(B.To, Axis.arrival(Reader, B.Column)),
          B.From == B.To || Reader.Mealy ? 12.0 : 0.0};
}

Mark RunDiagrams::markOfAll(const Bundle &B) {
  Mark M = markOf(B.Events.front());
  for (const Event &E : B.Events) {
    Mark Next = markOf(E);
    if (M.Label.empty())
      M = Next;
    else if (!Next.Label.empty() && Next.Label != M.Label)
      M.Label = "mixed";
  }
  return M;
}

std::string RunDiagrams::inputLabel(const Bundle &B) const {
  if (B.Events.size() > 1)
    return counted(B.Events.size(), "input");
  const Event &E = B.Events.front();
  const Signal &S = Arch.Signals[E.Signal];
  if (S.Kind == SignalKind::Control)
    return "faulty";
  // A fixed input has no label beside it.
  size_t Room = Axis.labelRoom() * (S.Fixed ? 2 : 1);
  std::string Name = Arch.nameOf(E.Signal).str();
  if (argument::isBoolean(Arch, E.Signal) || !E.How.Value.isConstant())
    return shortened(Name, Room);
  Name += "=" + E.Value;
  return Name.size() <= Room ? Name : shortened(E.Value, Room);
}

void RunDiagrams::placeBadges(std::vector<Bundle> &Bundles) const {
  // Only the labels of one step come near each other.
  std::vector<LabelPlacer> Labels(Axis.columns());
  for (unsigned Step = 0; Step < Axis.columns(); ++Step)
    for (unsigned Lane = 0; Lane < Lanes.size(); ++Lane)
      for (unsigned Column : {Step, Step + 1}) {
        Labels[Step].reserve({node(Lane, Column), NodeSize});
        for (unsigned Row = 0; Row < Rows[Lane].size(); ++Row)
          Labels[Step].reserve(
              {valueAt(Lane, Row, Column), {textWidth("high"), RowHeight}});
      }
  for (const Bundle &B : Bundles)
    if (B.From == NoIndex)
      Labels[B.Column].reserve(
          {node(B.To, B.Column) + InputOffset, {textWidth(inputLabel(B)), 14}});
  for (Bundle &B : Bundles)
    if (Mark M = markOfAll(B); B.From != NoIndex && !M.Label.empty())
      B.BadgeAt = Labels[B.Column].place(route(B), badgeSize(M) + Point{2, 2});
}

void RunDiagrams::drawArrow(Markup &Out, const Bundle &B) const {
  Curve Line = route(B);
  bool Arrives = llvm::any_of(
      B.Events, [](const Event &E) { return E.How.What != Kind::Lost; });
  double End = Arrives ? Line.border({Line.To, NodeSize}, 1) : B.BadgeAt;
  Out.leaf("path",
           {{"class", "arrow"},
            {"d", Line.path(Line.border({Line.From, NodeSize}, 0), End)}});
}

void RunDiagrams::drawLabel(Markup &Out, const Bundle &B) const {
  std::vector<std::string> Notes;
  for (const Event &E : B.Events)
    if (E.How.What != Kind::True)
      Notes.push_back(describe(E, B.To));
  Out.leaf("title", {}, llvm::join(Notes, " "));
  if (B.From != NoIndex)
    return drawBadge(Out, markOfAll(B), route(B).at(B.BadgeAt));
  Point At = node(B.To, B.Column);
  drawInputMark(Out, At - Point{0, 6}, B.Events.front().How.Value.isConstant());
  std::string Label = inputLabel(B);
  double Half = textWidth(Label) / 2;
  At.X = std::max(Half, std::min(At.X, Axis.width() - Half));
  drawText(Out, "label", At + InputOffset, Label);
}

void RunDiagrams::drawBundles(Markup &Out, ArrayRef<Bundle> Bundles) const {
  auto Group = [&](const Bundle &B, function_ref<void()> Content) {
    Out.element("g",
                {{"class", "event " + (B.From == NoIndex ? StringRef("input")
                                                         : markOfAll(B).Class)},
                 {"data-reader", Twine(Lanes[B.To])},
                 {"data-step", Twine(B.Column)}},
                Content);
  };
  // Labels come last, so that no arrow crosses one.
  for (const Bundle &B : Bundles)
    if (B.From != NoIndex)
      Group(B, [&] { drawArrow(Out, B); });
  for (unsigned Lane = 0; Lane < Lanes.size(); ++Lane)
    drawValues(Out, Lane);
  for (const Bundle &B : Bundles)
    if (!markOfAll(B).Label.empty())
      Group(B, [&] { drawLabel(Out, B); });
}

void RunDiagrams::listMarks(Markup &Out, ArrayRef<Bundle> Bundles) const {
  std::vector<std::string> Notes;
  llvm::StringSet<> Seen;
  for (const Bundle &B : Bundles)
    for (const Event &E : B.Events)
      if (E.How.What != Kind::True && Seen.insert(describe(E, B.To)).second)
        Notes.push_back(describe(E, B.To));
  if (Notes.empty())
    return;
  Out.element("details", {}, [&] {
    Out.leaf("summary", {}, "The marks in words");
    Out.element("ul", {}, [&] {
      for (const std::string &Note : Notes)
        Out.leaf("li", {}, Note);
    });
  });
}

void RunDiagrams::draw(Markup &Out, unsigned Run) const {
  std::vector<Bundle> Bundles = bundles(Run);
  placeBadges(Bundles);
  constexpr size_t MostArrowsInAStep = 10;
  bool IsDense = Bundles.size() > MostArrowsInAStep * Axis.columns();
  Out.div(IsDense ? "diagram dense" : "diagram", [&] {
    drawNames(Out);
    Out.div("scroller", [&] {
      Out.element("svg",
                  {{"class", "time"},
                   {"width", Axis.width()},
                   {"height", height()},
                   {"role", "img"},
                   {"aria-label", "Space-time diagram of " + runName(Run)}},
                  [&] {
                    Axis.draw(Out, height() - 14);
                    for (unsigned Lane = 0; Lane < Lanes.size(); ++Lane)
                      drawLane(Out, Lane);
                    drawBundles(Out, Bundles);
                  });
    });
  });
  listMarks(Out, Bundles);
}

void RunDiagrams::drawLegend(Markup &Out, bool HasViews) {
  auto Entry = [&](StringRef Class, double Width, StringRef Meaning,
                   function_ref<void()> Sample) {
    Out.element("li", {{"data-explains", Class}}, [&] {
      Out.element("svg",
                  {{"class", Class},
                   {"width", Width},
                   {"height", 20},
                   {"aria-hidden", "true"}},
                  Sample);
      Out.text(Meaning);
    });
  };
  auto Message = [&](const Mark &M, StringRef Meaning) {
    double Width = badgeSize(M).X + 34;
    Entry(M.Class, Width, Meaning, [&] {
      drawLine(Out, "arrow", {{0, 10}, {Width - 2, 10}});
      if (!M.Label.empty())
        drawBadge(Out, M, {Width / 2 - 3, 10});
    });
  };
  Out.element("ul", {{"class", "legend"}}, [&] {
    Entry("high", 12, "input that is high or has a value; others are low", [&] {
      drawInputMark(Out, {6, 14}, true);
    });
    Entry("copied", 12, "input that copies a signal", [&] {
      drawInputMark(Out, {6, 14}, false);
    });
    Message({"true", ""}, "message");
    Message({"lie", "run n"}, "lie: a copy from run n, or a constant");
    Message({"lost", "lost"}, "the reader gets silence");
    Message({"stuck", "stuck"}, "the reader gets the last value again");
    if (HasViews)
      Entry("lane", 36, "view that is compared", [&] {
        drawBox(Out, "view", {{18, 10}, {34, 16}}, 8);
      });
  });
}

} // namespace unrealc::report
