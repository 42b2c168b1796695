//===- Names.cpp - How printed IR spells things ---------------------------===//

#include "Names.h"

#include "llvm/ADT/StringExtras.h"

namespace unrealc {

bool startsWord(char C) { return llvm::isAlnum(C) || C == '_'; }

bool continuesWord(char C) {
  return startsWord(C) || C == '[' || C == ']' || C == '.';
}

std::optional<Op> operatorSpelt(StringRef Text) {
  return fromSpelling(Text.split('[').first, Op::Release);
}

std::string spellName(StringRef Name) {
  if (!Name.empty() && startsWord(Name.front()) &&
      llvm::all_of(Name, continuesWord) && !operatorSpelt(Name))
    return Name.str();
  std::string Quoted = "\"";
  llvm::raw_string_ostream OS(Quoted);
  llvm::printEscapedString(Name, OS);
  return Quoted + '"';
}

std::string spellVariable(const QbfVariable &Var) {
  std::string Text = spellName(Var.Signal);
  if (!Var.Run.empty())
    Text += "@" + spellName(Var.Run);
  if (Var.Step)
    Text += "#" + std::to_string(*Var.Step);
  return Text;
}

StringRef spelling(Op Kind) {
  switch (Kind) {
  case Op::False:
    return "false";
  case Op::True:
    return "true";
  case Op::Var:
    return "";
  case Op::Not:
    return "!";
  case Op::And:
    return "&";
  case Op::Or:
    return "|";
  case Op::Implies:
    return "->";
  case Op::Iff:
    return "<->";
  case Op::Next:
    return "X";
  case Op::Previous:
    return "Y";
  case Op::Eventually:
    return "F";
  case Op::Always:
    return "G";
  case Op::Until:
    return "U";
  case Op::WeakUntil:
    return "W";
  case Op::Release:
    return "R";
  }
  llvm_unreachable("unknown operator");
}

std::string prefixSpelling(Formula F) {
  std::string Text = spelling(F.op()).str();
  if (F.payload() > 1)
    Text += "[" + std::to_string(F.offset()) + "]";
  return F.is(Op::Not) ? Text : Text + " ";
}

StringRef spelling(Quantifier Kind) {
  return Kind == Quantifier::Exists ? "exists" : "forall";
}

StringRef spelling(SignalKind Kind) {
  switch (Kind) {
  case SignalKind::Input:
    return "input";
  case SignalKind::Output:
    return "output";
  case SignalKind::Link:
    return "link";
  case SignalKind::Control:
    return "fault";
  case SignalKind::Selector:
    return "selector";
  case SignalKind::Defined:
    return "defined";
  }
  llvm_unreachable("unknown signal kind");
}

} // namespace unrealc
