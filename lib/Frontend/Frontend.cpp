//===- Frontend.cpp - From a file to the architecture IR ------------------===//

#include "unrealc/Frontend/Frontend.h"

#include "Cle/FormulaForm.h"
#include "Cle/Parser.h"
#include "Cle/Resolver.h"
#include "Cle/SystemForm.h"
#include "unrealc/Support/Limits.h"

namespace unrealc {

std::optional<Architecture> readSpecification(Diagnostics &Diags,
                                              const FrontendOptions &Options) {
  if (Diags.file()->text().size() > limits::SpecificationBytes) {
    Diags.error({0, 0}, "the specification is larger than the limit of " +
                            Twine(limits::SpecificationBytes >> 20) + " MiB");
    return std::nullopt;
  }
  cle::Module M;
  if (!cle::parse(Diags, M) || !cle::resolve(Diags, M, Options.Parameters))
    return std::nullopt;
  return M.Conclusion ? cle::lowerFormulaForm(Diags, M)
                      : cle::lowerSystemForm(Diags, M);
}

} // namespace unrealc
