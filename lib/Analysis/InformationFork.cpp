//===- InformationFork.cpp - Incomparably informed processes --------------===//
// Two processes form a fork if the environment can get a secret to each, along
// signals that the other does not read (Finkbeiner and Schewe, Uniform
// Distributed Synthesis, LICS 2005). Each scenario is an architecture of its
// own, in which the environment writes the free and the faulty links.
//
// Links that always carry the same value count as one signal. Told apart, two
// readers of one output would seem to keep secrets from each other.

#include "unrealc/Analysis/InformationFork.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/Text.h"

using namespace unrealc;

namespace {
/// Who reads what in one scenario.
class Network {
public:
  Network(const Architecture &Arch, const Scenario &S, uint64_t &Work);

  /// Describes the first fork. Gives up once the work exceeds its limit.
  std::optional<std::string> findFork();

private:
  std::vector<bool> informedBehind(unsigned P, unsigned Q);
  SignalId secretOf(unsigned P, unsigned Other,
                    const std::vector<bool> &Informed) const;

  const Architecture &Arch;
  uint64_t &Work;
  /// The node after all processes.
  unsigned Environment;
  /// By process: each value that it receives, and the signal that brings it.
  std::vector<llvm::MapVector<SignalId, SignalId>> Views;
  /// By node: the values that it sends, each with a reader.
  std::vector<std::vector<std::pair<SignalId, unsigned>>> Sent;
};
} // namespace

Network::Network(const Architecture &Arch, const Scenario &S, uint64_t &Work)
    : Arch(Arch), Work(Work), Environment(Arch.Processes.size()),
      Views(Environment), Sent(Environment + 1) {
  // Only a liar can tell two readers of one output different things.
  std::map<std::vector<SignalId>, SignalId> FirstLink;
  auto ValueOf = [&](SignalId Id) {
    LinkCases Cases = S.casesOf(Id);
    std::vector<SignalId> Key{Cases.back().Copied};
    for (const LinkCase &Case : Cases) {
      if (Case.What == LinkCase::Free)
        return Id;
      llvm::append_range(Key, Case.Guard);
    }
    return Cases.size() == 1 ? Key[0]
                             : FirstLink.try_emplace(Key, Id).first->second;
  };
  for (unsigned P = 0; P < Environment; ++P) {
    Work += 1 + Arch.Processes[P].Reads.size();
    if (Arch.Processes[P].Writes.empty())
      continue;
    for (SignalId Id : Arch.Processes[P].Reads) {
      if (Arch.staysLow(S, Id))
        continue;
      SignalId Value = ValueOf(Id);
      Views[P].insert({Value, Id});
      Sent[std::min(Arch.Signals[Value].Writer, Environment)].emplace_back(
          Value, P);
    }
  }
}

/// By node: whether the environment reaches it on values that neither \p P nor
/// \p Q reads.
std::vector<bool> Network::informedBehind(unsigned P, unsigned Q) {
  std::vector<bool> Informed(Sent.size());
  Informed[Environment] = true;
  SmallVector<unsigned> Pending{Environment};
  while (!Pending.empty())
    for (auto [Value, Reader] : Sent[Pending.pop_back_val()]) {
      ++Work;
      if (Informed[Reader] || Views[P].count(Value) || Views[Q].count(Value))
        continue;
      Informed[Reader] = true;
      Pending.push_back(Reader);
    }
  return Informed;
}

/// A signal from an informed node that \p P reads and \p Other does not.
SignalId Network::secretOf(unsigned P, unsigned Other,
                           const std::vector<bool> &Informed) const {
  for (auto [Value, Id] : Views[P])
    if (Informed[std::min(Arch.Signals[Value].Writer, Environment)] &&
        !Views[Other].count(Value))
      return Id;
  return NoIndex;
}

std::optional<std::string> Network::findFork() {
  auto Learns = [&](unsigned P, SignalId Secret) {
    return "'" + Arch.Processes[P].Name + "' reads '" +
           Arch.nameOf(Secret).str() + "'";
  };
  for (unsigned P = 0; P < Environment; ++P)
    for (unsigned Q = P + 1; Q < Environment && Work <= limits::ForkSearch;
         ++Q) {
      Work += 1 + Views[P].size() + Views[Q].size();
      std::vector<bool> Informed = informedBehind(P, Q);
      SignalId OfP = secretOf(P, Q, Informed), OfQ = secretOf(Q, P, Informed);
      if (OfP != NoIndex && OfQ != NoIndex)
        return Learns(P, OfP) + " and " + Learns(Q, OfQ) +
               ", each hidden from the other";
    }
  return std::nullopt;
}

std::string unrealc::describeInformationFork(const Architecture &Arch) {
  uint64_t Work = 0;
  for (const Scenario &S : Arch.Scenarios) {
    if (std::optional<std::string> Fork = Network(Arch, S, Work).findFork())
      return printable("in scenario '" + S.Name + "', " + *Fork);
    if (Work > limits::ForkSearch)
      return "unknown; the architecture is too large to search";
  }
  return "none in any scenario";
}
