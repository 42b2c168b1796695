//===- calls.cpp - Each call of the library, used well and badly ----------===//

#include <unrealc/Unrealc.h>

#include <iostream>

using namespace unrealc::api;

template <typename T> static void showFailure(const Result<T> &Outcome) {
  std::cout << (Outcome ? "succeeded\n" : "failed: ") << Outcome.Messages;
}

static void showCheck(const Specification &Spec, const std::string &Proof) {
  Validation Checked = *check(Spec, Proof);
  std::cout << (Checked.IsValid ? "valid" : "invalid: ") << Checked.Reason
            << '\n';
}

int main(int, char **Argv) {
  Specification Three = *load(Argv[1]);
  Specification Loyal = *load(Argv[1], {{{"f", 0}}, "cle"});
  Solution Refuted = *solve(Three), Met = *solve(Loyal);
  std::cout << Refuted.Json << Met.Text << "answers "
            << (Refuted.Answer == Verdict::Unrealizable)
            << (Met.Answer == Verdict::Realizable) << Met.Certificate.empty()
            << (solve(Three, {60, 1})->Answer == Verdict::Unknown) << '\n';
  showCheck(Three, Refuted.Certificate);
  showCheck(Loyal, Refuted.Certificate);
  showCheck(Three, "{");

  showFailure(load("missing.cle"));
  showFailure(load(Argv[1], {{}, "pdf"}));
  showFailure(loadText("typo.cle", "exists {a} |> x.\nG (x = = a)\n"));
  showFailure(solve(Three, {0}));
  showFailure(solve(Three, {60, {}, 0}));
  showFailure(emit(Three, "qdimac"));
  showFailure(emit(Three, "qcir", {0}));

  const std::string Echo =
      "input x; process p { reads x; writes y; } guarantee G (x <-> X y);";
  NamedText Right{"right.cle", "implement p { next y = x; }"};
  NamedText Wrong{"wrong.cle", "implement p { next y = !x; }"};
  Specification Open = *loadText("echo.cle", Echo);
  std::cout << "protocols " << checkProtocol(Open, Right)->IsValid
            << checkProtocol(Open, Wrong)->IsValid << '\n'
            << checkProtocol(Open, Wrong)->Text
            << solve(*loadText("echo.cle", Echo, {{}, "", {}, {Wrong}}))->Text;
  showFailure(load(Argv[1], {{}, "", {"absent.cle"}}));

  Solution Built = *solve(Open);
  std::cout << "found "
            << checkProtocol(Open, {"found.cle", Built.Protocol})->IsValid
            << checkProtocol(Open, {"found.aag", Built.Circuit})->IsValid
            << (Refuted.Protocol + Refuted.Circuit).empty() << '\n';

  std::cerr << *emit(Three, "qdimacs", {4, 3});
}
