//===- SmtLib.cpp - The SMT-LIB writer ------------------------------------===//
// An output at a step is an uninterpreted function of all that its process has
// seen. Each scenario is one assertion, over only the choices that can reach
// its formula: a solver instantiates these far better than one quantifier over
// all scenarios and their selectors.

#include "unrealc/Target/Formats.h"

#include "unrealc/Model/NormalForm.h"
#include "unrealc/Model/Settle.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Target/Names.h"
#include "unrealc/Transforms/ArchitecturePasses.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc {
namespace {

/// What the assertions share.
class Script {
public:
  /// The symbol of \p S at \p Step; an output's is declared on first use.
  const std::string &symbol(const Signal &S, unsigned Step, size_t Arity = 0) {
    std::string Instance = S.Name + "@" + std::to_string(Step);
    bool IsOutput = S.Kind == SignalKind::Output;
    std::string &Symbol = (IsOutput ? Functions : Choices)[Instance];
    if (!Symbol.empty())
      return Symbol;
    Symbol = Names.fresh(Instance);
    if (IsOutput)
      Declarations += "(declare-fun " + Symbol + " (" +
                      llvm::join(std::vector<StringRef>(Arity, "Bool"), " ") +
                      ") Bool) ; " + printable(S.Name) + " at step " +
                      std::to_string(Step) + "\n";
    return Symbol;
  }

  /// Counts \p Terms, and fails once there are too many.
  Error charge(uint64_t Terms) {
    Size += Terms;
    if (Size <= limits::QuerySize)
      return Error::success();
    return makeError("the SMT-LIB query is larger than the limit of " +
                     Twine(limits::QuerySize) + " terms; use a smaller -depth");
  }

  StringRef declarations() const { return Declarations; }

private:
  Mangler Names;
  llvm::StringMap<std::string> Functions, Choices;
  std::string Declarations;
  uint64_t Size = 0;
};

/// "No run of this scenario settles a violation."
class Assertion {
public:
  Assertion(const Architecture &Whole, const Scenario &S, unsigned Depth,
            Script &Shared);

  Expected<std::string> text();

private:
  struct Term {
    /// A constant, a choice, or a name that a `let` binds.
    std::string Symbol;
    /// How many `let`s must be open for the symbol to be bound.
    size_t Level = 0;
  };

  /// A variable that stands for \p Id at \p Step.
  Formula instance(SignalId Id, unsigned Step) {
    bool IsRigid = Arch.Signals[Id].Kind == SignalKind::Selector;
    return Ctx.var(Id * Depth + (IsRigid ? 0 : Step));
  }
  const Signal &signalOf(Formula Var) const {
    return Arch.Signals[Var.var() / Depth];
  }
  unsigned stepOf(Formula Var) const { return Var.var() % Depth; }

  SmallVector<Formula> viewOf(const Signal &Output, unsigned Step);
  SmallVector<Formula> argumentsOf(Formula F);
  Term apply(StringRef Function, ArrayRef<Formula> Arguments);
  Term translate(Formula F, ArrayRef<Formula> Arguments);
  Error translateCone(Formula Root);

  unsigned Depth;
  Script &Shared;
  /// The scenario alone, partitioned. Its only selectors are picks and fixed
  /// inputs.
  Architecture Arch;
  /// By signal: the one whose symbol it has. Symmetric outputs are one
  /// function.
  std::vector<SignalId> Programs;
  Context Ctx;
  Settler Settle;

  DenseMap<Formula, Term> Terms;
  std::string Choices;
  /// The bindings of each `let`, outermost first.
  std::vector<std::string> Lets;
};

} // namespace

Assertion::Assertion(const Architecture &Whole, const Scenario &S,
                     unsigned Depth, Script &Shared)
    : Depth(Depth), Shared(Shared),
      Settle(Ctx, Depth, [this](SignalId Id, unsigned Step) {
        return instance(Id, Step);
      }) {
  Arch.Ctx = Whole.Ctx;
  Arch.Types = Whole.Types;
  Arch.Signals = Whole.Signals;
  Arch.Processes = Whole.Processes;
  Arch.Scenarios = {S};
  partition(Arch);
  Programs = Arch.programOutputs();
}

SmallVector<Formula> Assertion::viewOf(const Signal &Output, unsigned Step) {
  const Process &Writer = Arch.Processes[Output.Writer];
  SmallVector<Formula> View;
  for (unsigned Seen = 0; Seen < Step + Writer.Mealy; ++Seen)
    for (SignalId Read : Writer.Reads)
      View.push_back(instance(Read, Seen));
  return View;
}

