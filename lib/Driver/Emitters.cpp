//===- Emitters.cpp - The table of output formats -------------------------===//

#include "unrealc/Driver/Emitters.h"
#include "unrealc/Target/Formats.h"

using namespace unrealc;

template <typename IR, void (*Emit)(const IR &, raw_ostream &)>
static void printAs(const Module &M, raw_ostream &OS) {
  Emit(std::get<IR>(M), OS);
}

template <void (*Emit)(Monitor, raw_ostream &)>
static void printLoop(const Module &M, raw_ostream &OS) {
  Emit(llvm::cantFail(monitorOf(std::get<Architecture>(M))), OS);
}

static Error checkLoop(const Module &M) {
  return monitorOf(std::get<Architecture>(M)).takeError();
}

ArrayRef<Emitter> unrealc::emitters() {
  static const Emitter Table[] = {
      {"arch", "The architecture IR, from the front end", Stage::Source,
       printModule},
      {"dot", "A Graphviz picture of the architecture", Stage::Source,
       printAs<Architecture, emitDot>},
      {"cle", "The same problem in formula form", Stage::Source,
       printAs<Architecture, emitCle>,
       [](const Module &M) {
         return checkFitsFormulaForm(std::get<Architecture>(M));
       }},
      {"qptl-ir", "The QPTL IR", Stage::Qptl, printModule},
      {"qptl", "A QPTL formula for GOAL", Stage::Qptl,
       printAs<QptlQuery, emitGoal>,
       [](const Module &M) { return checkFitsGoal(std::get<QptlQuery>(M)); }},
      {"qbf", "The QBF IR", Stage::Qbf, printModule},
      {"qdimacs", "A QBF as clauses", Stage::Cnf, printModule},
      {"qcir", "A QBF as a circuit", Stage::Qbf, printAs<Qbf, emitQcir>},
      {"smtlib", "An SMT query over uninterpreted functions", Stage::Source,
       nullptr, nullptr, toSmtLib},
      {"s1s", "The S1S IR", Stage::S1s, printModule},
      {"ws1s", "The WS1S IR", Stage::Ws1s, printModule},
      {"mona", "A WS1S formula for MONA", Stage::Ws1s,
       printAs<S1sQuery, emitMona>,
       [](const Module &M) { return checkMonaLimits(std::get<S1sQuery>(M)); }},
      {"aiger", "The closed loop of a given protocol, for ABC", Stage::Source,
       printLoop<emitBadState>, checkLoop},
      {"promela", "The closed loop of a given protocol, for SPIN",
       Stage::Source, printLoop<emitPromela>, checkLoop},
  };
  return Table;
}
