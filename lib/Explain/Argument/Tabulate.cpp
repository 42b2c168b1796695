//===- Tabulate.cpp - Try all values of a few words -----------------------===//
//
// A comparison or a sum is a circuit that says little gate by gate.
//
//===----------------------------------------------------------------------===//

#include "Tabulate.h"
#include "unrealc/IR/Gates.h"
#include "llvm/ADT/BitVector.h"

namespace unrealc::argument {

namespace {

using llvm::BitVector;

/// A row for each way to give the words values that agree with the classes.
class Table {
public:
  Table(const Obligation &Duty, ArrayRef<Value> Classes);

  /// Fails if the table gets too large.
  bool fill(size_t Word = 0, size_t FirstAtom = 0);
  Consequences consequences() const;
  uint64_t ticks() const {
    return Tries / 16 + Duty.Nodes.size() * (2 + Rows / 256);
  }

private:
  bool assign(size_t Atom, bool IsHigh);
  BitVector column(size_t Atom) const {
    BitVector Column = Columns[Atom];
    Column.resize(Rows);
    return Column;
  }

  static constexpr size_t MostRows = 4096, MostTries = 1U << 19,
                          MostWords = 256;
  static constexpr uint8_t Unset = 2;

  const Obligation &Duty;
  ArrayRef<Value> Classes;
  /// By atom: the number of its class.
  std::vector<unsigned> Numbers;
  /// By number, in the row at hand; Trail has those that are set.
  std::vector<uint8_t> Levels;
  std::vector<unsigned> Trail;
  /// The atoms that are high in the row at hand.
  std::vector<unsigned> Highs;
  /// By atom.
  std::vector<BitVector> Columns;
  size_t Rows = 0, Tries = 0;
};

} // namespace

Table::Table(const Obligation &Duty, ArrayRef<Value> Classes)
    : Duty(Duty), Classes(Classes), Columns(Classes.size()) {
  DenseMap<Value, unsigned> Known{{Low, 0}};
  for (Value Class : Classes)
    Numbers.push_back(
        Known.try_emplace(plain(Class), Known.size()).first->second);
  Levels.assign(Known.size(), Unset);
  Levels[0] = 0;
}

bool Table::assign(size_t Atom, bool IsHigh) {
  ++Tries;
  uint8_t Wanted = IsHigh != ((Classes[Atom] & 1) != 0),
          &Level = Levels[Numbers[Atom]];
  if (Level == Unset) {
    Level = Wanted;
    Trail.push_back(Numbers[Atom]);
  }
  return Level == Wanted;
}

bool Table::fill(size_t Word, size_t FirstAtom) {
  if (Word == Duty.WordSizes.size()) {
    for (unsigned Atom : Highs) {
      Columns[Atom].resize(Rows + 1);
      Columns[Atom].set(Rows);
    }
    return ++Rows <= MostRows;
  }
  // The one atom of a two-valued word is low for the code 1.
  unsigned Size = Duty.WordSizes[Word];
  for (unsigned Code = 0; Code < std::max(Size, 2U); ++Code) {
    size_t Before = Trail.size(), HighsBefore = Highs.size();
    bool Fits = Code == Size || assign(FirstAtom + Code, true);
    for (unsigned Other = 0; Fits && Other < Size; ++Other)
      Fits = Other == Code || assign(FirstAtom + Other, false);
    if (Code < Size)
      Highs.push_back(FirstAtom + Code);
    if (Tries > MostTries || Word > MostWords ||
        (Fits && !fill(Word + 1, FirstAtom + Size)))
      return false;
    Highs.resize(HighsBefore);
    for (; Trail.size() > Before; Trail.pop_back())
      Levels[Trail.back()] = Unset;
  }
  return true;
}

Consequences Table::consequences() const {
  BitVector Allowed =
      TableGates(Rows).evaluate(Duty.Violation, [&](Value Atom) {
        return column(llvm::find(Duty.Atoms, Atom) - Duty.Atoms.begin());
      });
  Allowed.flip();
  if (Allowed.none())
    return {Rows == 0 && !Duty.isTyping(), Rows != 0 || Duty.isTyping(), {}};
  Consequences Result;
  Result.Met = Duty.isTyping() ? Rows == 1 : Allowed.all();
  if (Result.Met && !Duty.isTyping())
    return Result;
  DenseMap<BitVector, std::pair<size_t, Value>> FirstWith;
  size_t First = 0;
  for (unsigned Size : Duty.WordSizes) {
    // Two-valued words may also be opposite.
    Value Flip = Size == 1 && column(First).test(Allowed.find_first());
    BitVector Key;
    SmallVector<unsigned> Open;
    for (unsigned Code = 0; Code < Size; ++Code) {
      BitVector Column = column(First + Code);
      if (Flip)
        Column.flip();
      Column &= Allowed;
      if (Column.any() && Column != Allowed)
        Open.push_back(Code);
      else if (!isConstant(Classes[First + Code]))
        Result.Forced.push_back(
            {Duty.Atoms[First + Code], Value{Column.any()} ^ Flip});
      Key.resize((Code + 1) * Rows);
      for (unsigned Row : Column.set_bits())
        Key.set(Code * Rows + Row);
    }
    // Words are only related as a whole, which is easy to say.
    auto [Other, OtherFlip] =
        FirstWith.try_emplace(Key, First, Flip).first->second;
    Flip ^= OtherFlip;
    for (unsigned Code : Open)
      if (Classes[First + Code] != (Classes[Other + Code] ^ Flip))
        Result.Forced.push_back(
            {Duty.Atoms[First + Code], Duty.Atoms[Other + Code] ^ Flip});
    First += Size;
  }
  return Result;
}

std::optional<Consequences> tabulate(const Obligation &Duty,
                                     ArrayRef<Value> Classes, Effort &Work) {
  Table All(Duty, Classes);
  bool Fits = All.fill();
  Work.spend(All.ticks());
  return Fits ? std::optional(All.consequences()) : std::nullopt;
}

} // namespace unrealc::argument
