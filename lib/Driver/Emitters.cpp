//===- Emitters.cpp - The table of output formats -------------------------===//

#include "unrealc/Driver/Emitters.h"
#include "unrealc/Target/Qcir.h"

using namespace unrealc;

template <typename IR, void (*Emit)(const IR &, raw_ostream &)>
static void printAs(const Module &M, raw_ostream &OS) {
  Emit(std::get<IR>(M), OS);
}

ArrayRef<Emitter> unrealc::emitters() {
  static const Emitter Table[] = {
      {"arch", "The architecture IR, from the front end", Stage::Source,
       printModule},
      {"qptl-ir", "The QPTL IR", Stage::Qptl, printModule},
      {"qbf", "The QBF IR", Stage::Qbf, printModule},
      {"qdimacs", "A QBF as clauses", Stage::Cnf, printModule},
      {"qcir", "A QBF as a circuit", Stage::Qbf, printAs<Qbf, emitQcir>},
  };
  return Table;
}
