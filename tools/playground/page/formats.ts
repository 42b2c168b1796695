// The formats of -emit that the page offers.

export interface Format {
  label: string;
  purpose: string;
  extension: string;
  flags: string[];
  /** Which of -depth and -paths it takes. */
  bounds: ("depth" | "paths")[];
}

const format = (label: string, purpose: string, extension: string, flags: string,
                ...bounds: Format["bounds"]): Format =>
  ({ label, purpose, extension, flags: flags.split(" "), bounds });

/** Those that passes lead to. */
export const QUERIES = [
  format("QDIMACS", "A QBF as clauses, for DepQBF", "qdimacs", "-emit=qdimacs", "depth", "paths"),
  format("QDIMACS, guided", "The same, on the runs of the search's proof", "guided.qdimacs",
         "-emit=qdimacs -guided"),
  format("QCIR", "A QBF as a circuit", "qcir", "-emit=qcir", "depth", "paths"),
  format("SMT-LIB", "For Z3 or cvc5; unsat is the proof", "smt2", "-emit=smtlib", "depth"),
  format("MONA", "A WS1S formula", "mona", "-emit=mona", "paths"),
  format("GOAL", "A QPTL formula, over infinite runs", "qptl", "-emit=qptl", "paths"),
];

export const MODELS = [
  format("AIGER model", "The closed loop of a given protocol, for ABC", "aig", "-emit=aiger"),
  format("Promela model", "The same, for SPIN", "pml", "-emit=promela"),
  format("Graphviz", "A picture of the architecture", "dot", "-emit=dot"),
];
