//===- Repairs.cpp - The nearest designs that are possible ----------------===//

#include "unrealc/Diagnose/Repairs.h"

#include "unrealc/Certificate/Certificate.h"
#include "unrealc/IR/Walk.h"
#include "unrealc/Support/Log.h"

#include "llvm/ADT/StringExtras.h"
#include <deque>
#include <set>

namespace unrealc {

/// Of a change at first, and of one that this leaves undecided.
constexpr uint64_t BriefTicks = 10'000'000, LongTicks = 400'000'000;
/// For all later work once there is a repair without a caveat, and for pairs.
constexpr uint64_t AfterRepairTicks = 150'000'000, PairTicks = 400'000'000;

namespace {
/// How much a design speaks of.
struct Extent {
  explicit Extent(const Architecture &Arch) : Processes(Arch.Processes.size()) {
    std::set<uint32_t> Places, Failing;
    for (const Scenario &S : Arch.Scenarios) {
      bool Asks = false;
      Substitution Fold(*Arch.Ctx,
                        [&](SignalId Id) { return Arch.Ctx->var(Id); });
      for (const Requirement &R : S.Guarantees)
        if (!Fold(R.Condition).is(Op::True)) {
          Places.insert(R.Range.Begin);
          Asks = true;
        }
      for (const Fault &F : S.Faults)
        if (Asks)
          Failing.insert(F.Range.Begin);
    }
    Guarantees = Places.size();
    Faults = Failing.size();
  }

  size_t Processes;
  /// As the file spells them, if they say something.
  size_t Guarantees = 0, Faults = 0;
};

struct Candidate {
  Change Made;
  FrontendOptions Reading;
  /// Let go of once it is decided.
  std::optional<Architecture> Arch;
  std::string Caveat;
  Verdict Result = Verdict::Unknown;
};

class Repairer {
public:
  Repairer(const Architecture &Arch, const ProofOptions &Options, Effort &Work,
           function_ref<void(const Repairs &)> OnNews)
      : Arch(Arch), Options(Options), Work(Work), OnNews(OnNews) {}

  Repairs run(const Proof &Claim);

private:
  std::optional<Candidate> apply(const Change &Made);
  std::string caveatOf(const Architecture &Changed, Change::Kind What) const;
  void remember(const Architecture &Of, const Proof &Claim);
  bool isStillDefeated(const Architecture &Changed);
  void decide(Candidate &C, uint64_t Ticks);
  void tryPairs(size_t Singles);
  void tellApart();
  bool repeatsRepair(const Change &Made) const;
  bool mayGoOn() { return !Work.isOver() && Work.spent() < Until; }
  Repairs known() const;

  const Architecture &Arch;
  const ProofOptions &Options;
  Effort &Work;
  function_ref<void(const Repairs &)> OnNews;
  Extent Before{Arch};
  uint64_t Until = Effort::Endless;
  std::deque<Candidate> All;
  std::vector<Repair> Found;
  /// Of the printed designs so far.
  std::set<std::string> Seen;
  /// As certificates, whose names mean the same in a changed file.
  std::vector<std::string> Proofs;
};
} // namespace

static std::string printed(const Architecture &Arch) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  print(Arch, OS);
  return Text;
}

std::string Repairer::caveatOf(const Architecture &Changed,
                               Change::Kind What) const {
  Extent After(Changed);
  if (What == Change::Drop)
    return "But it gives up a guarantee.";
  if (After.Faults < Before.Faults)
    return After.Faults ? "But it does away with one of the faults."
                        : "But it leaves no fault to tolerate.";
  if (After.Processes < std::min<size_t>(Before.Processes, 2))
    return "But it leaves at most one process.";

  return After.Guarantees < Before.Guarantees
             ? "But it leaves a guarantee with nothing to say."
             : "";
}

