//===- Symbols.cpp - The names that a TLSF file declares ------------------===//

#include "Tlsf/Symbols.h"

namespace unrealc::tlsf {

static bool overlap(StringRef A, StringRef B) {
  return std::equal(A.begin(), A.end(), B.begin(), [](char X, char Y) {
    return X == Y || X == '*' || Y == '*';
  });
}

Symbols::Symbols(Diagnostics &Diags, Budget &Work, const Module &M)
    : Diags(Diags) {
  for (const Definition &D : M.Definitions) {
    declare(D.Name).Defined = &D;
    llvm::StringMap<SourceRange> Formals;
    for (Identifier Formal : D.Formals)
      if (auto [First, IsNew] = Formals.try_emplace(Formal.Text, Formal.Range);
          !IsNew)
        reportRedefinition(Formal, First->second);
  }
  for (const Enumeration &E : M.Enumerations)
    declareEnumeration(E, Work);
}

void Symbols::reportRedefinition(Identifier Name, SourceRange First) {
  Diags.error(Name.Range, "'" + Name.Text + "' is declared twice");
  Diags.note(First, "the other declaration is here");
}

Symbol &Symbols::declare(Identifier Name) {
  auto [Entry, IsNew] = Table.try_emplace(Name.Text);
  if (IsNew)
    Entry->second.Range = Name.Range;
  else
    reportRedefinition(Name, Entry->second.Range);
  return Entry->second;
}

bool Symbols::checkPattern(Identifier Pattern, size_t Width,
                           ArrayRef<Identifier> Earlier) {
  if (Pattern.Text.find_first_not_of("01*") != StringRef::npos) {
    Diags.error(Pattern.Range, "a pattern has only '0', '1' and '*'");
    return false;
  }
  if (Pattern.Text.size() != Width) {
    Diags.error(Pattern.Range, "this pattern has " +
                                   counted(Pattern.Text.size(), "bit") +
                                   ", but the first has " + Twine(Width));
    return false;
  }
  for (Identifier Other : Earlier)
    if (overlap(Pattern.Text, Other.Text)) {
      Diags.error(Pattern.Range, "this pattern overlaps another");
      Diags.note(Other.Range, "the other pattern is here");
      return false;
    }
  return true;
}

void Symbols::declareEnumeration(const Enumeration &E, Budget &Work) {
  declare(E.Name).Enumerated = &E;
  std::vector<Identifier> Patterns;
  for (const Enumerator &Item : E.Values) {
    declare(Item.Name).Constant =
        Value::of(Type::Enumerator, Enumerators.size());
    Enumerators.push_back(&Item);
    for (Identifier Pattern : Item.Patterns) {
      if (!Work.spend(uint64_t{Patterns.size()} * E.width(), Pattern.Range) ||
          !checkPattern(Pattern, E.width(), Patterns))
        return;
      Patterns.push_back(Pattern);
    }
  }
}

void Symbols::declareSignal(Identifier Name, Formula Variable) {
  declare(Name).Constant = Value::of(Variable);
}

const Bus &Symbols::declareBus(Identifier Name, unsigned First, int64_t Width,
                               int64_t Low) {
  declare(Name).Constant = Value::of(Type::Bus, Buses.size());
  return Buses.emplace_back(Bus{Name.Text, First, Width, Low});
}

const Symbol *Symbols::find(StringRef Name) const {
  auto Found = Table.find(Name);
  return Found == Table.end() ? nullptr : &Found->second;
}

// The patterns are disjoint, and one with k stars matches 2^k values. Their sum
// is added up in binary, since a bus may be wider than a machine word.
bool isExhaustive(const Enumeration &E) {
  std::vector<size_t> WithStars(E.width() + 1);
  for (const Enumerator &Item : E.Values)
    for (Identifier Pattern : Item.Patterns)
      ++WithStars[Pattern.Text.count('*')];
  for (size_t Stars = 0; Stars != E.width(); ++Stars)
    WithStars[Stars + 1] += WithStars[Stars] / 2;
  return WithStars.back() != 0;
}

} // namespace unrealc::tlsf
