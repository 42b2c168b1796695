#include <iostream>
#include <unrealc/Unrealc.h>

int main(int Argc, char **Argv) {
  using namespace unrealc::api;
  Result<Specification> Spec = load(Argc > 1 ? Argv[1] : "-");
  Result<Solution> Found = Spec ? solve(*Spec) : Result<Solution>();
  std::cerr << Spec.Messages << Found.Messages;
  std::cout << (Found ? Found->Text : "");
  return Found ? 0 : 1;
}
