//===- RefuseMessages.cpp - What no query over bits can express -----------===//

#include "unrealc/Support/Text.h"
#include "unrealc/Transforms/ArchitecturePasses.h"
#include <llvm/ADT/StringSet.h>

namespace unrealc {

Error refuseMessages(const Architecture &Arch) {
  if (!Arch.hasMessages())
    return Error::success();
  llvm::StringSet<> Messages;
  for (const Signal &S : Arch.Signals)
    if (S.Type == MessageType && S.Kind == SignalKind::Output)
      Messages.insert(S.Name);
  Architecture Relevant = Arch;
  partition(Relevant);
  prune(Relevant);
  for (const Signal &S : Relevant.Signals)
    if (Messages.contains(S.Name))
      return makeError(
          "'" + printable(S.Name) +
          "' is a message, which this query cannot express; give "
          "it a finite type, such as 'bool' or '0..3', or use the "
          "search (no -solver or -emit), which covers every width");
  return Error::success();
}

} // namespace unrealc
