//===- CalmRuns.cpp - Fewer faults, lies and high inputs ------------------===//

#include "Trial.h"

namespace unrealc::search {
namespace {

struct Cell {
  unsigned Run;
  SignalId Signal;
  unsigned Step;
};

class Calmer {
public:
  explicit Calmer(Trial &Current)
      : Current(Current), Arch(Current.arch()), Links(Current.Target.Links),
        Depth(Current.Target.depth()) {}

  void run() {
    dropIdleChoices();
    lower(SignalKind::Input);
    tellTruth();
    lower(SignalKind::Control);
    dropIdleChoices();
    copySenders();
  }

private:
  /// The output that \p Link would carry if all were well.
  Choice truth(const Run &R, unsigned Index, SignalId Link) const {
    return Choice::copy(Links.source(Arch.Scenarios[R.Scenario], Link), Index);
  }

  std::vector<Cell> lies() const {
    std::vector<Cell> Cells;
    for (unsigned Index = 0; Index < Current.runs().size(); ++Index) {
      const Run &R = Current.runs()[Index];
      for (unsigned Step = 0; Step < Depth; ++Step)
        for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
          if (Links.usualSource(Id) != NoIndex && Arch.wordOf(Id) == Id &&
              isChosen(Arch, R, Id, Step) &&
              R.choice(Id, Step) != truth(R, Index, Id))
            Cells.push_back({Index, Id, Step});
    }
    return Cells;
  }

  /// Needs no solver: a choice that nothing reads, or a lie that is the truth.
  void dropIdleChoices() {
    Traces Played = Current.play();
    std::vector<Run> Runs = Current.runs();
    for (auto [Index, Id, Step] : lies()) {
      Choice True = truth(Runs[Index], Index, Id);
      if (Step >= Current.Target.horizon(Id) ||
          Played.value(Index, Id, Step) ==
              Played.value(Index, True.Signal, Step))
        Runs[Index].chooseWord(Arch, Id, Step, True);
    }
    for (Run &R : Runs) {
      for (auto Entry = R.Choices.begin(); Entry != R.Choices.end();) {
        auto &[Id, Choices] = *Entry;
        Choices.resize(std::min<size_t>(Choices.size(), Depth));
        for (unsigned Step = 0; Step < Choices.size(); ++Step)
          if (!isChosen(Arch, R, Id, Step))
            Choices[Step] = Choice();
        bool Idle =
            llvm::all_of(Choices, [](const Choice &C) { return C.isLow(); });
        Entry = Idle ? R.Choices.erase(Entry) : std::next(Entry);
      }
    }
    Current.replace(std::move(Runs));
  }

  /// Whether the rules of its fault allow \p Id to be low at \p Step as well.
  bool mayLower(const Run &R, SignalId Id, unsigned Step) const {
    const Fault *F = Links.faultBehind(R, Id);
    return !F || Id == F->Pick ||
           keepsLimits(*F, Depth, [&](SignalId Bit, unsigned At) {
             return R.choice(Bit, At).isHigh() && (Bit != Id || At != Step);
           });
  }

  void lower(SignalKind Kind) {
    std::vector<Cell> Cells;
    for (unsigned Index = 0; Index < Current.runs().size(); ++Index)
      for (const auto &[Id, Choices] : Current.runs()[Index].Choices)
        for (unsigned Step = 0; Step < Choices.size(); ++Step)
          if (Arch.Signals[Id].Kind == Kind && !Choices[Step].isLow())
            Cells.push_back({Index, Id, Step});
    // A pick takes its whole fault along, and `faulty` its readers' bits.
    llvm::erase_if(Cells, [&](Cell C) {
      return Arch.Signals[C.Signal].Fixed && C.Step > 0;
    });
    auto Rank = [&](Cell C) {
      return Arch.Signals[C.Signal].Fixed         ? 0
             : Links.Owners[C.Signal] == C.Signal ? 1
                                                  : 2;
    };
    llvm::stable_sort(Cells, [&](Cell A, Cell B) { return Rank(A) < Rank(B); });
    // An input may have to be equal on several runs, so those go together
    // first.
    for (bool AllRuns : {true, false}) {
      Current.adoptMost(Cells.size(), [&](size_t Edit, std::vector<Run> &Runs) {
        auto [Own, Id, Step] = Cells[Edit];
        bool Changed = false;
        for (unsigned Index = 0; Index < Runs.size(); ++Index) {
          Run &R = Runs[Index];
          if ((AllRuns || Index == Own) && !R.choice(Id, Step).isLow() &&
              mayLower(R, Id, Step)) {
            Links.lower(R, Id, Step);
            Changed = true;
          }
        }
        return Changed;
      });
    }
  }

  void tellTruth() {
    // A lie on one run is often the twin of one on another.
    for (bool AllRuns : {true, false}) {
      std::vector<Cell> Cells = lies();
      Current.adoptMost(Cells.size(), [&](size_t Edit, std::vector<Run> &Runs) {
        auto [Own, Id, Step] = Cells[Edit];
        Choice Lie = Runs[Own].choice(Id, Step);
        if (Lie == truth(Runs[Own], Own, Id))
          return false;
        for (unsigned Index = 0; Index < Runs.size(); ++Index)
          if ((AllRuns || Index == Own) &&
              isChosen(Arch, Runs[Index], Id, Step) &&
              Runs[Index].choice(Id, Step) == Lie)
            Runs[Index].chooseWord(Arch, Id, Step,
                                   truth(Runs[Index], Index, Id));
        return true;
      });
    }
  }

  /// Turns constant lies into what the sender says on some other run.
  void copySenders() {
    for (unsigned From = 0; From < Current.runs().size() && Current.hasBudget();
         ++From) {
      std::vector<Cell> Cells = lies();
      llvm::erase_if(Cells, [&](Cell C) {
        return !Current.runs()[C.Run].choice(C.Signal, C.Step).isConstant();
      });
      Current.adoptMost(Cells.size(), [&](size_t Edit, std::vector<Run> &Runs) {
        auto [Own, Id, Step] = Cells[Edit];
        Choice Lie = Runs[Own].choice(Id, Step);
        if (!Lie.isConstant())
          return false;
        for (Run &R : Runs)
          if (isChosen(Arch, R, Id, Step) && R.choice(Id, Step) == Lie)
            R.chooseWord(Arch, Id, Step, truth(R, From, Id));
        return true;
      });
    }
  }

  Trial &Current;
  const Architecture &Arch;
  const Wiring &Links;
  unsigned Depth;
};

} // namespace

void calmRuns(Trial &Current) { Calmer(Current).run(); }

} // namespace unrealc::search
