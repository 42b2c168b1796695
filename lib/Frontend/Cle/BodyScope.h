//===- BodyScope.h - What the names in an implement mean --------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_BODYSCOPE_H
#define UNREALC_LIB_FRONTEND_CLE_BODYSCOPE_H

#include "Cle/Expander.h"
#include "llvm/ADT/StringMap.h"

namespace unrealc::cle {

/// What one process may name: first bits of words, by the user's names.
struct Ports {
  Ports(const Architecture &Arch, const Process &P);

  llvm::StringMap<SignalId> Reads, Outputs, Variables;
};

/// Expands the right-hand sides of one `implement` at a time.
class BodyScope : Lowering {
public:
  explicit BodyScope(const Lowering &L);

  /// Turns to the statement \p Implement of \p P, and expands its `let`s.
  void enter(const Statement &Implement, const Process &P, const Ports &Named);
  /// The value right of the `=` of \p S.
  Term valueOf(const Statement &S);
  Expander &formulas() { return Formulas; }

private:
  struct Let {
    enum Progress : uint8_t { New, Waiting, Done };
    const Statement *Source;
    std::vector<int64_t> Frame;
    Progress State = New;
    Term Value = {};
  };

  void declareLet(const Statement &S);
  void expandLet(Let &First);
  Term useLet(const Expr &E, StringRef Name, Let &Used);
  Term read(const Expr &E, ArrayRef<int64_t> Index);
  /// These give NoIndex after an error.
  SignalId findSignal(const Expr &E, const std::string &Name);
  SignalId findFault(const Expr &Atom);
  SignalId admit(const Expr &E, const std::string &Name, SignalId Id);
  std::string whyHidden(const Expr &E, const std::string &Name) const;
  /// Reports an error, and where the macro that has it was used.
  SignalId refuse(const Expr &E, const Twine &Message);

  Expander Formulas;
  const Process *Owner = nullptr;
  const Ports *Visible = nullptr;
  const Statement *Current = nullptr;
  llvm::StringMap<Let> Lets;
  /// In source order.
  std::vector<Let *> Declared;
  /// Those to expand, from the back.
  std::vector<Let *> Needed;
};

} // namespace unrealc::cle

#endif
