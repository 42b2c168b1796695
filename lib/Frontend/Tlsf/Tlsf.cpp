//===- Tlsf.cpp - From a TLSF file to an architecture ---------------------===//
//
// With each section standing for the conjunction of its entries, a file means
//
//   INITIALLY -> (PRESET && (G REQUIRE && ASSUME -> G ASSERT && GUARANTEE))
//
// and, under strict semantics,
//
//   INITIALLY -> (PRESET && (ASSERT W !REQUIRE)
//                        && (G REQUIRE && ASSUME -> GUARANTEE))
//
// Each is a conjunction of two implications, and so two scenarios: one under
// all assumptions, and one under INITIALLY alone.

#include "Tlsf/Tlsf.h"

#include "ScenarioBuilder.h"
#include "Tlsf/Evaluator.h"
#include "Tlsf/Parser.h"
#include "unrealc/Support/Text.h"

namespace unrealc::tlsf {
namespace {

using Requirements = std::vector<Requirement>;

class Lowering {
public:
  Lowering(Diagnostics &Diags, const Module &M, Architecture &Arch)
      : Diags(Diags), M(M), Arch(Arch), Ctx(*Arch.Ctx), Work(Diags),
        Globals(Diags, Work, M), Eval(Diags, Work, Ctx, Globals) {}

  void run() {
    for (const SignalDecl &Decl : M.Signals)
      if (!Diags.hasErrors())
        declare(Decl);
    // With a declaration missing, each use of it would be a further error.
    if (Diags.hasErrors())
      return;
    addProcess();
    for (unsigned S = 0; S != SectionCount; ++S)
      for (const Expr *Entry : M.Entries[S])
        addEntry(static_cast<Section>(S), *Entry);
    if (!Diags.hasErrors())
      addScenarios();
  }

private:
  bool hasRoomFor(int64_t Signals, SourceRange Range) {
    if (Signals < 0)
      Diags.error(Range, "a bus cannot have " + Twine(Signals) + " bits");
    return !Diags.hasErrors() &&
           Work.allowsSignals(Arch.Signals.size() + Signals, Range);
  }

  SignalId addSignal(const SignalDecl &Decl, const Twine &Suffix = "") {
    return Arch.addSignal((Decl.Name.Text + Suffix).str(),
                          Decl.IsOutput ? SignalKind::Output
                                        : SignalKind::Input,
                          Decl.Name.Range);
  }

  const Bus *declareBus(const SignalDecl &Decl, int64_t Width,
                        int64_t Low = 0) {
    if (!hasRoomFor(Width, Decl.Name.Range))
      return nullptr;
    const Bus &B =
        Globals.declareBus(Decl.Name, Arch.Signals.size(), Width, Low);
    for (int64_t Bit = 0; Bit != Width; ++Bit)
      addSignal(Decl, "[" + Twine(Low + Bit) + "]");
    return &B;
  }

  void declareEnumerated(const SignalDecl &Decl) {
    auto [Name, Range] = *Decl.Type;
    const Symbol *Found = Globals.find(Name);
    if (!Found || !Found->Enumerated) {
      std::vector<std::string> Names;
      for (const Enumeration &E : M.Enumerations)
        Names.push_back(E.Name.Text.str());
      std::string Hint = didYouMean(Name, Names);
      return Diags.error(Range,
                         "'" + Name + "' is not an enumeration" +
                             (Hint.empty() ? "; is a ';' missing?" : Hint));
    }
    const Enumeration &E = *Found->Enumerated;
    Range.End = Decl.Name.Range.End;
    const Bus *B = declareBus(Decl, E.width());
    if (!B)
      return;
    Formula Listed = Eval.holdsOneOf(*B, E.Values, Range);
    if (!isExhaustive(E))
      addConjuncts(Decl.IsOutput ? Assert : Require, Listed, Range);
  }

  void declareRange(const SignalDecl &Decl) {
    std::optional<Value> Low = Eval.evaluateAs(Type::Number, *Decl.Low);
    std::optional<Value> High = Eval.evaluateAs(Type::Number, *Decl.High);
    if (!Low || !High)
      return;
    if (Low->Key < 0 || High->Key < Low->Key)
      return Diags.error(
          {Decl.Low->Range.Begin, Decl.High->Range.End},
          "the indices of a bus must rise from 0 or more, but these are " +
              Twine(Low->Key) + ".." + Twine(High->Key));
    if (hasRoomFor(High->Key - Low->Key, Decl.Name.Range))
      declareBus(Decl, High->Key - Low->Key + 1, Low->Key);
  }

  void declare(const SignalDecl &Decl) {
    if (Decl.Type) {
      declareEnumerated(Decl);
    } else if (Decl.Low) {
      declareRange(Decl);
    } else if (Decl.Width) {
      if (auto Width = Eval.evaluateAs(Type::Number, *Decl.Width))
        declareBus(Decl, Width->Key);
    } else if (hasRoomFor(1, Decl.Name.Range)) {
      Globals.declareSignal(Decl.Name, Ctx.var(addSignal(Decl)));
    }
  }

  void addProcess() {
    Process System;
    System.Name = "system";
    System.Range = M.Main;
    System.Mealy = M.IsMealy;
    for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id) {
      bool IsOutput = Arch.Signals[Id].Kind == SignalKind::Output;
      (IsOutput ? System.Writes : System.Reads).push_back(Id);
      if (IsOutput)
        Arch.Signals[Id].Writer = 0;
    }
    if (!System.Writes.empty())
      Arch.Processes.push_back(std::move(System));
  }

