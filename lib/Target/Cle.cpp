//===- Cle.cpp - The writer of the formula form ---------------------------===//
// The formula form knows only wires and free links. Any other fault becomes an
// input, with assumptions on when it is high and on what its links then carry.
// The environment sees a Moore output before it picks that step's links, so it
// can always meet those assumptions, and no system wins by breaking them.

#include "CleNames.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Model/Delivery.h"
#include "unrealc/Model/Durations.h"
#include "unrealc/Model/NormalForm.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Target/Formats.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace unrealc;
using llvm::formatv;

using Conjuncts = std::vector<std::string>;

/// Each operator may bring a bracket, and the scenario adds a few levels.
static constexpr size_t MaxFormulaDepth = limits::Nesting / 2 - 8;

static Error refuse(const Twine &Reason) {
  return makeError("the formula form cannot state this specification: " +
                   Reason);
}

/// That picks are held, and that faults keep to them.
static void addPickRules(Context &Ctx, const Scenario &S,
                         SmallVector<Formula> &Rules) {
  std::map<SignalId, Formula> Picked;
  for (const Fault &F : S.Faults) {
    if (F.Pick == NoIndex)
      continue;
    Formula Uses = Ctx.var(F.Pick);
    Formula &Before =
        Picked.try_emplace(F.Signal, Ctx.constant(false)).first->second;
    Rules.append({Ctx.always(Ctx.iff(Uses, Ctx.next(Uses))),
                  Ctx.implies(Uses, Ctx.negate(Before))});
    Before = Ctx.any({Before, Uses});
  }
  for (auto [Signal, Allowed] : Picked)
    Rules.push_back(Ctx.always(Ctx.implies(Ctx.var(Signal), Allowed)));
}

/// That \p Link carries what \p Case says whenever \p Applies.
static Formula linkRule(Context &Ctx, Formula Link, const LinkCase &Case,
                        Formula Applies) {
  Formula Silent = Ctx.implies(Applies, Ctx.negate(Link));
  if (Case.What != LinkCase::Copy)
    return Case.What == LinkCase::Silence ? Ctx.always(Silent)
                                          : Ctx.constant(true);
  SmallVector<Formula> Rules;
  for (unsigned Step = 0; Step < Case.Delay; ++Step)
    Rules.push_back(Ctx.next(Silent, Step));
  Rules.push_back(Ctx.always(
      Ctx.implies(Ctx.next(Applies, Case.Delay),
                  Ctx.iff(Ctx.next(Link, Case.Delay), Ctx.var(Case.Copied)))));
  return Ctx.all(Rules);
}

namespace {
class CleWriter {
public:
  explicit CleWriter(const Architecture &Arch)
      : Arch(Arch), Names(cleNames(Arch.Signals)), IsRead(Arch.readSignals()),
        IsUsed(Arch.Signals.size()) {}

  Expected<std::string> write();

private:
  std::string declarations() const;
  std::string scenario(const Scenario &S);
  Conjuncts faultRules(const Scenario &S, const std::vector<bool> &IsFree);
  std::vector<bool> freeFaults(const Scenario &S) const;
  void appendBudgets(const Scenario &S, Conjuncts &Into);
  void appendRequirements(const Scenario &S, bool Assumed, Conjuncts &Into);
  bool resemblesWire(Formula Conjunct) const;
  std::string formula(Formula Root);
  std::string nameList(ArrayRef<SignalId> Ids) const;

  bool is(SignalId Id, SignalKind Kind) const {
    return Arch.Signals[Id].Kind == Kind;
  }
  StringRef use(SignalId Id) {
    IsUsed[Id] = true;
    Bytes += Names[Id].size();
    return Names[Id];
  }
  bool isTooLong() const { return Bytes > limits::SpecificationBytes; }

  const Architecture &Arch;
  Context Ctx;
  std::vector<std::string> Names;
  std::vector<bool> IsRead, IsUsed;
  /// No more than the length of the text so far.
  uint64_t Bytes = 0;
  bool TooDeep = false;
};
} // namespace

