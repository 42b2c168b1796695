//===- Names.cpp - What a file declares -----------------------------------===//

#include "Cle/Names.h"

#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

namespace unrealc::cle {

std::string suggest(StringRef Name, const NameTable &First,
                    const NameTable &Second) {
  constexpr size_t MostCandidates = 1000;
  std::vector<std::string> Candidates;
  for (const NameTable *Table : {&First, &Second})
    for (const auto &Entry : *Table)
      if (Candidates.size() < MostCandidates)
        Candidates.push_back(Entry.first.str());
  return didYouMean(Name, Candidates);
}

void Names::redefinition(const Identifier &Name, SourceRange Earlier) {
  Diags.error(Name.Range, "'" + Name.Text + "' is already defined");
  Diags.note(Earlier, "the other definition is here");
}

void Names::declareParameter(unsigned Index) {
  const Identifier &Name = M.Parameters[Index].Name;
  if (auto [Entry, IsNew] = Parameters.insert({Name.Text, Index}); !IsNew)
    redefinition(Name, M.Parameters[Entry->second].Name.Range);
}

void Names::applyOverride(const Parameter &Override) {
  if (auto Found = Parameters.find(Override.Name); Found != Parameters.end()) {
    Expr *&Value = M.Parameters[Found->second].Value;
    Value = M.create(ExprKind::Number, Value->Range, Override.Value);
    return;
  }
  Diags.error({}, "-D names '" + Override.Name +
                      "', which is not a parameter of this file" +
                      suggest(Override.Name, Parameters));
  for (const ParameterDecl &Decl :
       llvm::makeArrayRef(M.Parameters).take_front(4))
    Diags.note(Decl.Name.Range, "'" + Decl.Name.Text + "' is a parameter");
}

void Names::declareFamilies(const std::vector<Statement> &Statements) {
  auto Declare = [&](const Item &I) {
    Expr &E = *I.Signal;
    auto [Entry, IsNew] = Families.insert({E.Name, M.Families.size()});
    if (IsNew)
      M.Families.push_back({E.Name, E.Range});
    E.Kind = ExprKind::Signal;
    E.Value = Entry->second;
  };
  forEachLeaf<Statement>(Statements, [&](const Statement &S) {
    forEachLeaf<Item>(S.Reads, Declare);
    forEachLeaf<Item>(S.Writes, Declare);
    declareFamilies(S.Body);
  });
}

void addBodyNames(const std::vector<Statement> &Statements, Statement::Kind Is,
                  NameTable &Into) {
  forEachLeaf<Statement>(Statements, [&](const Statement &S) {
    addBodyNames(S.Body, Is, Into);
    if (S.Is != Is)
      return;
    forEachLeaf<Item>(S.Targets, [&](const Item &I) {
      Into.insert({I.Signal->Name, 0});
    });
    if (S.Label)
      Into.insert({S.Label->Name, 0});
  });
}

void Names::declareTypes() {
  Types.insert({"bool", BoolType});
  Types.insert({"message", MessageType});
  std::vector<SourceRange> Places;
  unsigned Type = FirstEnumeration;
  for (const EnumerationDecl &Decl : M.Enumerations) {
    auto [Earlier, IsNew] = Types.insert({Decl.Name.Text, Type});
    if (Earlier->second < FirstEnumeration)
      Diags.error(Decl.Name.Range, "type '" + Decl.Name.Text +
                                       "' is built in; choose another name");
    else if (!IsNew)
      redefinition(
          Decl.Name,
          M.Enumerations[Earlier->second - FirstEnumeration].Name.Range);
    if (Decl.Enumerators.size() > limits::Values)
      Diags.error(Decl.Name.Range, "type '" + Decl.Name.Text +
                                       "' has more than " +
                                       Twine(limits::Values) + " values");
    for (unsigned Code = 0; Code != Decl.Enumerators.size(); ++Code) {
      const Identifier &Name = Decl.Enumerators[Code];
      if (auto [Entry, IsFirst] = Enumerators.insert({Name.Text, Type});
          !IsFirst) {
        redefinition(Name, Places[Entry - Enumerators.begin()]);
        continue;
      }
      Codes.push_back(Code);
      Places.push_back(Name.Range);
    }
    ++Type;
  }
}

void Names::declareSignalsAndMacros() {
  // Those of a specification in another format.
  for (const Identifier &Family : M.Families)
    Families.insert({Family.Text, Families.size()});
  declareFamilies(M.Statements);
  for (unsigned Index = 0; Index != M.Macros.size(); ++Index) {
    const Identifier &Name = M.Macros[Index].Name;
    if (auto Family = Families.find(Name.Text); Family != Families.end())
      redefinition(Name, M.Families[Family->second].Range);
    else if (auto [Entry, IsNew] = Macros.insert({Name.Text, Index}); !IsNew)
      redefinition(Name, M.Macros[Entry->second].Name.Range);
  }
}

} // namespace unrealc::cle
