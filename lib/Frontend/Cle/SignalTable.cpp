//===- SignalTable.cpp - The signals that a file declares -----------------===//

#include "Cle/SignalTable.h"

#include "unrealc/Support/Text.h"

namespace unrealc::cle {

std::string nameOf(const Expr &Named, ArrayRef<int64_t> Index) {
  std::string Name = Named.Name.str();
  for (int64_t Value : Index)
    Name.append("[").append(std::to_string(Value)).append("]");
  return Name;
}

SignalTable::SignalTable(const Lowering &L)
    : Lowering(L), Ids(M.Families.size(), NoIndex), Members(M.Families.size()) {
  for (const EnumerationDecl &Decl : M.Enumerations) {
    ValueType &Type = Arch.Types.emplace_back();
    Type.What = ValueType::Enumeration;
    Type.Count = Decl.Enumerators.size();
    Type.Name = Decl.Name.Text.str();
    for (const Identifier &Value : Decl.Enumerators)
      Type.Enumerators.push_back(Value.Text.str());
  }
}

SignalId SignalTable::add(const std::string &Name, SignalKind Kind,
                          SourceRange Range, unsigned Type) {
  unsigned Width = Arch.Types[Type].width();
  if (!Work.allowsSignals(Arch.Signals.size() + Width, Range) ||
      !Work.spend(Name.size() * Width, Range))
    return NoIndex;
  return Arch.addWord(Name, Kind, Type, Range);
}

unsigned declaredType(const Lowering &L, const Expr &Signal) {
  if (!Signal.Type)
    return BoolType;
  const Expr &Type = *Signal.Type;
  if (Type.Kind == ExprKind::NamedType)
    return Type.Value;
  int64_t Low = 0, High = 0;
  if (!L.Eval.bounds(Type, Low, High) ||
      !L.Work.spend(Budget::Arithmetic * L.Arch.Types.size(), Type.Range))
    return NoIndex;
  uint64_t Span = uint64_t(High) - uint64_t(Low);
  if (Low <= High && Span < limits::Values)
    return L.Arch.addType(ValueType::range(Low, Span + 1));
  std::string Flaw =
      Low > High
          ? " is empty; a signal needs a value, so put the lesser end first"
          : " is too large: a type has at most " +
                std::to_string(limits::Values) +
                " values; use fewer, or 'message' for a link of any width";
  L.Eval.fail(Type, "the range " + Twine(Low) + ".." + Twine(High) + Flaw);
  return NoIndex;
}

SignalId SignalTable::declare(const Expr &Signal, ArrayRef<int64_t> Index,
                              SignalKind Kind, bool Fixed) {
  unsigned Type = declaredType(*this, Signal);
  if (Type == NoIndex ||
      !Work.spend(Budget::Record * Index.size(), Signal.Range))
    return NoIndex;
  if (Type == MessageType && (Kind == SignalKind::Input || M.Conclusion)) {
    Eval.fail(
        *Signal.Type,
        Kind == SignalKind::Input
            ? "an input cannot be a 'message'; give it a finite type, such as "
              "0..3"
            : "a 'message' needs the system form, since no formula may name "
              "it, not even a wire; use 'process', or a finite type");
    return NoIndex;
  }
  SignalId Id = add(nameOf(Signal, Index), Kind, Signal.Range, Type);
  if (Id == NoIndex)
    return NoIndex;
  for (SignalId Bit : Arch.bitsOf(Id))
    Arch.Signals[Bit].Fixed = Fixed;
  Ids.set(Signal.Value, Index, Id);
  Members[Signal.Value].push_back(Id);
  return Id;
}

void SignalTable::redeclare(const Expr &Signal, SignalId Id, bool Fixed) {
  unsigned Type = declaredType(*this, Signal);
  const auto &Earlier = Arch.Signals[Id];
  if (Type == NoIndex || (Type == Earlier.Type && Fixed == Earlier.Fixed))
    return;
  auto Describe = [&](unsigned Which, bool IsFixed) {
    return (IsFixed ? "fixed " : "") + Arch.Types[Which].spelling();
  };
  Eval.reportClash(Signal,
                   "input '" + Arch.nameOf(Id) + "' is declared both as " +
                       Describe(Type, Fixed) + " and as " +
                       Describe(Earlier.Type, Earlier.Fixed) + "; keep one",
                   Earlier.Range, "the other declaration is here");
}

Term SignalTable::read(const Expr &Signal, ArrayRef<int64_t> Index) {
  SignalId Id = lookup(Signal, Index);
  if (Id == NoIndex) {
    if (Eval.isFirstErrorAt(Signal))
      reportUndeclared(Signal, Index);
    return {};
  }
  unsigned Type = Arch.Signals[Id].Type;
  if (Type == BoolType)
    return Term::of(Arch.Ctx->var(Id));
  if (Type == MessageType) {
    Eval.reportClash(Signal,
                     "no formula may name '" + Arch.nameOf(Id) +
                         "', since it is a message; give it a finite type, or "
                         "speak of what its readers write",
                     Arch.Signals[Id].Range, "it is declared here");
    return {};
  }
  if (!Work.spend(4 * Budget::Step * Arch.Types[Type].width(), Signal.Range))
    return {};
  return termOfWord(Arch, Id);
}

Term termOfWord(const Architecture &Arch, SignalId Word) {
  unsigned Type = Arch.Signals[Word].Type;
  if (Type == BoolType)
    return Term::of(Arch.Ctx->var(Word));
  Number Value = Number::ofWord(Arch, Word);
  return Arch.Types[Type].What == ValueType::Range
             ? Term::of(std::move(Value))
             : Term::enumerated(Type, std::move(Value));
}

void SignalTable::reportUndeclared(const Expr &Signal,
                                   ArrayRef<int64_t> Index) const {
  Diags.error(Signal.Range,
              "signal '" + nameOf(Signal, Index) + "' is not declared");
  std::vector<std::string> Names;
  for (SignalId Id : Members[Signal.Value])
    Names.push_back(Arch.nameOf(Id).str());
  Diags.note(M.Families[Signal.Value].Range,
             Names.empty() ? "this declares no signal, since its range is empty"
                           : "the file declares " + listed(Names));
}

} // namespace unrealc::cle
