//===- TimeAxis.cpp - The columns of a run's diagram ----------------------===//

#include "TimeAxis.h"

#include "Words/Loops.h"
#include "Words/Values.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc::report {

static std::string testLabel(const Architecture &Arch, const Cell &Test) {
  std::string Name = Arch.nameOf(Test.Signal).str();
  if (argument::isBoolean(Arch, Test.Signal) || Arch.isMessage(Test.Signal))
    return (Test.Codes[0] != 0 ? "" : "!") + Name;
  return Name + " is " +
         argument::valuesText(Arch.typeOf(Test.Signal), Test.Codes);
}

static std::string guardLabel(const Architecture &Arch,
                              const Counterexample &Proof,
                              const Transition &Edge) {
  constexpr size_t MostCharacters = 16;
  std::vector<std::string> Tests;
  for (const Cell &Test :
       argument::testsOf(Arch, Edge).value_or(std::vector<Cell>()))
    Tests.push_back(
        testLabel(Arch, Test) +
        (Proof.Runs.size() > 1 ? ", run " + std::to_string(Test.Run + 1) : ""));
  return shortened(llvm::join(Tests, " & "), MostCharacters);
}

TimeAxis::TimeAxis(const Architecture &Arch, const Counterexample &Proof) {
  std::optional<unsigned> Loop = argument::loopStartOf(Proof);
  ShowsStates = Proof.isInfinite() && !Loop;
  for (unsigned Moment = 0; Moment < Proof.Depth; ++Moment) {
    Moments.emplace_back(Moment);
    if (ShowsStates || (Loop && Moment + 1 == Proof.Depth))
      Moments.emplace_back();
  }
  Pitch = columns() > 8 ? 48 : 64;
  if (Loop)
    addJump({Proof.Depth, *Loop, "for ever",
             "The environment repeats itself from step " +
                 std::to_string(*Loop) + "."});
  for (unsigned State = 0; ShowsStates && State < Proof.Depth; ++State)
    for (const Transition &Edge : Proof.Transitions[State])
      if (argument::testsOf(Arch, Edge))
        addJump({2 * State + 1, 2 * Edge.Next, guardLabel(Arch, Proof, Edge),
                 argument::guardInWords(Arch, Proof, Edge)});
}

/// Puts \p New on the lowest level that has room for it and its label.
void TimeAxis::addJump(Jump New) {
  double Half = textWidth(New.Label) / 2;
  New.X =
      std::max(Half, std::min((x(New.From) + x(New.To)) / 2, width() - Half));
  double Left = std::min({x(New.From), x(New.To), New.X - Half});
  double Right = std::max({x(New.From), x(New.To), New.X + Half});
  Box Room{{(Left + Right) / 2, 0}, {Right - Left + 8, 1}};
  while (llvm::any_of(Taken, [&](const Box &B) { return B.overlap(Room) > 0; }))
    Room.Centre.Y = ++New.Level;
  Taken.push_back(Room);
  Levels = std::max(Levels, New.Level + 1);
  Jumps.push_back(std::move(New));
}

void TimeAxis::drawJump(Markup &Out, const Jump &J, bool AsLabel) const {
  double Foot = LevelHeight * Levels + 3;
  double Y = Foot - LevelHeight * J.Level - 14;
  Out.element("g", {{"class", "jump"}}, [&] {
    Out.leaf("title", {}, J.Meaning);
    if (AsLabel) {
      drawBox(Out, "badge", {{J.X, Y}, {textWidth(J.Label) + 4, 12}}, 0);
      return drawText(Out, "guard", {J.X, Y}, J.Label);
    }
    drawLine(
        Out, "arrow",
        {{x(J.From), Foot}, {x(J.From), Y}, {x(J.To), Y}, {x(J.To), Foot}});
  });
}

void TimeAxis::draw(Markup &Out, double Bottom) const {
  for (unsigned Column = 0; Column < columns(); ++Column) {
    drawText(Out, "tick", {x(Column), tickY()},
             Moments[Column] ? std::to_string(*Moments[Column]) : "next");
    drawLine(Out, "grid", {{x(Column), height()}, {x(Column), Bottom}});
  }
  for (const Jump &J : Jumps)
    drawJump(Out, J, false);
  for (const Jump &J : Jumps)
    if (!J.Label.empty())
      drawJump(Out, J, true);
}

} // namespace unrealc::report
