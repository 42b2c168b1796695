//===- Width.cpp - Whether wider links would help -------------------------===//
//
// Every signal that only links carry becomes a message. A refutation of that
// file holds for each width, and a system for it shows that the links are to
// blame.
//
//===----------------------------------------------------------------------===//

#include "unrealc/Diagnose/Width.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Halves.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Transforms/Retype.h"
#include <set>

namespace unrealc {

static Retyped widen(const Architecture &Arch, ArrayRef<Channel> Channels) {
  return {Arch, Channels,
          [](unsigned) { return ValueType{ValueType::Message}; }};
}

/// Drops each of \p Narrow that the design is realizable without widening.
static void keepNeeded(const Architecture &Arch, std::vector<Channel> &Narrow,
                       const ProofOptions &Options, Effort &Work) {
  std::vector<bool> Dropped(Narrow.size());
  auto Without = [&](size_t Begin, size_t End) {
    std::vector<Channel> Rest;
    for (size_t Index = 0; Index < Narrow.size(); ++Index)
      if (!Dropped[Index] && (Index < Begin || Index >= End))
        Rest.push_back(Narrow[Index]);
    return Rest;
  };
  tryInHalves(Narrow.size(), [&](size_t Begin, size_t End) {
    std::vector<Channel> Rest = Without(Begin, End);
    if (!Work.spend(20 * Arch.Signals.size()))
      return true;
    if (Rest.empty())
      return false;
    llvm::Optional<Finding> Narrower = llvm::expectedToOptional(
        prove(widen(Arch, Rest).Arch, Options, Effort(Work, Work.left() / 3)));
    if (!Narrower || Narrower->verdict() != Verdict::Realizable)
      return false;
    std::fill(Dropped.begin() + Begin, Dropped.begin() + End, true);
    return true;
  });
  Narrow = Without(0, 0);
}

static std::vector<std::string> namesOf(const Architecture &Arch,
                                        ArrayRef<Channel> Channels) {
  std::vector<std::string> Names;
  for (const Channel &C : Channels)
    llvm::append_range(Names, outputNames(Arch, C));
  return Names;
}

/// The outputs that an assumption ties to something that a process reads. That
/// is a link in all but name, and cannot be widened.
static std::vector<Channel> assumedLinks(const Architecture &Arch) {
  std::vector<bool> Read = Arch.readSignals();
  std::set<SignalId> Words;
  llvm::DenseSet<Formula> Seen;
  for (const Scenario &S : Arch.Scenarios) {
    for (const Requirement &R : S.Assumptions) {
      if (!Seen.insert(R.Condition).second)
        continue;
      std::vector<SignalId> Named = variablesOf(R.Condition);
      if (llvm::any_of(Named, [&](SignalId Id) { return Read[Id]; }))
        for (SignalId Id : Named)
          if (Arch.Signals[Id].Kind == SignalKind::Output)
            Words.insert(Arch.wordOf(Id));
    }
  }
  std::vector<Channel> Channels;
  for (SignalId Word : Words)
    Channels.push_back({{Word}, false});
  return Channels;
}

/// The verdict with \p Narrow as messages. \p Found takes a proof of that.
static Verdict decideWidened(const Architecture &Arch, ArrayRef<Channel> Narrow,
                             Finding &Found, const ProofOptions &Options,
                             Effort &Work) {
  Retyped Wide = widen(Arch, Narrow);
  auto Accept = [&](const Architecture &Of, const Proof &Claim) {
    return check(Of, Claim, Effort(Work.Limit, Options.CheckTicks),
                 CheckOptions::after(Work.spent()))
        .Accepted;
  };
  if (Accept(Wide.Arch,
             carryOver(*Found.proof(), Arch, Wide.Arch, Wide.NewWords)))
    return Verdict::Unrealizable;
  Expected<Finding> Widened =
      prove(Wide.Arch, Options, Effort(Work, Work.left() / 2));
  if (!Widened) {
    logProgress("widened: " + toString(Widened.takeError()));
    return Verdict::Unknown;
  }
  if (const Proof *Stronger = Widened->proof())
    if (auto Accepted =
            Accept(Arch, carryOver(*Stronger, Wide.Arch, Arch, Wide.OldWords)))
      Found = Finding(Arch, *Accepted);
  return Widened->verdict();
}

Width decideWidth(const Architecture &Arch, Finding &Found,
                  ProofOptions Options, uint64_t Ticks, const Deadline &Limit) {
  std::vector<Channel> Channels = channelsOf(Arch), Narrow, Pinned;
  for (const Channel &C : Channels)
    if (!Arch.isMessage(C.Words.front()))
      (C.IsFree ? Narrow : Pinned).push_back(C);
  if (Pinned.empty() && Arch.Processes.size() > 1)
    Pinned = assumedLinks(Arch);
  Options.OnProgress = nullptr;
  Options.Reading = nullptr;
  Deadline Share(Limit.remaining() / 4, &Limit);
  Effort Work(Share, Ticks);
  Verdict Widened = Narrow.empty()
                        ? Verdict::Unrealizable
                        : decideWidened(Arch, Narrow, Found, Options, Work);
  Width Result;
  if (Widened == Verdict::Realizable) {
    keepNeeded(Arch, Narrow, Options, Work);
    Result.IsAny = false;
    Result.NarrowLinks = namesOf(Arch, Narrow);
    Result.Sentence =
        "It holds only because " + listed(Result.NarrowLinks) +
        (Result.NarrowLinks.size() == 1 ? " is" : " are") +
        " too narrow: with ': message' there, the design is realizable.";
  } else if (Widened == Verdict::Unknown) {
    Result.Sentence = "Whether wider links would help is not known.";
  } else if (!Pinned.empty()) {
    Result.Sentence = "Whether wider links would help is not known: the "
                      "specification itself speaks of " +
                      listed(namesOf(Arch, Pinned), 3) + ".";
  } else {
    Result.IsAny = true;
    Result.Sentence =
        Channels.empty() ? "" : "It holds however wide the links are.";
  }
  return Result;
}

} // namespace unrealc
