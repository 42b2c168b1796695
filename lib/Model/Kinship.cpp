//===- Kinship.cpp - Which processes and words play like parts ------------===//

#include "unrealc/Model/Kinship.h"
#include <map>

namespace unrealc {

static std::vector<unsigned> likeProcesses(const Architecture &Arch) {
  std::map<std::vector<unsigned>, unsigned> Firsts;
  std::vector<unsigned> Like;
  for (const Process &P : Arch.Processes) {
    std::vector<unsigned> Key{P.Mealy};
    for (SignalId Id : llvm::concat<const SignalId>(P.Reads, P.Writes)) {
      const Signal &S = Arch.Signals[Id];
      Key.insert(Key.end(), {S.Type, unsigned(S.Kind), bool(S.Given)});
    }
    unsigned First =
        Firsts.try_emplace(std::move(Key), Like.size()).first->second;
    Like.push_back(P.SameAs == NoIndex ? First : Like[P.SameAs]);
  }
  return Like;
}

Kinship::Kinship(const Architecture &Arch) : Like(likeProcesses(Arch)) {
  std::vector<SignalId> Sources = Arch.usualSources();
  // By output that is heard: its place among the words of its type that its
  // writer
  // sends one reader, from 1 on.
  std::vector<unsigned> Places(Sources.size());
  for (const Process &Reader : Arch.Processes) {
    std::vector<SignalId> Heard;
    for (SignalId Id : Reader.Reads)
      if (Sources[Id] != NoIndex && Arch.Signals[Id].Bit == 0)
        Heard.push_back(Sources[Id]);
    sortUnique(Heard);
    DenseMap<std::pair<unsigned, unsigned>, unsigned> Before;
    for (SignalId Word : Heard) {
      const Signal &S = Arch.Signals[Word];
      Places[Word] = std::max(Places[Word], ++Before[{S.Writer, S.Type}]);
    }
  }
  enum Origin : unsigned { Sent, Declared, Made };
  using Key = std::tuple<unsigned, unsigned, unsigned, unsigned>;
  DenseMap<Key, unsigned> Numbers;
  for (SignalId Id = 0; Id < Sources.size(); ++Id) {
    SignalId Word = Arch.wordOf(Sources[Id] == NoIndex ? Id : Sources[Id]);
    const Signal &S = Arch.Signals[Word];
    Key Own = Places[Word] != 0
                  ? Key(Sent, Places[Word], Like[S.Writer], S.Type)
              : S.Range.isValid() ? Key(Declared, S.Range.Begin, 0, S.Type)
                                  : Key(Made, Word, 0, 0);
    Family.push_back(Numbers.try_emplace(Own, Numbers.size()).first->second);
  }
}

} // namespace unrealc
