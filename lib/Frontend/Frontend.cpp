//===- Frontend.cpp - From a file to the architecture IR ------------------===//

#include "unrealc/Frontend/Frontend.h"

#include "Bosy/Bosy.h"
#include "Cle/Lowering.h"
#include "Cle/Parser.h"
#include "Cle/Resolver.h"
#include "Tlsf/Tlsf.h"
#include "unrealc/Support/Limits.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

namespace unrealc {

/// Some editors break a line at these, so what follows looks like code.
static void warnOfFalseLineEnds(Diagnostics &Diags, const SourceFile &File,
                                uint32_t Base) {
  for (StringRef Line : llvm::split(File.text(), '\n')) {
    StringRef Comment = Line.split("//").second.rtrim();
    for (StringRef Mark : {"\v", "\f", "\u0085", "\u2028", "\u2029"}) {
      StringRef Rest = Comment.split(Mark).second;
      if (Rest.empty())
        continue;
      uint32_t End = Base + (Rest.begin() - File.text().begin());
      Diags.warning(
          {End - static_cast<uint32_t>(Mark.size()), End},
          "'" + Mark +
              "' does not end a line, so a '//' comment goes on past it");
    }
  }
}

static bool isWithinLimit(Diagnostics &Diags, const SourceFile &File,
                          uint32_t Base) {
  if (File.text().size() > limits::SpecificationBytes)
    Diags.giveUp({Base, Base},
                 Twine(Base == 0 ? "the specification" : "this file") +
                     " is larger than the limit of " +
                     Twine(limits::SpecificationBytes >> 20) + " MiB");
  return File.text().size() <= limits::SpecificationBytes;
}

static bool parseBehaviourFiles(Diagnostics &Diags,
                                const FrontendOptions &Options,
                                cle::Module &M) {
  return llvm::all_of(Options.Behaviours, [&](const auto &File) {
    uint32_t Base = Diags.addFile(File);
    if (!isWithinLimit(Diags, *File, Base))
      return false;
    warnOfFalseLineEnds(Diags, *File, Base);
    return cle::parseBehaviours(Diags, Base, M);
  });
}

/// Runs \p Step with a budget of its own, unless there has been an error.
static void lower(Diagnostics &Diags, const cle::Module &M, Architecture &Arch,
                  function_ref<void(const cle::Lowering &)> Step) {
  if (Diags.hasErrors())
    return;
  Budget Work(Diags);
  cle::Evaluator Eval(Diags, Work, M);
  Step({Diags, M, Arch, Work, Eval});
}

static void recordParameters(const cle::Lowering &L) {
  for (const cle::ParameterDecl &Decl : L.M.Parameters)
    if (int64_t Value = 0; L.Eval.evaluate(*Decl.Value, Value))
      L.Arch.Parameters.push_back({Decl.Name.Text.str(), Value});
}

static void readCle(Diagnostics &Diags, const FrontendOptions &Options,
                    Architecture &Arch) {
  cle::Module M;
  if (!cle::parse(Diags, M) || !parseBehaviourFiles(Diags, Options, M) ||
      !cle::resolve(Diags, M, Options.Parameters))
    return;
  lower(Diags, M, Arch,
        M.Conclusion ? cle::lowerFormulaForm : cle::lowerSystemForm);
  lower(Diags, M, Arch,
        [&](auto &L) { cle::applyBehaviours(L, Options.Limit); });
  lower(Diags, M, Arch, recordParameters);
}

/// For a format that has no `implement`, and whose parameters those cannot use.
template <auto Read>
static void readForeign(Diagnostics &Diags, const FrontendOptions &Options,
                        Architecture &Arch) {
  Read(Diags, Options, Arch);
  if (Diags.hasErrors() || Options.Behaviours.empty())
    return;
  cle::Module M;
  llvm::StringSet<> Stems;
  for (const Signal &S : Arch.Signals)
    if (auto [Stem, IsNew] = Stems.insert(StringRef(S.Name).split('[').first);
        IsNew)
      M.Families.push_back({Stem->first(), S.Range});
  if (parseBehaviourFiles(Diags, Options, M) && cle::resolve(Diags, M, {}))
    lower(Diags, M, Arch,
          [&](auto &L) { cle::applyBehaviours(L, Options.Limit); });
}

std::string spellInBehaviour(StringRef Stem) {
  return cle::isPlainName(Stem) ? Stem.str() : ("`" + Stem + "`").str();
}

ArrayRef<InputFormat> inputFormats() {
  static const InputFormat Formats[] = {
      {"cle", "Our own language (the default)", "", readCle},
      {"tlsf", "TLSF 1.1", "SEMANTICS", readForeign<tlsf::read>},
      {"bosy", "The JSON of BoSy", "\"guarantees\"", readForeign<bosy::read>},
  };
  return Formats;
}

const InputFormat &formatOf(const SourceFile &File,
                            const FrontendOptions &Options) {
  if (Options.Format)
    return *Options.Format;
  StringRef Extension = llvm::sys::path::extension(File.name()).substr(1);
  if (Extension.equals_insensitive("json"))
    Extension = "bosy";
  for (const InputFormat &Format : inputFormats())
    if (Extension.equals_insensitive(Format.Name))
      return Format;
  return inputFormats().front();
}

/// For a file that could not be read as \p Tried.
static void suggestFormat(Diagnostics &Diags, const InputFormat &Tried) {
  auto Resembles = [&](const InputFormat &Format) {
    return !Format.Telltale.empty() &&
           Diags.file()->text().contains(Format.Telltale);
  };
  const InputFormat *Likely = llvm::find_if(inputFormats(), Resembles);
  if (Likely != inputFormats().end() && !Resembles(Tried))
    Diags.warning({}, "the text was read as " + Tried.Name +
                          ", but looks like " + Likely->Name + "; try -x " +
                          Likely->Name);
}

std::optional<Architecture> readSpecification(Diagnostics &Diags,
                                              const FrontendOptions &Options) {
  if (!isWithinLimit(Diags, *Diags.file(), 0))
    return std::nullopt;
  warnOfFalseLineEnds(Diags, *Diags.file(), 0);
  const InputFormat &Format = formatOf(*Diags.file(), Options);
  Architecture Arch;
  Arch.Source = Diags.file();
  Format.Read(Diags, Options, Arch);
  if (Diags.hasErrors()) {
    suggestFormat(Diags, Format);
    return std::nullopt;
  }
  if (Error Broken = verify(Arch))
    llvm::report_fatal_error("the front end made invalid IR: " +
                             Twine(toString(std::move(Broken))));
  return Arch;
}

} // namespace unrealc
