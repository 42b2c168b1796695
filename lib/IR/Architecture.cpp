//===- Architecture.cpp - Processes, links and scenarios ------------------===//

#include "unrealc/IR/Architecture.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {

std::string Fault::durationText() const {
  return Lasts->Word.str() + (Bound ? "(" + std::to_string(Bound) + ")" : "");
}

const Wire *Scenario::wireTo(SignalId Link) const {
  auto Found = llvm::partition_point(
      Wires, [&](const Wire &W) { return W.Link < Link; });
  return Found != Wires.end() && Found->Link == Link ? &*Found : nullptr;
}

ArrayRef<Strike> Scenario::strikesOn(SignalId Link) const {
  auto First = llvm::partition_point(
      Strikes, [&](const Strike &X) { return X.Link < Link; });
  return llvm::makeArrayRef(Strikes)
      .drop_front(First - Strikes.begin())
      .take_while([&](const Strike &X) { return X.Link == Link; });
}

LinkCases Scenario::casesOf(SignalId Id) const {
  const Wire *W = wireTo(Id);
  if (!W)
    return {LinkCase()};
  LinkCases Cases;
  for (const Strike &X : strikesOn(Id)) {
    const Fault &F = Faults[X.Fault];
    auto [From, Delay] = F.Type->Does;
    if (From == Effect::Silence || From == Effect::Anything)
      Cases.push_back(
          {{X.When},
           From == Effect::Silence ? LinkCase::Silence : LinkCase::Free});
    else
      Cases.push_back({{X.When},
                       LinkCase::Copy,
                       From == Effect::Written ? W->Source : Id,
                       Delay});
    Cases.back().Cause = &F;
  }
  Cases.push_back({{}, LinkCase::Copy, W->Source});
  return Cases;
}

const Fault *Scenario::faultOn(SignalId Signal) const {
  auto Found =
      llvm::find_if(Faults, [&](const Fault &F) { return F.Signal == Signal; });
  return Found != Faults.end() ? &*Found : nullptr;
}

Formula Scenario::formula(Context &Ctx) const {
  auto All = [&](ArrayRef<Requirement> Requirements) {
    SmallVector<Formula> Conditions;
    for (const Requirement &R : Requirements)
      Conditions.push_back(R.Condition);
    return Ctx.all(Conditions);
  };
  Formula Assumed = All(Assumptions);
  return Ctx.implies(Assumed, All(Guarantees));
}

SignalId Architecture::addSignal(std::string Name, SignalKind Kind,
                                 SourceRange Range) {
  Signal &Added = Signals.emplace_back();
  Added.Name = std::move(Name);
  Added.Kind = Kind;
  Added.Range = Range;
  return Signals.size() - 1;
}

std::vector<Formula> Architecture::requirements() const {
  std::vector<Formula> Conditions;
  for (const Scenario &S : Scenarios)
    for (const Requirement &R :
         llvm::concat<const Requirement>(S.Assumptions, S.Guarantees))
      Conditions.push_back(R.Condition);
  return Conditions;
}

std::vector<bool> Architecture::mentionedSignals() const {
  std::vector<bool> Mentioned(Signals.size());
  for (SignalId Id : variablesOf(requirements()))
    Mentioned[Id] = true;
  return Mentioned;
}

std::vector<bool> Architecture::readSignals() const {
  std::vector<bool> Read(Signals.size());
  for (const Process &P : Processes)
    for (SignalId Id : P.Reads)
      Read[Id] = true;
  return Read;
}

std::vector<SignalId> Architecture::usualSources() const {
  std::vector<SignalId> Sources(Signals.size(), NoIndex);
  for (const Scenario &S : Scenarios)
    for (const Wire &W : S.Wires)
      Sources[W.Link] = W.Source;
  return Sources;
}

} // namespace unrealc
