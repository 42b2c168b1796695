//===- Scopes.cpp - From hyper formulas to processes ----------------------===//
// A `hyper` formula holds on all pairs of runs, whatever the assumptions say.
// The inputs at each step are thus independent arguments of an output, and a
// function of only some of them, and also of only some others, is a function of
// those in both sets.

#include "Bosy/Scopes.h"

#include "Processes.h"

#include <map>

namespace unrealc::bosy {
namespace {

struct Scope {
  /// Ascending.
  std::vector<SignalId> Inputs;
  bool Mealy = false;

  bool operator<(const Scope &Other) const {
    return std::tie(Inputs, Mealy) < std::tie(Other.Inputs, Other.Mealy);
  }
  void narrowTo(const Scope &Other) {
    llvm::erase_if(Inputs, [&](SignalId Id) {
      return !std::binary_search(Other.Inputs.begin(), Other.Inputs.end(), Id);
    });
    Mealy &= Other.Mealy;
  }
};

/// Outputs depend only on what is in a scope.
struct Restriction {
  std::vector<SignalId> Outputs;
  Scope Sees;
};

class RestrictionMatcher {
public:
  RestrictionMatcher(Diagnostics &Diags, const Architecture &Arch,
                     const String &Source, const Sentence &Hyper)
      : Diags(Diags), Arch(Arch), Source(Source), Hyper(Hyper) {}

  // !(I) R (O)  =>  O sees the earlier values of I
  // (O) W !(I)  =>  O sees the current ones too
  std::optional<Restriction> match() {
    const Term &Body = *Hyper.Body;
    if (!Hyper.Existential.empty() || Hyper.Universal.size() != 2 ||
        Hyper.Universal[0] == Hyper.Universal[1])
      return refuse(Source.range(),
                    "it does not begin with 'forall' over exactly two traces");
    bool Mealy = Body.is(Op::WeakUntil);
    if ((!Mealy && !Body.is(Op::Release)) || !Body.Operands[Mealy]->is(Op::Not))
      return refuse(Body.Range,
                    "it has neither the form '!(I) R (O)' nor '(O) W !(I)'");
    auto Inputs =
        agreeing(*Body.Operands[Mealy]->Operands[0], SignalKind::Input);
    if (!Inputs)
      return std::nullopt;
    auto Outputs = agreeing(*Body.Operands[!Mealy], SignalKind::Output);
    if (!Outputs)
      return std::nullopt;
    llvm::sort(*Inputs);
    return Restriction{*Outputs, {*Inputs, Mealy}};
  }

private:
  /// The signals x of a conjunction of `x[pi1] <-> x[pi2]`.
  std::optional<std::vector<SignalId>> agreeing(const Term &All,
                                                SignalKind Kind) {
    std::vector<SignalId> Signals;
    for (const Term *Conjunct : flatten(Op::And, All)) {
      if (std::string Flaw = flawOf(*Conjunct, Kind); !Flaw.empty())
        return refuse(Conjunct->Range, Flaw);
      Signals.push_back(Conjunct->Meaning[0].var());
    }
    return Signals;
  }

  std::string flawOf(const Term &Equality, SignalKind Kind) const {
    if (!comparesTraces(Equality))
      return "this part is not of the form 'x[" + Hyper.Universal[0] +
             "] <-> x[" + Hyper.Universal[1] + "]'";
    const Signal &Left = Arch.Signals[Equality.Meaning[0].var()];
    const Signal &Right = Arch.Signals[Equality.Meaning[1].var()];
    if (&Left != &Right)
      return "it compares '" + Left.Name + "' with '" + Right.Name +
             "', which states a symmetry, not a scope";
    if (Left.Kind == Kind)
      return "";
    if (Kind == SignalKind::Input)
      return "its condition names the output '" + Left.Name +
             "', and a scope holds only inputs";
    return "it constrains the input '" + Left.Name +
           "', and only outputs have a scope";
  }

  bool comparesTraces(const Term &Equality) const {
    if (!Equality.is(Op::Iff))
      return false;
    // Only signals have a trace.
    std::string Traces[] = {Equality.Operands[0]->Trace,
                            Equality.Operands[1]->Trace};
    return std::is_permutation(std::begin(Traces), std::end(Traces),
                               Hyper.Universal.begin());
  }

  std::nullopt_t refuse(SourceRange Range, const Twine &Reason) {
    constexpr size_t MostQuoted = 400;
    StringRef Text = StringRef(Source.Text).trim();
    Diags.error(Range,
                "unsupported hyper formula '" + Text.take_front(MostQuoted) +
                    (Text.size() > MostQuoted ? "...': " : "': ") + Reason);
    return std::nullopt;
  }

  Diagnostics &Diags;
  const Architecture &Arch;
  const String &Source;
  const Sentence &Hyper;
};

} // namespace

/// Of the outputs that a `hyper` formula names.
static DenseMap<SignalId, Scope> readScopes(Diagnostics &Diags, Budget &Work,
                                            const Document &File,
                                            SentenceReader &Reader,
                                            const Architecture &Arch) {
  std::vector<std::pair<const String *, Sentence>> Parsed;
  for (const String &Source : File.Hyper)
    if (auto Hyper = Reader.read(Source, SentenceReader::HyperLtl))
      Parsed.emplace_back(&Source, *Hyper);
  DenseMap<SignalId, Scope> Scopes;
  for (const auto &[Source, Hyper] : Parsed) {
    auto Found = RestrictionMatcher(Diags, Arch, *Source, Hyper).match();
    if (!Found || !Work.spend(Budget::Step * Found->Outputs.size() *
                                  Found->Sees.Inputs.size(),
                              Source->range()))
      continue;
    std::vector<SignalId> &Inputs = Found->Sees.Inputs;
    Inputs.erase(std::unique(Inputs.begin(), Inputs.end()), Inputs.end());
    Found->Sees.Mealy &= File.Mealy;
    for (SignalId Output : Found->Outputs)
      Scopes.try_emplace(Output, Found->Sees)
          .first->second.narrowTo(Found->Sees);
  }
  return Scopes;
}

void addProcesses(Diagnostics &Diags, Budget &Work, const Document &File,
                  SentenceReader &Reader, Architecture &Arch) {
  DenseMap<SignalId, Scope> Scopes =
      readScopes(Diags, Work, File, Reader, Arch);
  Scope Everything{{}, File.Mealy};
  std::map<Scope, size_t> IndexOf;
  std::vector<Process> Processes;
  for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind == SignalKind::Input)
      Everything.Inputs.push_back(Id);
  for (SignalId Id = 0; Id != Arch.Signals.size(); ++Id) {
    const Signal &Output = Arch.Signals[Id];
    if (Output.Kind != SignalKind::Output)
      continue;
    auto Found = Scopes.find(Id);
    const Scope &Sees = Found == Scopes.end() ? Everything : Found->second;
    if (!Work.spend(Budget::Arithmetic * Sees.Inputs.size(), Output.Range))
      return;
    auto [Entry, IsNew] = IndexOf.try_emplace(Sees, Processes.size());
    if (IsNew)
      Processes.push_back({"", Output.Range, Sees.Inputs, {}, Sees.Mealy, {}});
    Processes[Entry->second].Writes.push_back(Id);
  }
  for (Process &P : Processes)
    addUnnamedProcess(Arch, std::move(P));
}

} // namespace unrealc::bosy