  /// The operands of a written `&&` keep their own places in the file.
  void addEntry(Section S, const Expr &Entry) {
    for (SmallVector<const Expr *> Pending = {&Entry}; !Pending.empty();) {
      const Expr &E = *Pending.pop_back_val();
      if (E.Kind == ExprKind::And && !E.IsBig)
        llvm::append_range(Pending, llvm::reverse(E.Operands));
      else if (std::optional<Value> V = Eval.evaluateAs(Type::Formula, E))
        addConjuncts(S, V->Condition, E.Range);
    }
  }

  void addConjuncts(Section S, Formula Whole, SourceRange Range) {
    for (SmallVector<Formula> Pending = {Eval.simplified(Whole)};
         !Pending.empty();) {
      Formula F = Pending.pop_back_val();
      if (F.is(Op::True) || !Seen[S].insert(F).second)
        continue;
      if (!Work.spend(Budget::Record * (1 + F.operands().size()), Range))
        return;
      if (F.is(Op::And))
        llvm::append_range(Pending, llvm::reverse(F.operands()));
      else
        Conjuncts[S].push_back({F, Range});
    }
  }

  // (a && b) W c  =>  (a W c) && (b W c);   a W false  =>  G a
  void addInvariants(Requirements &To, Section S, Formula Unless) {
    for (auto [Condition, Range] : Conjuncts[S])
      To.push_back({Unless.is(Op::False)
                        ? Ctx.always(Condition)
                        : Ctx.fold(Op::WeakUntil, {Condition, Unless}),
                    Range});
  }

  Formula conjunction(Section S) {
    std::vector<Formula> Conditions;
    for (const Requirement &Conjunct : Conjuncts[S])
      Conditions.push_back(Conjunct.Condition);
    return Ctx.all(Conditions);
  }

  void addScenarios() {
    Formula Never = Ctx.constant(false);
    Requirements Assumed, Conditional, Unconditional = Conjuncts[Preset];
    addInvariants(Assumed, Require, Never);
    llvm::append_range(Assumed, Conjuncts[Assume]);
    if (M.IsStrict)
      addInvariants(Unconditional, Assert, Ctx.negate(conjunction(Require)));
    else
      addInvariants(Conditional, Assert, Never);
    llvm::append_range(Conditional, Conjuncts[Guarantee]);
    if (Assumed.empty())
      llvm::append_range(Unconditional, std::exchange(Conditional, {}));
    if (Conditional.empty() && Unconditional.empty())
      Conditional.push_back({Ctx.constant(true), M.Main});

    // A wire from a Mealy output back to its own scope would close a cycle.
    ScenarioBuilder Builder(
        Arch, Work, [this](const Wire &, SourceRange) { return !M.IsMealy; });
    addScenario(Builder, Assumed, Conditional);
    addScenario(Builder, {}, Unconditional);
  }

  void addScenario(ScenarioBuilder &Builder, ArrayRef<Requirement> Assumed,
                   ArrayRef<Requirement> Guaranteed) {
    if (Guaranteed.empty())
      return;
    for (Requirement Conjunct : Conjuncts[Initially])
      Builder.assume(Conjunct);
    for (Requirement Conjunct : Assumed)
      Builder.assume(Conjunct);
    for (Requirement Conjunct : Guaranteed)
      Builder.guarantee(Conjunct);
    Builder.finish(M.Main);
  }

  Diagnostics &Diags;
  const Module &M;
  Architecture &Arch;
  Context &Ctx;
  Budget Work;
  Symbols Globals;
  Evaluator Eval;
  std::array<Requirements, SectionCount> Conjuncts;
  std::array<llvm::DenseSet<Formula>, SectionCount> Seen;
};

void applyOverride(Diagnostics &Diags, Module &M, const Parameter &Override) {
  std::vector<std::string> Names;
  for (Definition &D : M.Definitions) {
    if (!D.IsParameter)
      continue;
    if (D.Name.Text == Override.Name) {
      const Expr *&Value = D.Cases[0].Result;
      Value = M.create(ExprKind::Number, Value->Range, Override.Value);
      return;
    }
    Names.push_back(D.Name.Text.str());
  }
  Diags.error({}, "-D names '" + Override.Name +
                      "', which is not a parameter of this file" +
                      didYouMean(Override.Name, Names));
}

std::string describeSemantics(const Module &M) {
  std::string Sentence = "read with ";
  Sentence += M.IsStrict ? "strict " : "standard ";
  Sentence += M.IsMealy ? "Mealy semantics (outputs see the current inputs)"
                        : "Moore semantics (outputs see only earlier inputs)";
  if (M.TargetIsMealy != M.IsMealy)
    Sentence += ", whatever its TARGET";
  return Sentence;
}

} // namespace

void read(Diagnostics &Diags, const FrontendOptions &Options,
          Architecture &Arch) {
  Module M;
  if (!parse(Diags, M))
    return;
  for (const Parameter &Override : Options.Parameters)
    applyOverride(Diags, M, Override);
  Arch.Semantics = describeSemantics(M);
  Arch.IsTlsf = true;
  for (const Definition &D : M.Definitions)
    if (D.IsParameter && D.Cases[0].Result->Kind == ExprKind::Number)
      Arch.Parameters.push_back({D.Name.Text.str(), D.Cases[0].Result->Number});
  Lowering(Diags, M, Arch).run();
}

} // namespace unrealc::tlsf
