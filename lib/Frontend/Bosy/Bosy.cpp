//===- Bosy.cpp - The front end for BoSy files ----------------------------===//

#include "Bosy/Bosy.h"

#include "Bosy/Stages.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc::bosy {

static bool isName(StringRef Text) {
  return !Text.empty() && Text.size() <= limits::NameLength && Text[0] >= 'a' &&
         Text[0] <= 'z' && llvm::all_of(Text, [](char C) {
           return llvm::isAlnum(C) || C == '_';
         });
}

static void declareSignals(Diagnostics &Diags, Budget &Work,
                           const Document &File, Architecture &Arch) {
  llvm::StringMap<SourceRange> Declared;
  auto Declare = [&](const String &Name, SignalKind Kind) {
    if (!isName(Name.Text))
      return Diags.error(Name.range(),
                         "a name is a lower-case letter, then up to " +
                             Twine(limits::NameLength - 1) +
                             " letters, digits or '_'");
    if (llvm::is_contained(
            ArrayRef<StringRef>{"true", "false", "forall", "exists"},
            Name.Text))
      return Diags.error(Name.range(),
                         "'" + Name.Text + "' is a reserved word");
    if (auto [First, IsNew] = Declared.try_emplace(Name.Text, Name.range());
        !IsNew) {
      Diags.error(Name.range(), "'" + Name.Text + "' is declared twice");
      return Diags.note(First->second, "it is also declared here");
    }
    if (Work.allowsSignals(Arch.Signals.size() + 1, Name.range()))
      Arch.addSignal(Name.Text, Kind, Name.range());
  };
  for (const String &Name : File.Inputs)
    Declare(Name, SignalKind::Input);
  for (const String &Name : File.Outputs)
    Declare(Name, SignalKind::Output);
}

static Terms readConjuncts(SentenceReader &Reader, ArrayRef<String> Sources) {
  Terms Conjuncts;
  for (const String &Source : Sources)
    if (auto Parsed = Reader.read(Source, SentenceReader::Ltl))
      llvm::append_range(Conjuncts, flatten(Op::And, *Parsed->Body));
  return Conjuncts;
}

static std::string describeSemantics(const Document &File,
                                     const Architecture &Arch) {
  if (!File.Mealy)
    return "read as Moore";
  if (llvm::all_of(Arch.Processes, [](const Process &P) { return P.Mealy; }))
    return "read as Mealy";
  return "read as Mealy, but as Moore where a hyper formula says so";
}

void read(Diagnostics &Diags, const FrontendOptions &Options,
          Architecture &Arch) {
  std::optional<Document> File = readDocument(Diags);
  if (!File)
    return;
  for (const Parameter &P : Options.Parameters)
    Diags.error({},
                "-D names '" + P.Name + "', but a BoSy file has no parameters");
  Budget Work(Diags);
  declareSignals(Diags, Work, *File, Arch);
  // With a declaration missing, each use of it would be a further error.
  if (Diags.hasErrors())
    return;
  SentenceReader Reader(Diags, Work, Arch);
  Terms Assumptions = readConjuncts(Reader, File->Assumptions);
  Terms Guarantees = readConjuncts(Reader, File->Guarantees);
  addProcesses(Diags, Work, *File, Reader, Arch);
  if (!Diags.hasErrors())
    addScenarios(Diags, Work, Assumptions, Guarantees, File->GuaranteesKey,
                 Arch);
  Arch.Semantics = describeSemantics(*File, Arch);
}

} // namespace unrealc::bosy