/// Brackets each binary operator, so that no precedence matters.
std::string CleWriter::formula(Formula Root) {
  std::string Text;
  walkTree(Root, [&](Formula F, size_t Done, size_t Level) {
    TooDeep |= Level >= MaxFormulaDepth;
    size_t Count = F.operands().size();
    if (F.is(Op::Var))
      Text += use(F.var());
    else if (Count > 1 && (Done == 0 || Done == Count))
      Text += Done == 0 ? '(' : ')';
    else if (Count > 1)
      Text += (" " + spelling(F.op()) + " ").str();
    else if (Done == 0)
      Text += Count == 0 ? spelling(F.op()).str() : prefixSpelling(F);
    Bytes += Done < Count;
    return !isTooLong();
  });
  return Text;
}

bool CleWriter::resemblesWire(Formula Conjunct) const {
  return Conjunct.is(Op::Always) &&
         llvm::any_of(flatten(Op::And, Conjunct[0]), [&](Formula F) {
           return F.is(Op::Iff) && F[0].is(Op::Var) && F[1].is(Op::Var) &&
                  is(F[0].var(), SignalKind::Output) !=
                      is(F[1].var(), SignalKind::Output);
         });
}

void CleWriter::appendRequirements(const Scenario &S, bool Assumed,
                                   Conjuncts &Into) {
  Substitution LowerOtherFaults = absentFaultsLow(Arch, S, Ctx);
  for (const Requirement &R : Assumed ? S.Assumptions : S.Guarantees)
    for (Formula F : flatten(Op::And, LowerOtherFaults(R.Condition)))
      Into.push_back((Assumed && resemblesWire(F) ? "!!" : "") + formula(F));
}

/// By fault of \p S: whether it is hidden from the processes and from \p S.
std::vector<bool> CleWriter::freeFaults(const Scenario &S) const {
  std::vector<Formula> Conditions;
  for (const Requirement &R :
       llvm::concat<const Requirement>(S.Assumptions, S.Guarantees))
    Conditions.push_back(R.Condition);
  std::vector<bool> Mentioned(Arch.Signals.size());
  for (SignalId Id : variablesOf(Conditions))
    Mentioned[Id] = true;
  std::vector<bool> IsFree;
  for (const Fault &F : S.Faults)
    IsFree.push_back(F.Pick == NoIndex && isHiddenLiar(F, Mentioned, IsRead));
  return IsFree;
}

Conjuncts CleWriter::faultRules(const Scenario &S,
                                const std::vector<bool> &IsFree) {
  SmallVector<Formula> Rules;
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (IsRead[Id] && Arch.staysLow(S, Id))
      Rules.push_back(Ctx.always(Ctx.negate(Ctx.var(Id))));
  llvm::DenseSet<SignalId> AlwaysHigh;
  for (auto [F, Free] : llvm::zip(S.Faults, IsFree))
    if (Free)
      AlwaysHigh.insert(F.Signal);
    else
      Rules.append({legalityOf(Ctx, F), fairnessOf(Ctx, F)});
  addPickRules(Ctx, S, Rules);
  auto Level = [&](SignalId Bit) {
    return AlwaysHigh.contains(Bit) ? Ctx.constant(true) : Ctx.var(Bit);
  };
  for (const Wire &W : S.Wires)
    if (!S.strikesOn(W.Link).empty())
      forEachCase(Ctx, S.casesOf(W.Link), Level,
                  [&](const LinkCase &Case, Formula Applies) {
                    Rules.push_back(
                        linkRule(Ctx, Ctx.var(W.Link), Case, Applies));
                  });
  Conjuncts Text;
  for (Formula Rule : flatten(Op::And, Ctx.all(Rules)))
    if (!Rule.is(Op::True))
      Text.push_back(formula(Rule));
  appendBudgets(S, Text);
  return Text;
}

void CleWriter::appendBudgets(const Scenario &S, Conjuncts &Into) {
  std::vector<SmallVector<StringRef>> Counted(S.Budgets.size());
  for (const Fault &F : S.Faults)
    if (F.Budget != NoIndex)
      Counted[F.Budget].push_back(use(F.Pick == NoIndex ? F.Signal : F.Pick));
  for (auto [B, Bits] : llvm::zip(S.Budgets, Counted))
    if (Bits.size() > B.Limit)
      Into.push_back(formatv("G (count({0}) <= {1})", llvm::join(Bits, ", "),
                             Twine(B.Limit)));
}

