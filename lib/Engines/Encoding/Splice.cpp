//===- Splice.cpp - Runs, and who cannot tell them apart ------------------===//

#include "Splice.h"

namespace unrealc::search {

Splice::Splice(SatProblem &C, const Wiring &Links, const Timeline &Time,
               unsigned Count)
    : C(C), Links(Links), Time(Time) {
  Runs.reserve(Count);
  for (unsigned Index = 0; Index < Count; ++Index)
    Runs.emplace_back(C, Links, Time);
}

Splice::Relation Splice::freshRelation() {
  Relation R;
  for (unsigned Pair = 0; Pair < size() * (size() - 1) / 2; ++Pair) {
    R.push_back(C.fresh());
    // The less a process can tell apart, the harder its task.
    C.prefer(R.back());
  }
  for (unsigned A = 0; A < size(); ++A)
    for (unsigned B = 0; B < A; ++B)
      for (unsigned Via = 0; Via < size(); ++Via)
        if (Via != A && Via != B)
          C.addClause({-R[pairIndex(A, Via)], -R[pairIndex(Via, B)],
                       R[pairIndex(A, B)]});
  return R;
}

Lit Splice::sameThrough(unsigned Process, unsigned Pair, unsigned Moment) {
  auto [Entry, IsNew] = Views.try_emplace({Process, Moment});
  if (IsNew) {
    Entry->second = freshRelation();
    Unconstrained.emplace_back(Process, Moment);
  }
  return Entry->second[Pair];
}

Lit Splice::sameBefore(unsigned Process, unsigned Pair, unsigned Moment) {
  Lit Same = TrueLit;
  for (auto [From, Taken] : Time.Into[Moment]) {
    Lit Through = sameThrough(Process, Pair, From);
    if (Taken != TrueLit)
      Through = C.any({-Taken, Through});
    Same = Same == TrueLit ? Through : C.all({Same, Through});
  }
  return Same;
}

Lit Splice::sameOutput(SignalId Output, unsigned A, unsigned B,
                       unsigned Moment) {
  unsigned Writer = Links.Arch.Signals[Output].Writer;
  return Links.Arch.Processes[Writer].Mealy
             ? sameThrough(Writer, pairIndex(A, B), Moment)
             : sameBefore(Writer, pairIndex(A, B), Moment);
}

void Splice::complete() {
  while (!Unconstrained.empty()) {
    auto [Process, Moment] = Unconstrained.back();
    Unconstrained.pop_back();
    constrainView(Process, Moment);
  }
}

void Splice::constrainView(unsigned Process, unsigned Moment) {
  Relation Same = Views.lookup({Process, Moment});
  for (unsigned Pair = 0; Pair < Same.size(); ++Pair)
    C.addClause({-Same[Pair], sameBefore(Process, Pair, Moment)});
  for (SignalId Read : Links.Arch.Processes[Process].Reads) {
    if (Links.Arch.Signals[Read].Bit != 0)
      continue;
    // A signal with one reader is equal just where that reader needs it to be.
    bool Shared = Links.Readers[Read].size() > 1;
    auto [Entry, IsNew] = Values.try_emplace({Read, Moment});
    if (IsNew) {
      Entry->second = Shared ? freshRelation() : Same;
      constrainSignal(Read, Moment, Entry->second);
    }
    for (unsigned Pair = 0; Shared && Pair < Same.size(); ++Pair)
      C.addClause({-Same[Pair], Entry->second[Pair]});
  }
}

void Splice::constrainSignal(SignalId Id, unsigned Moment,
                             const Relation &Equal) {
  if (Links.usualSource(Id) != NoIndex)
    constrainLink(Id, Moment, Equal);
  // Other choices are copies, or stay low.
  if (!Links.Mentioned[Id] &&
      Links.Arch.Signals[Id].Kind != SignalKind::Control)
    return;
  for (unsigned A = 0; A < size(); ++A) {
    for (unsigned B = 0; B < A; ++B) {
      for (SignalId Bit : Links.Arch.bitsOf(Id)) {
        Lit Left = Runs[A].bit(Bit, Moment), Right = Runs[B].bit(Bit, Moment);
        C.equateIf(Equal[pairIndex(A, B)], Left, Right);
      }
    }
  }
}

void Splice::constrainLink(SignalId Id, unsigned Moment,
                           const Relation &Equal) {
  SmallVector<LinkState, 4> States;
  for (UnknownRun &R : Runs)
    States.push_back(R.state(Id, Moment));
  for (unsigned A = 0; A < size(); ++A) {
    for (unsigned B = 0; B < size(); ++B) {
      if (A == B)
        continue;
      Lit Differ = -Equal[pairIndex(A, B)];
      const LinkState &Here = States[A], &There = States[B];

      // Formulas need a bit for this lie, so it cannot be a copy.
      if (Links.Mentioned[Id])
        C.addClause({Differ, -Here.Chosen, There.Chosen});
      for (auto [Signal, Delay, Applies] : Here.Copies) {
        // The other run makes the same copy, or a lie copies this one. Each run
        // lists the same copies, and equal views were equal earlier too.
        Lit Alike =
            llvm::find_if(There.Copies, [&, Key = std::pair(Signal, Delay)](
                                            auto Other) {
              return Key == std::pair(Other.Signal, Other.Delay);
            })->Applies;
        C.addClause(
            {Differ, -Applies, Alike, Delay == 0 ? There.Chosen : FalseLit});
        if (A < B && Signal != Id)
          C.addClause(
              {Differ, -Applies, -Alike, sameOutput(Signal, A, B, Moment)});
      }
    }
  }
}

/// What \p Link carries on the runs that \p Run must resemble.
Choice Splice::lieFor(SignalId Link, unsigned Moment, const Relation &Equal,
                      unsigned Run, ArrayRef<unrealc::Run> Decoded) const {
  for (unsigned Other = 0; Other < size(); ++Other) {
    if (Other == Run || !C.value(Equal[pairIndex(Run, Other)]))
      continue;
    Delivery D = deliver(Links.Arch, Decoded[Other], Other, Link, Moment);
    if (D.What != Delivery::Kind::Chosen)
      return D.Value;
  }
  return Choice();
}

std::vector<Run> Splice::decode() const {
  std::vector<Run> Decoded;
  for (const UnknownRun &R : Runs)
    Decoded.push_back(R.decode());
  for (const auto &[Where, Equal] : Values) {
    auto [Id, Moment] = Where;
    if (Links.usualSource(Id) == NoIndex || Links.Mentioned[Id])
      continue;
    for (unsigned Run = 0; Run < size(); ++Run)
      if (isChosen(Links.Arch, Decoded[Run], Id, Moment))
        Decoded[Run].chooseWord(Links.Arch, Id, Moment,
                                lieFor(Id, Moment, Equal, Run, Decoded));
  }
  return Decoded;
}

} // namespace unrealc::search
