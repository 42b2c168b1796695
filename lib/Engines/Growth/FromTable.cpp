//===- FromTable.cpp - A protocol that looks up its view ------------------===//
//
// The refutation keeps a table from views to outputs. Once no run defeats that,
// it is a protocol: a variable holds the view, and a message is its slot.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Engines/Engines.h"
#include "unrealc/Support/Limits.h"

namespace unrealc::search {

using namespace synthesis;

namespace {
class TableReader {
public:
  TableReader(const Architecture &Specification, const Table &System)
      : Old(Specification), System(System), Views(System.Views),
        Unlisted(Views.slotCount()),
        Result(Old, [&] { return ValueType::range(0, Unlisted + 1); }),
        Arch(Result.Arch) {}

  Protocol run() {
    for (unsigned Process = 0; Process < Old.Processes.size(); ++Process)
      addBody(Process);
    Result.install();
    return std::move(Result);
  }

private:
  /// On the other views, outputs are low. A message of a view that no run
  /// reaches any more is noise.
  bool isListed(unsigned Index) const {
    return !HasMessages || System.Witness[Index] != NoIndex;
  }

  /// The first bits of the words of \p List, before and after messages have
  /// types.
  std::vector<std::pair<unsigned, SignalId>>
  wordsOf(ArrayRef<SignalId> Before, ArrayRef<SignalId> After) const {
    std::vector<std::pair<unsigned, SignalId>> Words;
    for (unsigned Place = 0, NewPlace = 0; Place < Before.size();
         Place += Old.bitsOf(Before[Place]).size()) {
      Words.emplace_back(Place, After[NewPlace]);
      NewPlace += Arch.bitsOf(After[NewPlace]).size();
    }
    return Words;
  }

  Expr hears(unsigned Index, unsigned Place, SignalId Word) const {
    const View &V = Views[Index];
    Expr Value = word(Arch, Word);
    unsigned Code = 0;
    if (!Result.WasMessage[Word]) {
      for (SignalId Bit : Arch.bitsOf(Word))
        Code |= V.Heard[Place + Bit - Word] << (Bit - Word);
      return test(ExprNode::Is, {Value}, Code);
    }
    if (V.Heard[Place] != HighTerm)
      return test(ExprNode::Is, {Value}, V.Heard[Place] / 2);
    std::set<Term> Familiar;
    for (unsigned Other = 0; Other < Views.size(); ++Other)
      if (Views[Other].Process == V.Process && Views[Other].Length == V.Length)
        if (Term T = Views[Other].Heard[Place];
            T == LowTerm || (T != HighTerm && isListed(Views.viewOf(T))))
          Familiar.insert(T);
    std::vector<Expr> Tests;
    for (Term T : Familiar)
      Tests.push_back(negate(test(ExprNode::Is, {Value}, T / 2)));
    return test(ExprNode::And, Tests);
  }

  unsigned codeOn(unsigned Index, unsigned Place, SignalId Word) const {
    unsigned Slot = Views[Index].FirstSlot + Place, Code = 0;
    for (SignalId Bit : Arch.bitsOf(Word))
      Code |= unsigned{!Result.WasMessage[Word] &&
                       System.Outputs[Slot + Bit - Word]}
              << (Bit - Word);
    return Result.WasMessage[Word] ? Slot : Code;
  }

  /// \p Ways has, by code, the conditions for it, which exclude each other.
  Expr lookUp(unsigned Type, const std::map<unsigned, std::vector<Expr>> &Ways,
              unsigned Otherwise) const {
    constexpr size_t LongestChain = 64;
    if (Ways.size() <= LongestChain ||
        Arch.Types[Type].What != ValueType::Range) {
      Expr Value = constant(Type, Otherwise);
      for (const auto &[Code, Conditions] : llvm::reverse(Ways))
        Value = Code == Otherwise ? Value
                                  : choose(test(ExprNode::Or, Conditions),
                                           constant(Type, Code), Value);
      return Value;
    }
    std::vector<Expr> Bits;
    for (unsigned Bit = 0; Bit < Arch.Types[Type].width(); ++Bit) {
      std::vector<Expr> Flipping;
      for (const auto &[Code, Conditions] : Ways)
        if (((Code ^ Otherwise) >> Bit) & 1)
          llvm::append_range(Flipping, Conditions);
      Bits.push_back(test(ExprNode::Is, {test(ExprNode::Or, Flipping)},
                          1 - ((Otherwise >> Bit) & 1)));
    }
    return make(ExprNode::Pack, Type, Bits);
  }

