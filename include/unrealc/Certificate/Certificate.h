//===- Certificate.h - Counterexamples as JSON ------------------*- C++ -*-===//

#ifndef UNREALC_CERTIFICATE_CERTIFICATE_H
#define UNREALC_CERTIFICATE_CERTIFICATE_H

#include "unrealc/IR/Invariant.h"
#include "unrealc/IR/Proof.h"

#include "llvm/Support/JSON.h"

namespace unrealc {

/// The `runs` array of a certificate.
llvm::json::Array runsToJson(const Architecture &Arch,
                             const Counterexample &Proof);

/// The `machine` array of an infinite certificate: by state, its transitions.
llvm::json::Array machineToJson(const Architecture &Arch,
                                const Counterexample &Proof);

/// The keys of an induction's certificate that follow `kind`.
void writeInduction(const Architecture &Arch, const Induction &Proof,
                    llvm::json::OStream &Out);

/// The same of a strategy's.
void writeStrategy(const Architecture &Arch, const Counterplay &Play,
                   llvm::json::OStream &Out);

void writeCertificate(const Architecture &Arch, const Proof &Claim,
                      raw_ostream &OS);

/// Resolves the names in \p Text against \p Arch. It checks only the form.
Expected<Proof> readCertificate(const Architecture &Arch, StringRef Text);

// The same for the certificate of a protocol.
void writeCertificate(const Architecture &Arch, const Assurance &Claim,
                      raw_ostream &OS);
bool isAssurance(StringRef Text);
Expected<Assurance> readAssurance(const Architecture &Arch, StringRef Text);

} // namespace unrealc

#endif // UNREALC_CERTIFICATE_CERTIFICATE_H
