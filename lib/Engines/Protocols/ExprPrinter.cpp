//===- ExprPrinter.cpp - Expressions in the input language ----------------===//

#include "ExprPrinter.h"
#include "unrealc/Frontend/Frontend.h"
#include "unrealc/IR/Rules.h"
#include <llvm/ADT/StringExtras.h>

namespace unrealc::synthesis {

IndexedName::IndexedName(StringRef Name) {
  int64_t Value = 0;
  while (Name.endswith("]") &&
         !Name.rsplit('[').second.drop_back().getAsInteger(10, Value)) {
    Indices.insert(Indices.begin(), Value);
    Name = Name.rsplit('[').first;
  }
  Stem = Name.str();
}

std::string ExprPrinter::index(int64_t Value) const {
  if (Among && Value == Among->Own)
    return "i";
  if (!Among || !Among->IsRing || Value < Among->First || Value > Among->Last)
    return std::to_string(Value);
  int64_t Size = Among->Last - Among->First + 1, First = Among->First;
  if (Size == 2)
    return std::to_string(First + Among->Last) + " - i";
  int64_t Shift = ((Value - Among->Own - First) % Size + Size) % Size;
  return (Shift ? "(i + " + std::to_string(Shift) + ")" : "i") + " % " +
         std::to_string(Size) + (First ? " + " + std::to_string(First) : "");
}

std::string ExprPrinter::name(StringRef Name) const {
  IndexedName Parts(Name);
  std::string Text = spellInBehaviour(Parts.Stem);
  for (unsigned Place = 0; Place < Parts.Indices.size(); ++Place)
    Text += "[" + (Bound == Place ? "j" : index(Parts.Indices[Place])) + "]";
  return Text;
}

/// What the user calls \p Word: a link of the system form goes by its source.
static StringRef plainName(const Architecture &Arch, SignalId Word) {
  StringRef Name = userName(Arch, Word);
  return Arch.Signals[Word].Kind == SignalKind::Link ? Name.split("->").first
                                                     : Name;
}

std::string ExprPrinter::wordName(SignalId Word) const {
  StringRef Name = plainName(Arch, Word);
  SignalKind Kind = Arch.Signals[Word].Kind;
  if (Kind == SignalKind::Control)
    return Name.str();
  bool IsEcho = Kind == SignalKind::Link &&
                llvm::any_of(Arch.Processes[Process].Writes, [&](SignalId Id) {
                  return Arch.nameOf(Id) == Name;
                });
  return IsEcho ? "received(" + name(Name) + ")" : name(Name);
}

std::string ExprPrinter::print(const Expr &E, Level Least, bool Negated) const {
  return within(piece(E, Negated), Least);
}

ExprPrinter::Piece ExprPrinter::piece(const Expr &E, bool Negated) const {
  auto Found = Names.find(E.get());
  if (Found == Names.end())
    return render(*E, Negated);
  return {(Negated ? "!" : "") + Found->second, Prefix};
}

/// Empty unless \p Values are a range, or that of the family without the
/// process.
std::string ExprPrinter::binderFor(std::vector<int64_t> Values) const {
  bool SkipsOwn = Among && !llvm::is_contained(Values, Among->Own) &&
                  int64_t(Values.size()) == Among->Last - Among->First;
  if (SkipsOwn)
    Values.push_back(Among->Own);
  llvm::sort(Values);
  if (Values.size() < 3 || std::adjacent_find(Values.begin(), Values.end(),
                                              [](int64_t A, int64_t B) {
                                                return A + 1 != B;
                                              }) != Values.end())
    return "";
  return "(j in " + std::to_string(Values.front()) + ".." +
         std::to_string(Values.back()) + (SkipsOwn ? " where j != i)" : ")");
}

/// The one word that \p E tests, or null.
static const ExprNode *onlyWordOf(const ExprNode *E) {
  while (E->Operands.size() == 1)
    E = E->Operands[0].get();
  return E->What == ExprNode::Word ? E : nullptr;
}

std::vector<ExprPrinter::Run> ExprPrinter::runsOf(ArrayRef<Expr> Operands,
                                                  bool Negated) const {
  constexpr unsigned MostSubscripts = 3;
  std::vector<std::optional<Run>> Runs;
  for (const Expr &Operand : Operands)
    Runs.emplace_back(Run{"", piece(Operand, Negated)});
  for (unsigned Place = 0; How == Style::Compact && Place < MostSubscripts;
       ++Place) {
    // By the text with `j`: the operands, and their subscripts.
    std::map<std::string, std::pair<std::vector<size_t>, std::vector<int64_t>>>
        Alike;
    Bound = Place;
    for (size_t Index = 0; Index < Operands.size(); ++Index) {
      const ExprNode *Word = onlyWordOf(Operands[Index].get());
      if (!Word || !Runs[Index] || !Runs[Index]->Binder.empty() ||
          Names.count(Operands[Index].get()))
        continue;
      IndexedName Parts(plainName(Arch, Word->Number));
      if (Place >= Parts.Indices.size())
        continue;
      auto &[Members, Values] = Alike[piece(Operands[Index], Negated).Text];
      Members.push_back(Index);
      Values.push_back(Parts.Indices[Place]);
    }
    for (const auto &[Members, Values] : llvm::make_second_range(Alike)) {
      std::string Binder = binderFor(Values);
      if (Binder.empty())
        continue;
      for (size_t Index : Members)
        Runs[Index].reset();
      Runs[Members[0]] = {Binder, piece(Operands[Members[0]], Negated)};
    }
    Bound.reset();
  }
  std::vector<Run> Kept;
  for (const std::optional<Run> &Each : Runs)
    if (Each)
      Kept.push_back(*Each);
  return Kept;
}

ExprPrinter::Piece ExprPrinter::junction(const ExprNode &E,
                                         bool Negated) const {
  bool IsAnd = (E.What == ExprNode::And) != Negated;
  Level Binds = IsAnd ? And : Or;
  std::vector<std::string> Parts;
  for (const auto &[Binder, Body] : runsOf(E.Operands, Negated))
    Parts.push_back(Binder.empty() ? within(Body, Binds)
                                   : (IsAnd ? "all " : "any ") + Binder + " " +
                                         within(Body, Prefix));
  return {llvm::join(Parts, IsAnd ? " & " : " | "),
          Parts.size() == 1 ? Prefix : Binds};
}

std::string ExprPrinter::count(const ExprNode &E) const {
  std::vector<std::string> Terms, Listed;
  for (const auto &[Binder, Body] : runsOf(E.Operands, false)) {
    if (!Binder.empty())
      Terms.push_back("count " + Binder + " " + within(Body, Prefix));
    else if (How == Style::Plain)
      Terms.push_back("(" + within(Body, Or) + " ? 1 : 0)");
    else
      Listed.push_back(Body.Text);
  }
  if (!Listed.empty())
    Terms.push_back("count(" + llvm::join(Listed, ", ") + ")");
  return llvm::join(Terms, " + ");
}

ExprPrinter::Piece ExprPrinter::comparison(const ExprNode &E,
                                           bool Negated) const {
  if (E.What == ExprNode::AtLeast)
    return {count(E) + (Negated ? " < " : " >= ") + std::to_string(E.Number),
            Order};
  bool IsOrder = E.What == ExprNode::Reaches;
  Level Operand = E.Operands[0]->Type == BoolType ? Prefix : Sum;
  Expr Right = E.What == ExprNode::Same
                   ? E.Operands[1]
                   : constant(E.Operands[0]->Type, E.Number);
  return {print(E.Operands[0], Operand) +
              (IsOrder   ? Negated ? " < " : " >= "
               : Negated ? " != "
                         : " = ") +
              print(Right, Operand),
          IsOrder ? Order : Equality};
}

ExprPrinter::Piece ExprPrinter::field(const ExprNode &E, bool Negated) const {
  const ValueType &Type = Arch.Types[E.Operands[0]->Type];
  std::string Text = print(E.Operands[0], Product);
  if (Type.What == ValueType::Enumeration) {
    std::vector<Expr> Ways;
    for (unsigned Code = 0; Code < Type.Count; ++Code)
      if ((Code >> E.Number) & 1)
        Ways.push_back(test(ExprNode::Is, E.Operands, Code));
    return piece(test(ExprNode::Or, Ways), Negated);
  }
  if (Type.First != 0)
    Text = "(" + Text + " - " + std::to_string(Type.First) + ")";
  if (E.Number != 0)
    Text += " / " + std::to_string(1U << E.Number);
  return {Text + (Negated ? " % 2 = 0" : " % 2 = 1"), Equality};
}

ExprPrinter::Piece ExprPrinter::extreme(const ExprNode &E) const {
  std::string Word = E.What == ExprNode::Max ? "max" : "min";
  std::vector<std::string> Parts;
  for (const auto &[Binder, Body] : runsOf(E.Operands, false))
    Parts.push_back(Binder.empty()
                        ? Body.Text
                        : Word + " " + Binder + " " + within(Body, Prefix));
  if (How == Style::Compact)
    return {Parts.size() == 1 ? Parts[0]
                              : Word + "(" + llvm::join(Parts, ", ") + ")",
            Prefix};
  // The first that no later one beats.
  std::string Text;
  for (size_t Own = 0; Own + 1 < Parts.size(); ++Own)
    for (size_t Other = Own + 1; Other < Parts.size(); ++Other)
      Text += Parts[Own] + (E.What == ExprNode::Max ? " >= " : " <= ") +
              Parts[Other] +
              (Other + 1 < Parts.size() ? " & " : " ? " + Parts[Own] + " : ");
  return {Text + Parts.back(), Loosest};
}

ExprPrinter::Piece ExprPrinter::packed(const ExprNode &E) const {
  assert(Arch.Types[E.Type].What == ValueType::Range);
  std::vector<std::string> Terms;
  int64_t Constant = Arch.Types[E.Type].First;
  for (unsigned Place = 0; Place < E.Operands.size(); ++Place) {
    if (E.Operands[Place]->What == ExprNode::Constant)
      Constant += E.Operands[Place]->Number << Place;
    else
      Terms.push_back("(" + print(E.Operands[Place], Or) + " ? " +
                      std::to_string(1U << Place) + " : 0)");
  }
  if (Constant != 0)
    Terms.push_back(std::to_string(Constant));
  return {llvm::join(Terms, " + "), Sum};
}

ExprPrinter::Piece ExprPrinter::render(const ExprNode &E, bool Negated) const {
  switch (E.What) {
  case ExprNode::Constant:
    return {Arch.Types[E.Type].valueName(Negated ? 1 - E.Number : E.Number),
            Prefix};
  case ExprNode::Word:
    return {(Negated ? "!" : "") + wordName(E.Number), Prefix};
  case ExprNode::Field:
    return field(E, Negated);
  case ExprNode::Not:
    return piece(E.Operands[0], !Negated);
  case ExprNode::And:
  case ExprNode::Or:
    return junction(E, Negated);
  case ExprNode::Is:
  case ExprNode::Reaches:
  case ExprNode::Same:
  case ExprNode::AtLeast:
    return comparison(E, Negated);
  case ExprNode::Max:
  case ExprNode::Min:
    return extreme(E);
  case ExprNode::Choose:
    return {print(E.Operands[0], Or) + " ? " +
                print(E.Operands[1], Or, Negated) + " : " +
                print(E.Operands[2], Loosest, Negated),
            Loosest};
  case ExprNode::Pack:
    return packed(E);
  case ExprNode::Successor:
    return {print(E.Operands[0], Sum) + " + 1", Sum};
  }
  llvm_unreachable("unknown expression");
}

} // namespace unrealc::synthesis
