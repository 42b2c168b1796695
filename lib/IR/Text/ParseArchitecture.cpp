//===- ParseArchitecture.cpp - An architecture from text ------------------===//

#include "Names.h"
#include "Parser.h"

#include "unrealc/Support/Limits.h"

namespace unrealc {
namespace {

class ArchitectureParser final : public Parser {
public:
  explicit ArchitectureParser(Lexer &Lex) : Parser(Lex, Naming::Signal) {
    Arch.Ctx = Ctx;
    Arch.Source = Lex.file();
  }

private:
  bool statement() override;
  void addVariable(QbfVariable Name, SourceRange Range) override;
  Module finish() override;

  void signal(SignalKind Kind);
  void enumeration();
  unsigned enumerationType();
  unsigned rangeType();
  template <typename T> T &addNamed(std::vector<T> &Items, Part Kind);
  void process();
  void scenario();
  void fault(Scenario &S);
  void duration(Fault &F);
  void wire(Scenario &S);
  void requirement(std::vector<Requirement> &Into);
  bool rule(StringRef Keyword);

  Architecture Arch;
  /// Indices, by name.
  llvm::StringMap<unsigned> Enumerations, Processes;
  std::map<std::pair<int64_t, int64_t>, unsigned> Ranges;
  /// Of the scenario being read: the index of the fault that strikes while a
  /// bit is high, by that bit and the fault's pick.
  std::map<std::pair<SignalId, SignalId>, unsigned> FaultOn;
};

} // namespace

void ArchitectureParser::addVariable(QbfVariable Name, SourceRange Range) {
  // Partition adds signals of its own.
  if (!Arch.Partitioned && Arch.Signals.size() >= limits::Signals)
    Lex.fail(Range,
             "there are more than " + Twine(limits::Signals) + " signals");
  Arch.addSignal(std::move(Name.Signal), SignalKind::Input, Range);
}

void ArchitectureParser::enumeration() {
  SourceRange Range = Lex.peek().Range;
  ValueType Type{ValueType::Enumeration};
  Type.Name = Lex.name();
  if (!Enumerations.try_emplace(Type.Name, Arch.Types.size()).second)
    return Lex.fail(Range, "this enumeration is declared twice");
  Lex.expect("=");
  commaSeparated([&] { Type.Enumerators.push_back(Lex.name()); });
  Type.Count = Type.Enumerators.size();
  Arch.Types.push_back(std::move(Type));
}

unsigned ArchitectureParser::enumerationType() {
  SourceRange Range = Lex.peek().Range;
  unsigned Type = Enumerations.lookup(Lex.name());
  if (Type == BoolType)
    Lex.fail(Range, "no enumeration above has this name");
  return Type;
}

unsigned ArchitectureParser::rangeType() {
  SourceRange Range = Lex.peek().Range;
  std::string Text = Lex.name();
  auto [Low, High] = StringRef(Text).split("..");
  int64_t First = 0, Last = 0, Span = 0;
  if (Low.getAsInteger(10, First) || High.getAsInteger(10, Last) ||
      llvm::SubOverflow(Last, First, Span) || Span < 0 ||
      Span >= limits::Values) {
    Lex.fail(Range, "expected a range of 1 to " + Twine(limits::Values) +
                        " values, such as 0..2 or \"-1..1\"");
    return BoolType;
  }
  auto [Entry, IsNew] = Ranges.try_emplace({First, Last}, Arch.Types.size());
  if (IsNew)
    Arch.Types.push_back(ValueType::range(First, Span + 1));
  return Entry->second;
}

void ArchitectureParser::signal(SignalKind Kind) {
  declareVariable();
  Signal &S = Arch.Signals.back();
  S.Kind = Kind;
  while (true) {
    if (Lex.accept("starts_low"))
      S.StartsLow = true;
    else if (Lex.accept("starts_high"))
      S.Given.StartsHigh = true;
    else if (Lex.accept("private"))
      S.Private = true;
    else if (Lex.accept("fixed"))
      S.Fixed = true;
    else if (Lex.accept("message"))
      S.Type = MessageType;
    else if (Lex.accept("range"))
      S.Type = rangeType();
    else if (Lex.accept("enum"))
      S.Type = enumerationType();
    else if (Lex.accept("bit"))
      S.Bit = Lex.number(llvm::Log2_32(limits::Values) - 1);
    else if (Lex.accept("subject"))
      S.Subject = Lex.name();
    else if (Lex.accept("rank"))
      S.Rank = Lex.number(limits::Signals);
    else
      return;
  }
}

template <typename T>
T &ArchitectureParser::addNamed(std::vector<T> &Items, Part Kind) {
  T &Item = Items.emplace_back();
  Item.Range = Lex.peek().Range;
  Item.Name = Lex.name();
  record(Kind, Item.Range);
  return Item;
}

void ArchitectureParser::process() {
  Process &P = addNamed(Arch.Processes, Part::Process);
  P.Mealy = Lex.accept("mealy");
  if (Lex.accept("same_as")) {
    SourceRange Range = Lex.peek().Range;
    auto First = Processes.find(Lex.name());
    if (First == Processes.end())
      return Lex.fail(Range, "no process above has this name");
    P.SameAs = First->second;
  }
  Processes.try_emplace(P.Name, Arch.Processes.size() - 1);
  block("'reads', 'writes', 'deps'", [&] {
    return clause("reads", [&] { variables(P.Reads); }) ||
           clause("writes", [&] { variables(P.Writes); }) ||
           clause("deps", [&] { variables(P.Deps); });
  });
}

void ArchitectureParser::duration(Fault &F) {
  StringRef Word = Lex.peek().Text;
  const Duration *Plain = findDuration(Word, false),
                 *Bounded = findDuration(Word, true);
  if (!Plain && !Bounded)
    return;
  Lex.take();
  F.Lasts = !Plain || (Bounded && Lex.peek().Text == "(") ? Bounded : Plain;
  if (F.Lasts == Plain)
    return;
  Lex.expect("(");
  F.Bound = Lex.number(limits::LookAhead);
  Lex.expect(")");
}

void ArchitectureParser::fault(Scenario &S) {
  Fault F;
  SourceRange Start = Lex.peek().Range;
  F.Signal = variable();
  F.Type = findFaultType(Lex.peek().Text);
  if (!F.Type)
    return Lex.expected(faultTypeWords());
  Lex.take();
  duration(F);
  if (Lex.accept("budget")) {
    SourceRange Range = Lex.peek().Range;
    F.Budget = Lex.number(limits::Signals) - 1;
    if (F.Budget >= S.Budgets.size())
      return Lex.fail(Range,
                      "no budget above, in this scenario, has this number");
    if (S.Budgets[F.Budget].PerStep && F.Lasts == &permanent())
      F.Lasts = &perStep();
  }
  if (Lex.accept("if"))
    F.Pick = variable();
  if (Lex.accept("unheard"))
    variables(F.Unheard);
  F.Range = Lex.since(Start);
  for (SignalId Bit : F.controlBits())
    FaultOn[{Bit, F.Pick}] = S.Faults.size();
  S.Faults.push_back(F);
}

void ArchitectureParser::wire(Scenario &S) {
  Wire &W = S.Wires.emplace_back();
  W.Link = variable();
  Lex.expect("=");
  W.Source = variable();
  while (Lex.accept("unless")) {
    SourceRange Range = Lex.peek().Range;
    SignalId When = variable();
    auto Found = FaultOn.find({When, Lex.accept("if") ? variable() : NoIndex});
    if (Found == FaultOn.end())
      return Lex.fail(Range,
                      "no fault above, in this scenario, raises this signal");
    S.Strikes.push_back({W.Link, Found->second, When});
  }
}

void ArchitectureParser::requirement(std::vector<Requirement> &Into) {
  SourceRange Start = Lex.peek().Range;
  Formula Condition = formula();
  Into.push_back({Condition, Lex.since(Start)});
}

void ArchitectureParser::scenario() {
  Scenario &S = addNamed(Arch.Scenarios, Part::Scenario);
  FaultOn.clear();
  block(
      "'fault', 'budget', 'wire', 'path', 'recovering', 'assume', 'guarantee'",
      [&] {
        return clause("wire", [&] { wire(S); }) ||
               clause("fault", [&] { fault(S); }) ||
               clause("budget",
                      [&] {
                        S.Budgets.push_back({Lex.number(limits::Signals),
                                             Lex.accept("per_step")});
                      }) ||
               clause("path", [&] { formulaOnce(S.Path, "path condition"); }) ||
               clause("recovering", [&] { variables(S.Recovering); }) ||
               clause("assume", [&] { requirement(S.Assumptions); }) ||
               clause("guarantee", [&] { requirement(S.Guarantees); });
      });
}

bool ArchitectureParser::rule(StringRef Keyword) {
  return definition(
      [&](SignalId Id) -> Formula & {
        Arch.Signals[Id].Given.IsNow = Keyword == "now";
        return Arch.Signals[Id].Given.Value;
      },
      Keyword);
}

bool ArchitectureParser::statement() {
  if (auto Kind = fromSpelling(Lex.peek().Text, SignalKind::Defined))
    return clause(spelling(*Kind),
                  [&] { commaSeparated([&] { signal(*Kind); }); });
  return item("process", [&] { process(); }) ||
         item("scenario", [&] { scenario(); }) || rule("next") || rule("now") ||
         clause("enum", [&] { enumeration(); }) ||
         clause("weakened", [&] { Arch.Weakened = true; }) ||
         clause("partitioned", [&] { Arch.Partitioned = true; }) ||
         clause("has_deps", [&] { Arch.HasDeps = true; }) ||
         definition([&](SignalId Id) -> Formula & {
           return Arch.Signals[Id].Definition;
         });
}

Module ArchitectureParser::finish() {
  for (unsigned Index = 0; Index < Arch.Processes.size(); ++Index) {
    Process &P = Arch.Processes[Index];
    sortUnique(P.Deps);
    for (SignalId Id : P.Writes)
      Arch.Signals[Id].Writer = Index;
  }
  for (Scenario &S : Arch.Scenarios) {
    auto ByLink = [](const auto &A, const auto &B) { return A.Link < B.Link; };
    llvm::stable_sort(S.Wires, ByLink);
    llvm::stable_sort(S.Strikes, ByLink);
    if (Arch.Partitioned && !S.Path)
      S.Path = Ctx->constant(true);
  }
  return std::move(Arch);
}

std::optional<Module> parseArchitecture(Lexer &Lex) {
  return ArchitectureParser(Lex).run();
}

} // namespace unrealc
