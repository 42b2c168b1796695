// Makes each kind of call under each cap, in MB, and then again without one.

#include <unrealc/Unrealc.h>

#include <cstdio>
#include <fstream>
#include <sstream>
#include <sys/resource.h>

using namespace unrealc::api;

static void setCap(rlim_t Bytes) {
  rlimit Limit;
  getrlimit(RLIMIT_AS, &Limit);
  Limit.rlim_cur = Bytes < Limit.rlim_max ? Bytes : Limit.rlim_max;
  setrlimit(RLIMIT_AS, &Limit);
}

template <typename T> static const char *failure(const Result<T> &Failed) {
  bool IsStarved = Failed.Messages.find("memory") != std::string::npos ||
                   Failed.Messages.find("undecided") != std::string::npos;
  return IsStarved ? "starved" : "WRONG";
}

static const char *decide(const std::string &Path, const LoadOptions &Options,
                          Verdict Right) {
  auto Spec = load(Path, Options);
  if (!Spec)
    return failure(Spec);
  auto Found = solve(*Spec);
  if (!Found)
    return failure(Found);
  if (Found->Answer != Right)
    return Found->Answer == Verdict::Unknown ? "starved" : "WRONG";
  if (Right != Verdict::Unrealizable)
    return "right";
  auto Checked = check(*Spec, Found->Certificate);
  return !Checked ? failure(Checked) : Checked->IsValid ? "right" : "WRONG";
}

static const char *judge(const std::string &Path, const NamedText &Protocol) {
  auto Spec = load(Path, {{{"n", 5}, {"f", 2}}, ""});
  if (!Spec)
    return failure(Spec);
  auto Checked = checkProtocol(*Spec, Protocol);
  return !Checked ? failure(Checked) : Checked->IsValid ? "right" : "WRONG";
}

int main(int Argc, char **Argv) {
  std::string Examples = Argv[1];
  std::stringstream Text;
  Text << std::ifstream(Examples + "/protocols/majority.protocol.cle").rdbuf();
  NamedText Protocol{"majority.cle", Text.str()};
  std::string Refuted = Examples + "/byzantine.cle",
              Realized = Examples + "/always_on.cle",
              Given = Examples + "/failover.cle";
  for (int I = 2; I <= Argc; ++I) {
    setCap(I < Argc ? std::stoul(Argv[I]) << 20 : RLIM_INFINITY);
    std::printf("%s: %s %s %s\n", I < Argc ? Argv[I] : "none",
                decide(Refuted, {}, Verdict::Unrealizable),
                decide(Realized, {}, Verdict::Realizable),
                judge(Given, Protocol));
  }
}
