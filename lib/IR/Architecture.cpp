//===- Architecture.cpp - Processes, links and scenarios ------------------===//

#include "unrealc/IR/Architecture.h"

#include "unrealc/IR/Walk.h"

namespace unrealc {

const Wire *Scenario::wireTo(SignalId Link) const {
  auto Found = llvm::partition_point(
      Wires, [&](const Wire &W) { return W.Link < Link; });
  return Found != Wires.end() && Found->Link == Link ? &*Found : nullptr;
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

bool isHiddenLiar(const Fault &F, const std::vector<bool> &Mentioned,
                  const std::vector<bool> &Read) {
  return F.Type == FaultType::Byzantine && F.Lasts == Duration::Permanent &&
         !Mentioned[F.Signal] && !Read[F.Signal];
}

StringRef spelling(FaultType Type) {
  switch (Type) {
  case FaultType::Byzantine:
    return "byzantine";
  case FaultType::Omission:
    return "omission";
  case FaultType::FailStop:
    return "fail_stop";
  case FaultType::StuckAt:
    return "stuck_at";
  }
  llvm_unreachable("unknown fault type");
}

std::string durationSpelling(const Fault &F) {
  switch (F.Lasts) {
  case Duration::Permanent:
    return "permanent";
  case Duration::Intermittent:
    return "intermittent";
  case Duration::Bursts:
    return "intermittent(" + std::to_string(F.Bound) + ")";
  case Duration::Transient:
    return "transient(" + std::to_string(F.Bound) + ")";
  }
  llvm_unreachable("unknown duration");
}

} // namespace unrealc