  /// The views of \p Process on which, or after which, it writes anything.
  std::vector<unsigned> usefulViews(unsigned Process) const {
    std::vector<bool> IsUseful(Views.size());
    std::vector<unsigned> Useful;
    const std::vector<SignalId> &Writes = Old.Processes[Process].Writes;
    for (unsigned Index = Views.size(); Index-- > 0;) {
      const View &V = Views[Index];
      if (V.Process != Old.programOf(Process) || !isListed(Index))
        continue;
      for (unsigned Place = 0; Place < Writes.size(); ++Place)
        if (Old.isMessage(Writes[Place]) ||
            (!Old.Signals[Writes[Place]].Given &&
             System.Outputs[V.FirstSlot + Place]))
          IsUseful[Index] = true;
      if (IsUseful[Index] && V.Parent != NoIndex)
        IsUseful[V.Parent] = true;
      if (IsUseful[Index])
        Useful.push_back(Index);
    }
    std::reverse(Useful.begin(), Useful.end());
    return Useful;
  }

  void addBody(unsigned Process) {
    const unrealc::Process &P = Old.Processes[Process];
    auto Reads = wordsOf(P.Reads, Arch.Processes[Process].Reads),
         Writes = wordsOf(P.Writes, Arch.Processes[Process].Writes);
    std::vector<unsigned> Useful = usefulViews(Process);
    SignalId State = Result.addVariable(Process, "view",
                                        ValueType::range(0, Useful.size() + 1));
    // By place in Useful: the condition on which that view comes next.
    std::vector<Expr> Enters;
    std::map<unsigned, std::vector<Expr>> Moves;
    for (unsigned Index : Useful) {
      if (Views[Index].Parent == NoIndex) {
        Enters.push_back(constant(BoolType, 0));
        continue;
      }
      std::vector<Expr> Tests{test(
          ExprNode::Is, {word(Arch, State)},
          llvm::lower_bound(Useful, Views[Index].Parent) - Useful.begin())};
      for (auto [Place, Word] : Reads)
        Tests.push_back(hears(Index, Place, Word));
      Moves[Enters.size()] = {test(ExprNode::And, Tests)};
      Enters.push_back(Moves[Enters.size()][0]);
    }
    Result.Assignments.push_back(
        {State, lookUp(Arch.Signals[State].Type, Moves, Useful.size())});
    for (auto [Place, Word] : Writes) {
      if (Arch.Signals[Word].Given)
        continue;
      std::map<unsigned, std::vector<Expr>> Ways;
      for (auto [Index, Condition] : llvm::zip(Useful, Enters))
        Ways[codeOn(Index, Place, Word)].push_back(Condition);
      unsigned Otherwise = Result.WasMessage[Word] ? Unlisted : 0;
      Result.Assignments.push_back(
          {Word, lookUp(Arch.Signals[Word].Type, Ways, Otherwise), P.Mealy,
           P.Mealy || Useful.empty() ? Otherwise
                                     : codeOn(Useful[0], Place, Word)});
    }
  }

  const Architecture &Old;
  const Table &System;
  const ViewTrie &Views;
  bool HasMessages = Wiring(Old).HasMessages;
  /// The message of a process whose view is not in the table.
  unsigned Unlisted;
  Protocol Result;
  const Architecture &Arch;
};
} // namespace

std::optional<Protocol> fromTable(const Architecture &Arch,
                                  const Table *System) {
  ViewTrie NoViews(Arch);
  Table Empty(NoViews);
  const Table &Used = System ? *System : Empty;
  if ((Arch.hasMessages() ? Used.Views.slotCount() : Used.Views.size()) >=
      limits::Values)
    return std::nullopt;
  return TableReader(Arch, Used).run();
}

} // namespace unrealc::search