SmallVector<Formula> Assertion::argumentsOf(Formula F) {
  if (!F.is(Op::Var))
    return {F.operands().begin(), F.operands().end()};
  const Signal &S = signalOf(F);
  if (S.Kind == SignalKind::Output)
    return viewOf(S, stepOf(F));
  if (S.Kind == SignalKind::Defined)
    return {Settle.at(S.Definition, stepOf(F))};
  return {};
}

Assertion::Term Assertion::apply(StringRef Function,
                                 ArrayRef<Formula> Arguments) {
  if (Arguments.empty())
    return {Function.str()};
  std::string Symbol = "t" + std::to_string(Terms.size());
  std::string Binding = "\n  (" + Symbol + " (" + Function.str();
  size_t Level = 0;
  for (Formula Argument : Arguments) {
    const Term &Known = Terms[Argument];
    Binding += " " + Known.Symbol;
    Level = std::max(Level, Known.Level);
  }
  Lets.resize(std::max(Lets.size(), Level + 1));
  Lets[Level] += Binding + "))";
  return {Symbol, Level + 1};
}

static StringRef functionFor(Op Kind) {
  static constexpr std::pair<Op, const char *> Functions[] = {
      {Op::False, "false"}, {Op::True, "true"}, {Op::Not, "not"},
      {Op::And, "and"},     {Op::Or, "or"},     {Op::Implies, "=>"},
      {Op::Iff, "="}};
  return *lookupIn(Functions, Kind);
}

Assertion::Term Assertion::translate(Formula F, ArrayRef<Formula> Arguments) {
  if (!F.is(Op::Var))
    return apply(functionFor(F.op()), Arguments);
  const Signal &S = signalOf(F);
  if (S.Kind == SignalKind::Defined)
    return Terms[Arguments[0]];
  const std::string &Symbol = Shared.symbol(
      Arch.Signals[Programs[F.var() / Depth]], stepOf(F), Arguments.size());
  if (S.Kind != SignalKind::Output)
    Choices += "\n  (" + Symbol + " Bool)";
  return apply(Symbol, Arguments);
}

/// Unlike BottomUp, goes on through variables, to their views and definitions.
Error Assertion::translateCone(Formula Root) {
  SmallVector<Formula> Stack{Root};
  while (!Stack.empty()) {
    Formula F = Stack.back();
    if (Terms.count(F)) {
      Stack.pop_back();
      continue;
    }
    SmallVector<Formula> Arguments = argumentsOf(F);
    size_t Height = Stack.size();
    llvm::copy_if(llvm::reverse(Arguments), std::back_inserter(Stack),
                  [&](Formula Argument) { return !Terms.count(Argument); });
    if (Stack.size() > Height) {
      if (Error Failure = Shared.charge(Stack.size() - Height))
        return Failure;
      continue;
    }
    if (Error Failure = Shared.charge(Arguments.size()))
      return Failure;
    Terms.try_emplace(F, translate(F, Arguments));
  }
  return Error::success();
}

Expected<std::string> Assertion::text() {
  const Scenario &S = Arch.Scenarios.front();
  Formula Broken =
      NegationNormalForm(*Arch.Ctx).ofNegation(S.formula(*Arch.Ctx));
  if (Error Failure = Shared.charge(
          uint64_t{Depth} * (postOrder(Broken).size() + Arch.Signals.size())))
    return Failure;
  Formula Survives = Ctx.negate(Settle.at(Broken, 0));
  if (Error Failure = translateCone(Survives))
    return Failure;

  std::string Text = "; Scenario " + printable(S.Name) + "\n(assert";
  if (!Choices.empty())
    Text += "\n (forall (" + Choices + ")";
  for (const std::string &Bindings : Lets)
    Text += "\n (let (" + Bindings + ")";
  size_t Open = 1 + !Choices.empty() + Lets.size();
  return Text + "\n " + Terms[Survives].Symbol + std::string(Open, ')') + "\n";
}

Expected<std::string> toSmtLib(const Architecture &Arch, unsigned Depth) {
  assert(!Arch.Partitioned);
  if (Error Failure = refuseMessages(Arch))
    return Failure;
  Script Shared;
  std::string Assertions;
  for (const Scenario &S : Arch.Scenarios) {
    Expected<std::string> Text = Assertion(Arch, S, Depth, Shared).text();
    if (!Text)
      return Text.takeError();
    Assertions += *Text;
  }
  return "; Can some system survive every run of " + counted(Depth, "step") +
         "?\n"
         "; Only violations that these steps settle count, so unsat means "
         "that\n"
         "; the specification is unrealizable.\n"
         "(set-logic UF)\n" +
         Shared.declarations().str() + Assertions + "(check-sat)\n";
}

} // namespace unrealc
