//===- Binders.h - The indices that are in scope ----------------*- C++ -*-===//

#ifndef UNREALC_LIB_FRONTEND_CLE_BINDERS_H
#define UNREALC_LIB_FRONTEND_CLE_BINDERS_H

#include "Cle/Names.h"
#include "unrealc/Support/Limits.h"

#include "llvm/Support/SaveAndRestore.h"

namespace unrealc::cle {

/// Gives each index its slot in the frame of a macro, or of all that is outside
/// macros, and keeps track of how deep expansion will go.
class Binders {
public:
  explicit Binders(Diagnostics &Diags) : Diags(Diags) {}

  /// What is bound, and each level descended, lasts as long as this does.
  class Scope {
  public:
    explicit Scope(Binders &In)
        : In(In), Depth(In.Depth),
          Siblings(In.Current.Siblings, In.Current.Live.size()) {}
    ~Scope() {
      while (In.Current.Live.size() != In.Current.Siblings)
        In.unbind();
    }

  private:
    Binders &In;
    llvm::SaveAndRestore<unsigned> Depth, Siblings;
  };

  const NameTable &slots() const { return Current.Slots; }
  unsigned frameSize() const { return Current.Size; }

  /// \p Name may hide an outer index, but none of the same Scope.
  unsigned bind(const Identifier &Name) {
    unsigned Slot = Current.Live.size();
    std::optional<unsigned> Hidden;
    if (auto [Entry, IsNew] = Current.Slots.insert({Name.Text, Slot}); !IsNew)
      Hidden = std::exchange(Entry->second, Slot);
    if (Hidden && *Hidden >= Current.Siblings)
      Diags.error(Name.Range, "index '" + Name.Text + "' is bound twice");
    Current.Live.emplace_back(Name.Text, Hidden);
    Current.Size = std::max(Current.Size, Slot + 1);
    return Slot;
  }

  /// Calls \p Body in the frame of \p Macro, and returns how many levels it
  /// reached.
  unsigned inMacro(MacroDecl &Macro, function_ref<void()> Body) {
    Frame Caller = std::exchange(Current, {});
    llvm::SaveAndRestore<unsigned> Outer(Deepest, Depth);
    for (const Identifier &Formal : Macro.Formals)
      bind(Formal);
    Body();
    Macro.FrameSize = std::exchange(Current, std::move(Caller)).Size;
    return Deepest - Depth;
  }

  void descend() { ++Depth; }

  /// Records that expansion goes \p Levels below the current depth.
  bool reach(unsigned Levels, SourceRange Range) {
    Deepest = std::max(Deepest, Depth + Levels);
    if (Depth + Levels > limits::Nesting && !std::exchange(TooDeep, true))
      Diags.giveUp(Range,
                   "operators, binders and macros are nested more than " +
                       Twine(limits::Nesting) + " deep");
    return !TooDeep && !Diags.isSaturated();
  }

private:
  struct Frame {
    NameTable Slots;
    /// By slot: its name, and the outer slot that it hides, if any.
    std::vector<std::pair<StringRef, std::optional<unsigned>>> Live;
    /// The first slot of the innermost Scope.
    unsigned Siblings = 0;
    unsigned Size = 0;
  };

  void unbind() {
    if (auto [Name, Hidden] = Current.Live.back(); Hidden)
      Current.Slots[Name] = *Hidden;
    else
      Current.Slots.pop_back();
    Current.Live.pop_back();
  }

  Diagnostics &Diags;
  Frame Current;
  unsigned Depth = 0;
  /// The greatest depth reached in the macro that is being resolved.
  unsigned Deepest = 0;
  bool TooDeep = false;
};

} // namespace unrealc::cle

#endif // UNREALC_LIB_FRONTEND_CLE_BINDERS_H
