//===- Sequence.h - Statements or items under their controls ----*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_SEQUENCE_H
#define UNREALC_LIB_FRONTEND_CLE_SEQUENCE_H

#include "Cle/ExprBuilder.h"
#include "unrealc/Support/Limits.h"

namespace unrealc::cle {

/// Nests a run of statements or list items, which the grammar keeps flat, under
/// their `for`s and `if`s. An `else` goes to the nearest `if`.
template <typename Node> class Sequence {
public:
  /// \p Outer groups lie around it.
  Sequence(Diagnostics &Diags, const SyntaxReader &Reader, ExprBuilder &Exprs,
           unsigned Outer)
      : Diags(Diags), Reader(Reader), Exprs(Exprs), Outer(Outer) {}

  /// Makes room for the next node, which comes after \p Else, if that is not
  /// null, and \p Controls. Returns null after an error.
  Node *add(antlr4::Token *Else, ArrayRef<P::ControlContext *> Controls) {
    if (TooDeep)
      return nullptr;
    std::vector<Node> *Into = &Nodes;
    Depth = Outer;
    if (!Else) {
      Open.clear();
    } else if (Open.empty()) {
      Diags.error(Reader.range(Else), "this 'else' has no 'if'");
    } else {
      Into = &Open.back().first->Else;
      Depth = Open.pop_back_val().second;
    }
    Node *Next = &Into->emplace_back();
    for (P::ControlContext *Control : Controls) {
      if (auto *Bound = Control->binder()) {
        Exprs.appendBinder(Bound, Next->Loop);
        continue;
      }
      Next->IsGroup = true;
      Next->If = Exprs.expr(Control->condition()->expr());
      Next->Range = Reader.range(Control);
      if (!descend(Next->Range))
        return nullptr;
      Open.emplace_back(Next, Depth);
      Next = &Next->Then.emplace_back();
    }
    return Next;
  }

  /// As add(), for item \p Index of a list that has \p Separators.
  Node *addListed(ArrayRef<antlr4::Token *> Separators, size_t Index,
                  ArrayRef<P::ControlContext *> Controls) {
    bool IsElse = Index != 0 && Separators[Index - 1]->getType() == P::ELSE;
    return add(IsElse ? Separators[Index - 1] : nullptr, Controls);
  }

  /// Something that is no node comes next, so no `else` can follow.
  void interrupt() { Open.clear(); }

  /// Goes into the group at \p Range. Returns false after an error.
  bool descend(SourceRange Range) {
    TooDeep = ++Depth > limits::Nesting;
    if (TooDeep)
      Diags.giveUp(Range, "conditions and blocks are nested more than " +
                              Twine(limits::Nesting) + " deep");
    return !TooDeep;
  }

  /// How many groups lie around the last node.
  unsigned depth() const { return Depth; }
  std::vector<Node> take() { return std::move(Nodes); }

private:
  Diagnostics &Diags;
  const SyntaxReader &Reader;
  ExprBuilder &Exprs;
  unsigned Outer, Depth = 0;
  bool TooDeep = false;
  std::vector<Node> Nodes;
  /// The `if`s that can still take an `else`, and the depth inside each.
  SmallVector<std::pair<Node *, unsigned>, 4> Open;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_SEQUENCE_H
