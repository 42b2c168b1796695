//===- Scenarios.cpp - Wires and scenarios of a BoSy file -----------------===//
// Each rewrite here is an equivalence. It only pays where it uncovers a wire,
// since no finite prefix settles an assumption `G (c <-> s)`.

#include "Bosy/Stages.h"

#include "ScenarioBuilder.h"
#include "unrealc/IR/Walk.h"

namespace unrealc::bosy {
namespace {

/// Once there are this many scenarios, disjunctions stay whole.
constexpr size_t MostScenarios = 1024;

/// The wires of all scenarios together, which must have no same-step cycle.
class WireGraph {
public:
  WireGraph(Diagnostics &Diags, Budget &Work, const Architecture &Arch)
      : Diags(Diags), Work(Work), Arch(Arch) {}

  /// Adds the wire unless it closes a cycle.
  bool admit(const Wire &W, SourceRange Range) {
    auto [Entry, IsNew] = Admitted.try_emplace({W.Link, W.Source}, false);
    if (!IsNew)
      return Entry->second;
    Entry->second = !seesAtOnce(W.Source, W.Link, Range);
    if (Entry->second)
      SourcesOf[W.Link].push_back(W.Source);
    else
      Diags.warning(
          Range,
          "a wire from '" + Arch.Signals[W.Source].Name + "' to '" +
              Arch.Signals[W.Link].Name +
              "' would close a same-step cycle, so it stays an assumption");
    return Entry->second;
  }

private:
  bool seesAtOnce(SignalId Output, SignalId Input, SourceRange Range) {
    llvm::DenseSet<unsigned> Visited;
    SmallVector<SignalId> Pending{Output};
    while (!Pending.empty()) {
      unsigned Writer = Arch.Signals[Pending.pop_back_val()].Writer;
      const Process &P = Arch.Processes[Writer];
      if (!P.Mealy || !Visited.insert(Writer).second)
        continue;
      if (!Work.spend(Budget::Step * P.Reads.size(), Range) ||
          llvm::is_contained(P.Reads, Input))
        return true;
      for (SignalId Read : P.Reads)
        Pending.append(SourcesOf.lookup(Read));
    }
    return false;
  }

  Diagnostics &Diags;
  Budget &Work;
  const Architecture &Arch;
  DenseMap<std::pair<SignalId, SignalId>, bool> Admitted;
  DenseMap<SignalId, SmallVector<SignalId, 2>> SourcesOf;
};

class Splitter {
public:
  Splitter(Diagnostics &Diags, Budget &Work, Architecture &Arch)
      : Diags(Diags), Work(Work), Arch(Arch), Wires(Diags, Work, Arch),
        Builder(Arch, Work, [this](const Wire &W, SourceRange Range) {
          return Wires.admit(W, Range);
        }) {}

  // A -> (G & (wires -> H))  =>  (A -> G) & (A & wires -> H)
  void split(const Terms &Assumptions, const Terms &Guarantees,
             SourceRange Whole) {
    Terms Plain, Conditional;
    for (const Term *G : Guarantees)
      (G->is(Op::Implies) && holdsWire(*G->Operands[0]) ? Conditional : Plain)
          .push_back(G);
    if (!Plain.empty() || Conditional.empty())
      addCases({Assumptions, Whole}, Plain);
    for (const Term *G : Conditional) {
      if (Diags.hasErrors())
        return;
      Case Both{Assumptions, G->Range};
      llvm::append_range(Both.Assumptions, flatten(Op::And, *G->Operands[0]));
      addCases(std::move(Both), flatten(Op::And, *G->Operands[1]));
    }
  }

private:
  struct Case {
    Terms Assumptions;
    SourceRange Range;
  };

  // (A | B) & C -> G  =>  (A & C -> G) & (B & C -> G)
  void addCases(Case First, const Terms &Guarantees) {
    std::vector<Case> Pending{std::move(First)};
    while (!Pending.empty() && !Diags.hasErrors()) {
      Case Next = std::move(Pending.back());
      Pending.pop_back();
      auto Choice = llvm::find_if(Next.Assumptions, [&](const Term *A) {
        return A->is(Op::Or) && holdsWire(*A) &&
               Arch.Scenarios.size() + Pending.size() + A->Operands.size() <=
                   MostScenarios;
      });
      if (Choice == Next.Assumptions.end()) {
        add(Next, Guarantees);
        continue;
      }
      for (const Term *Disjunct : llvm::reverse((*Choice)->Operands)) {
        if (!Work.spend(Budget::Step * Next.Assumptions.size(),
                        Disjunct->Range))
          return;
        Terms Chosen(Next.Assumptions.begin(), Choice);
        llvm::append_range(Chosen, flatten(Op::And, *Disjunct));
        Chosen.insert(Chosen.end(), std::next(Choice), Next.Assumptions.end());
        Pending.push_back({std::move(Chosen), Disjunct->Range});
      }
    }
  }

  void add(const Case &Given, const Terms &Guarantees) {
    for (const Term *A : Given.Assumptions)
      Builder.assume({A->Meaning, A->Range});
    for (const Term *G : Guarantees)
      Builder.guarantee({G->Meaning, G->Range});
    if (Guarantees.empty())
      Builder.guarantee({Arch.Ctx->constant(true), Given.Range});
    Builder.finish(Given.Range);
  }

  /// Whether `G (input <-> output)` stands under the && and || of \p T.
  bool holdsWire(const Term &T) {
    return HoldsWire(T.Meaning, [&](Formula F, ArrayRef<bool> Operands) {
      if (F.is(Op::And) || F.is(Op::Or))
        return llvm::is_contained(Operands, true);
      return F.is(Op::Always) &&
             llvm::any_of(unrealc::flatten(Op::And, F[0]), [&](Formula Part) {
               return Builder.asWire(Part).has_value();
             });
    });
  }

  Diagnostics &Diags;
  Budget &Work;
  Architecture &Arch;
  WireGraph Wires;
  ScenarioBuilder Builder;
  BottomUp<bool> HoldsWire;
};

} // namespace

void addScenarios(Diagnostics &Diags, Budget &Work, const Terms &Assumptions,
                  const Terms &Guarantees, SourceRange Whole,
                  Architecture &Arch) {
  Splitter(Diags, Work, Arch).split(Assumptions, Guarantees, Whole);
}

} // namespace unrealc::bosy
