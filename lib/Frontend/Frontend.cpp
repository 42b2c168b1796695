//===- Frontend.cpp - From a file to the architecture IR ------------------===//

#include "unrealc/Frontend/Frontend.h"

#include "Bosy/Bosy.h"
#include "Cle/FormulaForm.h"
#include "Cle/Parser.h"
#include "Cle/Resolver.h"
#include "Cle/SystemForm.h"
#include "Tlsf/Tlsf.h"
#include "unrealc/Support/Limits.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

namespace unrealc {

static std::optional<Architecture> readCle(Diagnostics &Diags,
                                           const FrontendOptions &Options) {
  cle::Module M;
  if (!cle::parse(Diags, M) || !cle::resolve(Diags, M, Options.Parameters))
    return std::nullopt;
  return M.Conclusion ? cle::lowerFormulaForm(Diags, M)
                      : cle::lowerSystemForm(Diags, M);
}

ArrayRef<InputFormat> inputFormats() {
  static const InputFormat Formats[] = {
      {"cle", "Our own language (the default)", "", readCle},
      {"tlsf", "TLSF 1.1", "SEMANTICS", tlsf::read},
      {"bosy", "The JSON of BoSy", "\"guarantees\"", bosy::read},
  };
  return Formats;
}

static const InputFormat *formatByExtension(StringRef Path) {
  StringRef Extension = llvm::sys::path::extension(Path).substr(1);
  for (const InputFormat &Format : inputFormats())
    if (Extension.equals_insensitive(Format.Name))
      return &Format;
  return nullptr;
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

/// Some editors break a line at these, so what follows looks like code.
static void warnOfFalseLineEnds(Diagnostics &Diags) {
  const SourceFile &File = *Diags.file();
  for (StringRef Line : llvm::split(File.text(), '\n')) {
    StringRef Comment = Line.split("//").second.rtrim();
    for (StringRef Mark : {"\v", "\f", "\u0085", "\u2028", "\u2029"}) {
      StringRef Rest = Comment.split(Mark).second;
      if (Rest.empty())
        continue;
      uint32_t End = Rest.begin() - File.text().begin();
      Diags.warning(
          {End - static_cast<uint32_t>(Mark.size()), End},
          "'" + Mark +
              "' does not end a line, so a '//' comment goes on past it");
    }
  }
}

std::optional<Architecture> readSpecification(Diagnostics &Diags,
                                              const FrontendOptions &Options) {
  if (Diags.file()->text().size() > limits::SpecificationBytes) {
    Diags.error({0, 0}, "the specification is larger than the limit of " +
                            Twine(limits::SpecificationBytes >> 20) + " MiB");
    return std::nullopt;
  }
  warnOfFalseLineEnds(Diags);
  const InputFormat *Format =
      Options.Format ? Options.Format : formatByExtension(Diags.file()->name());
  if (!Format)
    Format = &inputFormats().front();
  std::optional<Architecture> Arch = Format->Read(Diags, Options);
  if (!Arch)
    suggestFormat(Diags, *Format);
  else if (Error Broken = verify(*Arch))
    llvm::report_fatal_error("the front end made invalid IR: " +
                             Twine(toString(std::move(Broken))));
  return Arch;
}

} // namespace unrealc
