//===- Mona.cpp - The MONA writer -----------------------------------------===//
// MONA builds an automaton for each subformula, so what costs is a premise that
// is carried through quantifiers that it has nothing to do with. Signals are
// therefore quantified one by one, and each premise stands right after the last
// variable that it reads.

#include "unrealc/Target/Formats.h"

#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Target/Names.h"

#include "llvm/ADT/StringExtras.h"

using namespace unrealc;

// What MONA 1.4 takes, with a margin. The last three share its parser's stack.
constexpr uint64_t MaxVariables = 60'000;
constexpr uint64_t MaxItems = 5'000;
constexpr uint64_t MaxListLength = 1'500;
constexpr uint64_t MaxQuantifiers = 500;

/// MONA numbers a quantified variable when it reads it, and again when it
/// translates it.
constexpr uint64_t PerQuantified = 2;

/// A longer subformula becomes a predicate, so that sharing is not lost and
/// brackets stay shallow.
constexpr size_t MaxInlineLength = 240;
/// Stands for the step in a Phrase.
constexpr char Step = '%';

namespace {

/// A piece of MONA text that binds as tightly as an atom.
struct Phrase {
  std::string Text;
  /// The free symbols, in ascending order.
  std::vector<unsigned> Free;
  /// At least the number of variables that MONA makes for it.
  uint64_t Variables = 0;

  bool readsStep() const { return StringRef(Text).contains(Step); }
};

/// One signal's quantifier, and the premises that can stand right after it.
struct Scope {
  Quantifier Kind = Quantifier::Exists;
  std::vector<unsigned> Vars;
  std::vector<Phrase> Premises;
};

class MonaWriter {
public:
  MonaWriter(const S1sQuery &Query, raw_ostream &OS)
      : Query(Query), OS(OS), Symbols(Query.Symbols.size()) {}

  void write();
  Error checkLimits() const;

private:
  void nameVariables();
  void definePredicates();
  Phrase define(StringRef Stem, const Twine &Comment, Phrase Body);
  Phrase combine(Formula F, ArrayRef<Phrase> Operands);
  Phrase phrase(Formula Root);
  Phrase until(const S1sSymbol &Symbol);
  Phrase premise(const S1sPremise &Premise);
  Phrase group(const Group &G);
  std::vector<Scope> scopes();
  void writeScope(const Scope &S);
  char order(unsigned Var) const;

  const S1sQuery &Query;
  raw_ostream &OS;
  Mangler Identifiers;
  /// By symbol: a variable's name, and how any symbol is read.
  std::vector<std::string> Names;
  std::vector<Phrase> Symbols;
  BottomUp<Phrase> Walk;
  unsigned Horizon = 0;
  uint64_t Variables = 0, Items = 0, LongestList = 0, Quantifiers = 0;
};

} // namespace

static std::string substitute(StringRef Text, StringRef Term) {
  SmallVector<StringRef> Pieces;
  Text.split(Pieces, Step);
  return llvm::join(Pieces, Term);
}

/// \p P read at \p Term. MONA makes variables for a term that is not one.
static Phrase at(Phrase P, const Twine &Term) {
  std::string Text = Term.str();
  if (Text.size() > 1 || Text == "0")
    P.Variables += 2 * llvm::count(P.Text, Step);
  P.Text = substitute(P.Text, Text);
  return P;
}

/// \p Text, which is made of \p Parts.
static Phrase compose(const Twine &Text, ArrayRef<Phrase> Parts,
                      uint64_t Variables = 0) {
  Phrase Whole{Text.str(), {}, Variables};
  for (const Phrase &Part : Parts) {
    llvm::append_range(Whole.Free, Part.Free);
    Whole.Variables =
        std::min<uint64_t>(Whole.Variables + Part.Variables, UINT32_MAX);
  }
  sortUnique(Whole.Free);
  return Whole;
}

static std::string joinTexts(ArrayRef<Phrase> Parts, StringRef Separator) {
  return llvm::join(
      llvm::map_range(Parts, [](const Phrase &P) { return StringRef(P.Text); }),
      Separator);
}

static Phrase infix(ArrayRef<Phrase> Parts, StringRef Operator) {
  if (Parts.size() == 1)
    return Parts[0];
  return compose("(" + joinTexts(Parts, Operator) + ")", Parts);
}

char MonaWriter::order(unsigned Var) const {
  if (Var == Horizon)
    return '1';
  return Query.Symbols[Var].Kind == SymbolKind::Flag ? '0' : '2';
}

