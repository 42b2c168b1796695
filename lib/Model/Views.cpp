//===- Views.cpp - What processes have heard ------------------------------===//

#include "unrealc/Model/Views.h"

#include "llvm/ADT/Hashing.h"

namespace unrealc {

unsigned ViewTrie::intern(unsigned Process, unsigned Parent,
                          ArrayRef<Term> Heard) {
  Process = Arch.programOf(Process);
  SmallVector<unsigned, 64> Key{Process, Parent};
  Key.append(Heard.begin(), Heard.end());
  if (auto Found = Index.find(Key); Found != Index.end())
    return Found->second;

  ArrayRef<unsigned> Stored = ArrayRef<unsigned>(Key).copy(Arena);
  unsigned Number = Views.size();
  Index[Stored] = Number;
  unsigned Length = Parent == NoIndex ? 0 : Views[Parent].Length + 1;
  Views.push_back({Process, Parent, Length, Stored.drop_front(2),
                   static_cast<unsigned>(slotCount())});
  ViewOfSlot.resize(slotCount() + Arch.Processes[Process].Writes.size(),
                    Number);
  return Number;
}

} // namespace unrealc
