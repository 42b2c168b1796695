//===- Typing.h - The names and types in expressions ------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_TYPING_H
#define UNREALC_LIB_FRONTEND_CLE_TYPING_H

#include "Cle/Binders.h"

#include "llvm/ADT/DenseSet.h"

namespace unrealc::cle {

/// Integers and conditions are known at compile time. A Term is any value of a
/// run, a formula too; only expansion knows the types of signals.
enum class Type : uint8_t { Integer, Condition, Formula, Term };

/// Gives each name in an expression its meaning, and checks its type.
class Typing {
public:
  Typing(Diagnostics &Diags, Module &M, const Names &Global)
      : Locals(Diags), Diags(Diags), M(M), Global(Global),
        Heights(M.Macros.size()) {}

  void check(Expr &E, Type Wanted);
  /// A name with one value for each index.
  void label(Expr &Name);
  void list(std::vector<Item> &Items);
  /// Does nothing if that macro has been used already.
  void macro(unsigned Index);

  /// Calls \p Leaf for all of \p Nodes but groups, in both arms of each `if`.
  template <typename Node, typename Fn>
  void controlled(std::vector<Node> &Nodes, const Fn &Leaf) {
    for (Node &N : Nodes)
      within(N.Loop, [&] {
        if (!N.IsGroup)
          return Leaf(N);
        if (N.If)
          check(*N.If, Type::Condition);
        if (!Locals.reach(1, N.Range))
          return;
        Locals.descend();
        controlled(N.Then, Leaf);
        controlled(N.Else, Leaf);
      });
  }

  Binders Locals;
  /// The names of each `var` of the module.
  NameTable Variables;
  /// In an `implement`: those of its own `var`s and `let`s.
  const NameTable *Own = nullptr;

private:
  void within(Binder &B, function_ref<void()> Body);
  void valueType(Expr &E);
  bool isInteger(StringRef Name) const;
  bool becomesSignal(Expr &E);
  bool becomesReceived(Expr &E);
  void countedItem(Expr &E);
  void indexRanges(Expr &Name);
  void count(Expr &E);
  bool becomesExtremum(Expr &E);
  void target(Expr &Atom);
  void correct(Expr &E);
  void call(Expr &E, unsigned Index);
  void enumerator(Expr &E);
  void formulaName(Expr &E, Type Wanted);
  void integerName(Expr &E);
  void operands(Expr &E, Type Wanted);
  void integerOrInterval(Expr &E);
  void temporal(Expr &E, Type Wanted);
  void choice(Expr &E, Type Logical, Type Wanted);
  bool expect(const Expr &E, Type Wanted, Type Found);

  Diagnostics &Diags;
  Module &M;
  const Names &Global;
  llvm::DenseSet<unsigned> Started;
  /// By macro, once it is resolved: how many levels a call adds.
  std::vector<std::optional<unsigned>> Heights;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_TYPING_H