/// Nothing if the file is then wrong, vacuous, or says nothing new.
std::optional<Candidate> Repairer::apply(const Change &Made) {
  const SourceFile &File = *Arch.Source;
  auto Text = llvm::expectedToOptional(SourceFile::decode(
      File.name(), edited(File, {0, static_cast<uint32_t>(File.text().size())},
                          Made.Edits)));
  if (!Text)
    return std::nullopt;
  Candidate C{Made, *Options.Reading, std::nullopt, ""};
  llvm::append_range(C.Reading.Parameters, Made.Sets);
  Diagnostics Quiet(*Text, llvm::nulls());
  if (!(C.Arch = readSpecification(Quiet, C.Reading)) ||
      Extent(*C.Arch).Guarantees == 0)
    return std::nullopt;
  std::string Design = printed(*C.Arch);
  Work.spend(100'000 + 20 * Design.size());
  // A parameter may widen a link too, but does not say so.
  bool IsNew = Seen.insert(Design).second ||
               (Made.What == Change::Widen && Design != printed(Arch));
  // With one reader, all links are broadcasts.
  if (!IsNew ||
      (Made.What == Change::Broadcast && Made.Sets.empty() &&
       Made.Edits.size() == 1 && C.Arch->Signals.size() == Arch.Signals.size()))
    return std::nullopt;
  C.Caveat = caveatOf(*C.Arch, Made.What);
  return C;
}

void Repairer::remember(const Architecture &Of, const Proof &Claim) {
  constexpr size_t MostProofs = 6;
  if (Proofs.size() == MostProofs)
    Proofs.erase(Proofs.begin() + 1);
  llvm::raw_string_ostream OS(Proofs.emplace_back());
  writeCertificate(Of, Claim, OS);
}

bool Repairer::isStillDefeated(const Architecture &Changed) {
  return llvm::any_of(Proofs, [&](const std::string &Text) {
    auto Claim = llvm::expectedToOptional(readCertificate(Changed, Text));
    return Claim &&
           check(Changed, *Claim, Effort(Work, BriefTicks / 4)).Outcome ==
               Validity::Valid;
  });
}

/// Whether in some scenario, no fair run of the protocol meets the assumptions.
static bool isVacuous(const Architecture &Closed, Effort &Work) {
  Architecture Asked = Closed.clone();
  return llvm::any_of(std::exchange(Asked.Scenarios, {}), [&](Scenario S) {
    if (S.Assumptions.empty() || S.Guarantees.empty())
      return false;
    S.Guarantees = {{Asked.Ctx->constant(false), {}}};
    Asked.Scenarios = {S};
    return checkProtocol(Asked, Effort(Work, BriefTicks)).Outcome ==
           Validity::Valid;
  });
}

/// One new link stands for those that differ from it only in their indices.
bool Repairer::repeatsRepair(const Change &Made) const {
  auto Shape = [](std::string Words) {
    llvm::erase_if(Words, llvm::isDigit);
    return Words;
  };
  return Made.What == Change::Connect &&
         llvm::any_of(Found, [&](const Repair &One) {
           return Shape(One.Made.Words) == Shape(Made.Words);
         });
}

void Repairer::decide(Candidate &C, uint64_t Ticks) {
  if (!C.Arch || !mayGoOn() || repeatsRepair(C.Made))
    return;
  if (isStillDefeated(*C.Arch)) {
    C.Result = Verdict::Unrealizable;
  } else {
    ProofOptions Own = Options;
    Own.Reading = &C.Reading;
    Expected<Finding> Reached = prove(
        *C.Arch, Own,
        Effort(Work, std::min(Ticks, Until - std::min(Until, Work.spent()))));
    if (!Reached)
      return logProgress(C.Made.Words + ": " + toString(Reached.takeError()));
    if (Reached->proof())
      remember(*C.Arch, *Reached->proof());
    // A repair needs a protocol to show.
    C.Result = Reached->HasNoStatements ? Verdict::Unknown : Reached->verdict();
    if (C.Result == Verdict::Realizable &&
        isVacuous(*Reached->synthesized(), Work))
      C.Caveat = "But it makes a scenario hold whatever it guarantees.";
    if (C.Result == Verdict::Realizable)
      Found.push_back({C.Made, Reached->Protocol, C.Caveat});
  }
  logProgress("repair: " + C.Made.Words + ": " + spelling(C.Result));
  if (C.Result == Verdict::Unknown)
    return;
  C.Arch.reset();
  OnNews(known());
}

Repairs Repairer::known() const {
  Repairs Known{Found, {}, {}};
  std::stable_partition(Known.Found.begin(), Known.Found.end(),
                        [](const Repair &One) { return One.Caveat.empty(); });
  for (const Candidate &C : All)
    if (C.Result != Verdict::Realizable && !repeatsRepair(C.Made))
      (C.Result == Verdict::Unknown ? Known.Undecided : Known.Useless)
          .push_back(C.Made.Words);
  return Known;
}

/// Changes that have the same words get their places too.
void Repairer::tellApart() {
  llvm::StringMap<unsigned> Uses;
  for (const Candidate &C : All)
    ++Uses[C.Made.Words];
  for (Candidate &C : All)
    if (Uses[C.Made.Words] > 1 && !C.Made.Edits.empty())
      C.Made.Words += " (at " +
                      placeInWords(*Arch.Source, C.Made.Edits[0].Range.Begin) +
                      ")";
}

/// Of the first \p Singles candidates, the nearest pairs first.
void Repairer::tryPairs(size_t Singles) {
  Until = Work.spent() + PairTicks;
  for (size_t Second = 0; Second < Singles; ++Second)
    for (size_t First = 0; First <= Second && mayGoOn(); ++First) {
      if (llvm::any_of(std::array{First, Second}, [&](size_t Index) {
            return All[Index].Result == Verdict::Realizable ||
                   !All[Index].Caveat.empty();
          }))
        continue;
      std::optional<Change> Both =
          combine(Arch, All[First].Made, All[Second].Made);
      if (std::optional<Candidate> C = Both ? apply(*Both) : std::nullopt;
          C && C->Caveat.empty()) {
        decide(All.emplace_back(std::move(*C)), 3 * BriefTicks);
        All.back().Arch.reset();
      }
    }
}

Repairs Repairer::run(const Proof &Claim) {
  constexpr size_t MostSingles = 100;
  remember(Arch, Claim);
  Seen.insert(printed(Arch));
  for (const Change &Made : proposeChanges(Arch, *Options.Reading))
    if (All.size() < MostSingles && mayGoOn())
      if (std::optional<Candidate> C = apply(Made))
        All.push_back(std::move(*C));
  tellApart();
  OnNews(known());
  auto HasRepair = [&] {
    return llvm::any_of(Found,
                        [](const Repair &One) { return One.Caveat.empty(); });
  };
  for (Candidate &C : All)
    decide(C, BriefTicks);
  // A parameter is what people ask about first, so it gets its time in any
  // case.
  for (Candidate &C : All) {
    if (C.Made.What != Change::Resize && HasRepair())
      Until = std::min(Until, Work.spent() + AfterRepairTicks);
    decide(C, C.Made.What == Change::Resize && C.Caveat.empty()
                  ? LongTicks
                  : LongTicks / 8);
  }
  if (!HasRepair())
    tryPairs(All.size());
  return known();
}

std::vector<Repair> Repairs::nearestFirst() const {
  std::vector<Repair> Sorted = Found;
  llvm::stable_sort(Sorted, [](const Repair &A, const Repair &B) {
    return std::pair(!A.Caveat.empty(), A.Made.What) <
           std::pair(!B.Caveat.empty(), B.Made.What);
  });
  return Sorted;
}

Repairs findRepairs(const Architecture &Arch, const Proof &Claim,
                    const ProofOptions &Options, Effort &Work,
                    function_ref<void(const Repairs &)> OnNews) {
  return Repairer(Arch, Options, Work, OnNews).run(Claim);
}

} // namespace unrealc