/// Writes a predicate for \p Body and returns the call.
Phrase MonaWriter::define(StringRef Stem, const Twine &Comment, Phrase Body) {
  // Variables start with "v_", so no predicate shares a name with one.
  std::string Name = "p" + Identifiers.fresh(Stem).substr(1);
  std::vector<std::string> Formals, Actuals;
  if (Body.readsStep()) {
    Formals.emplace_back("var1 t");
    Actuals.emplace_back(1, Step);
  }
  for (unsigned Var : Body.Free) {
    Formals.push_back(("var" + Twine(order(Var)) + " " + Names[Var]).str());
    Actuals.push_back(Names[Var]);
  }
  OS << "\n# " << printable(Comment.str()) << "\npred " << Name << '('
     << llvm::join(Formals, ", ") << ") =\n  " << substitute(Body.Text, "t")
     << ";\n";
  ++Items;
  Variables += 1 + Formals.size() + Body.Variables;
  LongestList = std::max<uint64_t>(LongestList, Formals.size());
  Body.Text = Name + "(" + llvm::join(Actuals, ", ") + ")";
  return Body;
}

Phrase MonaWriter::combine(Formula F, ArrayRef<Phrase> Operands) {
  switch (F.op()) {
  case Op::False:
    return {"false", {}};
  case Op::True:
    return {"true", {}};
  case Op::Var:
    return Symbols[F.var()];
  case Op::Not:
    return compose("~" + Operands[0].Text, Operands);
  case Op::And:
    return infix(Operands, " & ");
  case Op::Or:
    return infix(Operands, " | ");
  case Op::Implies:
    return infix(Operands, " => ");
  case Op::Iff:
    return infix(Operands, " <=> ");
  case Op::Next:
    return at(Operands[0], Twine(Step) + "+" + Twine(F.offset()));
  case Op::Previous: {
    Phrase Earlier = at(Operands[0], "s");
    return compose("(ex1 s: s+" + Twine(F.offset()) + " = " + Twine(Step) +
                       " & " + Earlier.Text + ")",
                   Earlier, 2 + PerQuantified);
  }
  case Op::Eventually:
  case Op::Always:
  case Op::Until:
  case Op::WeakUntil:
  case Op::Release:
    break;
  }
  llvm_unreachable("not an S1S formula");
}

Phrase MonaWriter::phrase(Formula Root) {
  return Walk(Root, [&](Formula F, ArrayRef<Phrase> Operands) {
    Phrase Whole = combine(F, Operands);
    if (Operands.empty() || Whole.Text.size() <= MaxInlineLength)
      return Whole;
    return define("part", "A part of a formula below.", std::move(Whole));
  });
}

Phrase MonaWriter::until(const S1sSymbol &Symbol) {
  std::string From(1, Step);
  Phrase Body = at(phrase(Symbol.Body), "u");
  Phrase Guard = at(phrase(Symbol.Guard), "w");
  std::string Text = "(ex1 u: " + From + " <= u & " + Body.Text;
  if (!Symbol.Guard.is(Op::True))
    Text += " & (all1 w: " + From + " <= w & w < u => " + Guard.Text + ")";
  return compose(Text + ")", {Body, Guard}, 2 * PerQuantified);
}

Phrase MonaWriter::premise(const S1sPremise &Premise) {
  Phrase Body = phrase(Premise.Body);
  Phrase View = at(phrase(Premise.View), "u");
  if (Premise.View.is(Op::False) && !Premise.Inclusive)
    return at(Body, "0");
  Body = at(Body, "t");
  std::string Text = "(all1 t: ";
  if (!Premise.View.is(Op::True))
    Text += (Premise.Inclusive ? "(all1 u: u <= t => " : "(all1 u: u < t => ") +
            View.Text + ")\n    => ";
  return compose(Text + Body.Text + ")", {View, Body}, 2 * PerQuantified);
}

Phrase MonaWriter::group(const Group &G) {
  std::vector<Phrase> Broken;
  for (const Violation &V : G.Violations)
    Broken.push_back(at(phrase(V.Broken), "0"));
  if (Broken.empty())
    Broken.push_back({"false", {}});
  Phrase Path = define("path " + G.Scenario,
                       "The links are wired as in scenario " + G.Scenario + ".",
                       at(phrase(G.Path), "0"));
  return define("violated " + G.Scenario,
                "A run of scenario " + G.Scenario + " breaks its formula.",
                infix({Path, infix(Broken, " | ")}, " & "));
}

void MonaWriter::nameVariables() {
  for (unsigned Var = 0; Var < Query.Symbols.size(); ++Var) {
    const S1sSymbol &Symbol = Query.Symbols[Var];
    std::string &Name = Names.emplace_back();
    if (Symbol.Kind == SymbolKind::Horizon) {
      Horizon = Var;
      Name = "h";
      Symbols[Var] = {"(" + std::string(1, Step) + " < h)", {Var}};
    } else if (!Symbol.isPredicate()) {
      Name = Identifiers.fresh(Symbol.name());
      OS << "# " << Name << " is " << printable(Symbol.name()) << '\n';
      Symbols[Var] = {Symbol.Kind == SymbolKind::Flag
                          ? Name
                          : "(" + std::string(1, Step) + " in " + Name + ")",
                      {Var}};
      Variables += PerQuantified;
    }
  }
}