std::string CleWriter::scenario(const Scenario &S) {
  Conjuncts Assumed, Guaranteed, Rules = faultRules(S, freeFaults(S));
  for (const Wire &W : S.Wires)
    if (S.strikesOn(W.Link).empty())
      Assumed.push_back(formatv("G ({0} = {1})", use(W.Link), use(W.Source)));
  llvm::append_range(Assumed, Rules);
  appendRequirements(S, /*Assumed=*/true, Assumed);
  appendRequirements(S, /*Assumed=*/false, Guaranteed);

  std::string Text = "// Scenario " + printable(S.Name) + ".\n";
  if (!Rules.empty())
    Text += "// No finite prefix settles its assumptions on faults, so QBF and "
            "WS1S\n"
            "// queries ignore it in this form. Give them the original.\n";
  // Without the arrow, each guarantee would be read as a scenario of its own.
  auto Join = [](const Conjuncts &Parts) {
    return Parts.empty() ? "true" : llvm::join(Parts, "\n   & ");
  };
  return Text + "(    " + Join(Assumed) + "\n  -> " + Join(Guaranteed) + ")";
}

std::string CleWriter::nameList(ArrayRef<SignalId> Ids) const {
  return llvm::join(
      llvm::map_range(Ids, [&](SignalId Id) { return StringRef(Names[Id]); }),
      ", ");
}

std::string CleWriter::declarations() const {
  std::string Strategies;
  std::vector<bool> InScope(Names.size());
  for (const Process &P : Arch.Processes) {
    if (P.Writes.empty())
      continue;
    Strategies +=
        "exists {" + nameList(P.Reads) + "} |> " + nameList(P.Writes) + ".\n";
    for (SignalId Id : P.Reads)
      InScope[Id] = true;
  }
  std::vector<SignalId> Inputs, Fixed;
  for (SignalId Id = 0; Id < Names.size(); ++Id)
    if (is(Id, SignalKind::Input))
      (Arch.Signals[Id].Fixed ? Fixed : Inputs).push_back(Id);
    else if (IsUsed[Id] && !InScope[Id] && !is(Id, SignalKind::Output))
      Inputs.push_back(Id);
  return (Inputs.empty() ? "" : "input " + nameList(Inputs) + ";\n") +
         (Fixed.empty() ? "" : "fixed input " + nameList(Fixed) + ";\n") +
         Strategies;
}

Expected<std::string> CleWriter::write() {
  Conjuncts Scenarios;
  for (const Scenario &S : Arch.Scenarios)
    if (!isTooLong())
      Scenarios.push_back(scenario(S));
  std::string Text =
      declarations() + "\n" +
      (Scenarios.empty() ? "true" : llvm::join(Scenarios, "\n&\n")) + "\n";
  if (isTooLong() || Text.size() > limits::SpecificationBytes)
    return refuse("written out, it would be longer than the " +
                  Twine(limits::SpecificationBytes) +
                  " bytes that a specification may have");
  if (TooDeep)
    return refuse("written out, a formula would nest more than " +
                  Twine(MaxFormulaDepth) + " operators");
  return Text;
}

Error unrealc::checkFitsFormulaForm(const Architecture &Arch) {
  if (Arch.Weakened)
    return refuse("a hyper formula was left out, and -emit=cle cannot say so; "
                  "-emit=arch does");
  if (Arch.hasRules())
    return refuse("some outputs are given, and -emit=cle writes no behaviours; "
                  "-emit=arch keeps them");
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Type != BoolType)
      return refuse("'" + printable(Arch.nameOf(Id)) + "' has the type " +
                    printable(Arch.typeOf(Id).spelling()) +
                    ", and -emit=cle writes only Boolean signals; -emit=arch "
                    "keeps types");
  for (const Process &P : Arch.Processes)
    if (P.SameAs != NoIndex)
      return refuse("process '" + printable(P.Name) +
                    "' is symmetric, and -emit=cle writes unrelated "
                    "strategies; -emit=arch keeps symmetry");
  for (const Process &P : Arch.Processes)
    if (P.Mealy)
      return refuse("process '" + printable(P.Name) +
                    "' is Mealy: it sees the current step, and a strategy sees "
                    "only earlier ones");
  for (const Scenario &S : Arch.Scenarios)
    for (const Fault &F : S.Faults)
      if (F.Bound > limits::LookAhead)
        return refuse("'" + F.durationText() + "' needs an offset above " +
                      Twine(limits::LookAhead));
  return CleWriter(Arch).write().takeError();
}

void unrealc::emitCle(const Architecture &Arch, raw_ostream &OS) {
  OS << llvm::cantFail(CleWriter(Arch).write());
}
