//===- Values.cpp - Values by their names ---------------------------------===//

#include "Values.h"
#include "llvm/ADT/StringExtras.h"

namespace unrealc::argument {

std::string valueText(const ValueType &Type, unsigned Code) {
  if (Type.What == ValueType::Bool)
    return Code ? "high" : "low";
  return Type.valueName(Code);
}

std::vector<unsigned> otherCodes(const ValueType &Type,
                                 ArrayRef<unsigned> Codes) {
  std::vector<unsigned> Others;
  for (unsigned Code = 0; Code < Type.Count; ++Code)
    if (!std::binary_search(Codes.begin(), Codes.end(), Code))
      Others.push_back(Code);
  return Others;
}

/// "1, 2 or 5", "0 or 3 to 9".
static std::string alternatives(const ValueType &Type,
                                ArrayRef<unsigned> Codes) {
  std::vector<std::string> Names;
  while (!Codes.empty()) {
    size_t Length = 1;
    while (Length < Codes.size() && Codes[Length] == Codes[0] + Length)
      ++Length;
    Names.push_back(valueText(Type, Codes[0]));
    if (Type.What == ValueType::Range && Length > 2)
      Names.back() += " to " + valueText(Type, Codes[Length - 1]);
    else
      Length = 1;
    Codes = Codes.drop_front(Length);
  }
  std::string Last = std::move(Names.back());
  Names.pop_back();
  return Names.empty() ? Last : llvm::join(Names, ", ") + " or " + Last;
}

std::string valuesText(const ValueType &Type, ArrayRef<unsigned> Codes) {
  if (Codes.size() > 2 && Codes.size() + 1 == Type.Count)
    return "not " + valueText(Type, otherCodes(Type, Codes).front());
  return alternatives(Type, Codes);
}

std::string chosenText(const Architecture &Arch, const Run &R, SignalId Word,
                       unsigned Moment) {
  return valueText(Arch.typeOf(Word), R.code(Arch, Word, Moment));
}

std::optional<std::vector<Cell>> testsOf(const Architecture &Arch,
                                         const Transition &Edge) {
  std::vector<Cell> Tests;
  for (const GuardLiteral &Literal : Edge.Guard) {
    SignalId Word = Arch.wordOf(Literal.Signal);
    auto Test = llvm::find_if(Tests, [&](const Cell &C) {
      return C.Run == Literal.Run && C.Signal == Word;
    });
    if (Test == Tests.end())
      Test = Tests.insert(
          Test, {Literal.Run, Word, 0, otherCodes(Arch.typeOf(Word), {})});
    llvm::erase_if(Test->Codes, [&](unsigned Code) {
      return (((Code >> Arch.Signals[Literal.Signal].Bit) & 1) != 0) !=
             Literal.High;
    });
    if (Test->Codes.empty())
      return std::nullopt;
  }
  llvm::erase_if(Tests, [&](const Cell &C) {
    return C.Codes.size() == Arch.typeOf(C.Signal).Count;
  });
  return Tests;
}

static bool isOnePlace(const Cell &A, const Cell &B) {
  return A.Run == B.Run && A.Signal == B.Signal && A.Step == B.Step;
}

/// Adds \p New, which limits the values of a word that is not Boolean.
static void addValues(const ValueType &Type, Fact New,
                      std::vector<Fact> &Into) {
  std::vector<unsigned> &Codes = New.Left.Codes;
  if (Codes.empty())
    Codes = {1};
  if (!std::exchange(New.Inverted, true))
    Codes = otherCodes(Type, Codes);
  for (Fact &Old : Into) {
    if (Old.Right || !isOnePlace(Old.Left, New.Left))
      continue;
    std::vector<unsigned> Both;
    std::set_intersection(Codes.begin(), Codes.end(), Old.Left.Codes.begin(),
                          Old.Left.Codes.end(), std::back_inserter(Both));
    // Facts that contradict each other stay apart.
    if (!Both.empty()) {
      Old.Left.Codes = std::move(Both);
      return;
    }
  }
  Into.push_back(std::move(New));
}

std::vector<Fact> byWords(const Architecture &Arch, ArrayRef<Fact> Facts) {
  std::vector<Fact> Joined;
  for (Fact F : Facts) {
    const ValueType &Type = Arch.typeOf(F.Left.Signal);
    if (!F.Right && Type.What != ValueType::Bool) {
      addValues(Type, std::move(F), Joined);
      continue;
    }

    if (F.Right && !(Type == Arch.typeOf(F.Right->Signal)))
      for (Cell *Side : {&F.Left, &*F.Right})
        if (Side->Codes.empty() && !isBoolean(Arch, Side->Signal))
          Side->Codes = {1};
    bool IsRepeat = Type.Count > 2 && F.Left.Codes.empty() &&
                    llvm::any_of(Joined, [&](const Fact &Old) {
                      return Old.Right && Old.Left.Codes.empty() &&
                             isOnePlace(Old.Left, F.Left) &&
                             isOnePlace(*Old.Right, *F.Right);
                    });
    if (!IsRepeat)
      Joined.push_back(std::move(F));
  }
  return Joined;
}

} // namespace unrealc::argument