void MonaWriter::definePredicates() {
  for (auto [Symbol, Call] : llvm::zip(Query.Symbols, Symbols)) {
    if (Symbol.Kind == SymbolKind::Until)
      Call =
          define(Symbol.name(), "From step t, a condition is reached below h.",
                 until(Symbol));
    else if (Symbol.isPredicate())
      Call = Symbol.Body.operands().empty()
                 ? phrase(Symbol.Body)
                 : define(Symbol.name(), Symbol.name() + " is high at step t.",
                          phrase(Symbol.Body));
  }
}

std::vector<Scope> MonaWriter::scopes() {
  std::vector<Scope> Scopes{{Quantifier::Exists, {Horizon}, {}}};
  std::vector<size_t> ScopeOf(Query.Symbols.size());
  for (const QuantifierBlock &Block : Query.Blocks) {
    for (unsigned Var : Block.Vars) {
      unsigned Last = Scopes.back().Vars.back();
      if (Scopes.back().Kind != Block.Kind || order(Last) != order(Var) ||
          (Block.Kind == Quantifier::Forall &&
           Query.Symbols[Last].Signal != Query.Symbols[Var].Signal))
        Scopes.push_back({Block.Kind, {}, {}});
      Scopes.back().Vars.push_back(Var);
      ScopeOf[Var] = Scopes.size() - 1;
    }
  }
  for (const S1sPremise &Premise : Query.Premises) {
    Phrase Call =
        define(Premise.Name, "Premise: " + Premise.Name, premise(Premise));
    size_t Innermost = 0;
    for (unsigned Var : Call.Free)
      Innermost = std::max(Innermost, ScopeOf[Var]);
    Scopes[Innermost].Premises.push_back(std::move(Call));
  }
  return Scopes;
}

void MonaWriter::writeScope(const Scope &S) {
  OS << (S.Kind == Quantifier::Exists ? "ex" : "all") << order(S.Vars[0])
     << ' ';
  llvm::interleaveComma(S.Vars, OS, [&](unsigned Var) { OS << Names[Var]; });
  OS << ":\n";
  if (!S.Premises.empty())
    OS << "    " << joinTexts(S.Premises, "\n  & ") << " =>\n";
  Variables += compose("", S.Premises).Variables;
  LongestList = std::max<uint64_t>(LongestList, S.Vars.size());
  ++Quantifiers;
}

void MonaWriter::write() {
  assert(Query.Weak);
  OS << "# If this formula is valid, the specification is unrealizable.\n"
        "# A set holds the steps at which a signal is high; x@2 is x on run "
        "2.\n"
        "# Only the steps below the horizon h are read.\n"
        "ws1s;\n\n";
  nameVariables();
  definePredicates();
  std::vector<Scope> Scopes = scopes();
  std::vector<Phrase> Groups;
  for (const Group &G : Query.Groups)
    Groups.push_back(group(G));
  OS << "\n# The environment picks what is existential, the system the rest.\n";
  for (const Scope &S : Scopes)
    writeScope(S);
  OS << "    " << (Groups.empty() ? "false" : joinTexts(Groups, "\n  | "))
     << ";\n";
  Variables += compose("", Groups).Variables;
}

Error MonaWriter::checkLimits() const {
  const std::tuple<uint64_t, uint64_t, StringRef, StringRef> Limits[] = {
      {Variables, MaxVariables, "variables, parameters included",
       "crash or answer wrongly"},
      {Items, MaxItems, "predicates", "overflow its parser"},
      {LongestList, MaxListLength, "names in one list", "overflow its parser"},
      {Quantifiers, MaxQuantifiers, "nested quantifiers",
       "overflow its parser"}};
  for (auto [Count, Most, What, Effect] : Limits)
    if (Count > Most)
      return makeError("the query is too large for MONA: it needs " +
                       Twine(Count) + " " + What + ", and past " + Twine(Most) +
                       " MONA may " + Effect +
                       "; use fewer runs or a smaller specification");
  return Error::success();
}

Error unrealc::checkMonaLimits(const S1sQuery &Query) {
  MonaWriter Writer(Query, llvm::nulls());
  Writer.write();
  return Writer.checkLimits();
}

void unrealc::emitMona(const S1sQuery &Query, raw_ostream &OS) {
  MonaWriter(Query, OS).write();
}
