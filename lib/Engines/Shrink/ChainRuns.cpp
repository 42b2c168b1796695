//===- ChainRuns.cpp - Runs that look alike, side by side -----------------===//

#include "Trial.h"

namespace unrealc::search {

/// By pair of runs: the latest step, plus one, at which an output that a
/// formula reads is the same on both for lack of a difference in its view.
static std::vector<std::vector<unsigned>> likeness(Trial &Current) {
  Traces Played = Current.play();
  size_t Count = Current.runs().size();
  std::vector<std::vector<unsigned>> Alike(Count, std::vector<unsigned>(Count));
  for (auto [Id, Step] : Current.Target.atoms())
    if (Current.arch().Signals[Id].Kind == SignalKind::Output)
      for (unsigned A = 0; A < Count; ++A)
        for (unsigned B = 0; B < A; ++B)
          if (Played.value(A, Id, Step) == Played.value(B, Id, Step))
            Alike[A][B] = Alike[B][A] = std::max(Alike[A][B], Step + 1);
  return Alike;
}

void chainRuns(Trial &Current) {
  constexpr size_t MostChained = 200;
  const std::vector<Run> &Runs = Current.runs();
  if (Runs.size() > MostChained)
    return;
  std::vector<std::vector<unsigned>> Alike = likeness(Current);
  // Of the greedy walks, take the one with the most likeness, and then the one
  // that starts with the calmest run.
  std::vector<unsigned> Best;
  std::pair<uint64_t, int64_t> BestScore;
  for (unsigned First = 0; First < Runs.size(); ++First) {
    std::vector<unsigned> Walk{First};
    std::vector<bool> Visited(Runs.size());
    std::pair<uint64_t, int64_t> Score{
        0, -static_cast<int64_t>(Runs[First].Choices.size())};
    while (Walk.size() < Runs.size()) {
      Visited[Walk.back()] = true;
      const std::vector<unsigned> &From = Alike[Walk.back()];
      unsigned Next = NoIndex;
      for (unsigned Other = 0; Other < Runs.size(); ++Other)
        if (!Visited[Other] && (Next == NoIndex || From[Other] > From[Next]))
          Next = Other;
      Score.first += From[Next];
      Walk.push_back(Next);
    }
    if (Best.empty() || Score > BestScore)
      std::tie(Best, BestScore) = std::tie(Walk, Score);
  }
  Current.replace(selectRuns(Runs, Best));
}

} // namespace unrealc::search
