//===- Unrealc.cpp - The installed library --------------------------------===//

#include "unrealc/Unrealc.h"

#include "unrealc/Aiger/Protocols.h"
#include "unrealc/Certificate/Certificate.h"
#include "unrealc/Check/Checker.h"
#include "unrealc/Diagnose/Vacuity.h"
#include "unrealc/Driver/Driver.h"
#include "unrealc/Driver/ProtocolFile.h"
#include "unrealc/Driver/Table.h"
#include "unrealc/Support/Isolate.h"
#include "unrealc/Support/Limits.h"
#include "unrealc/Support/OutOfMemory.h"

namespace unrealc::api {

struct Specification::Contents {
  std::shared_ptr<const SourceFile> File;
  FrontendOptions Reading;
  Architecture Arch;
};

/// May write messages to the stream that it is given, and returns nothing if
/// one of them is an error.
template <typename T>
using Call = function_ref<Expected<std::optional<T>>(raw_ostream &)>;

template <typename T> static Result<T> capture(Call<T> Body) {
  Result<T> Outcome;
  try {
    llvm::raw_string_ostream OS(Outcome.Messages);
    if (Error Failure = Body(OS).moveInto(Outcome.Value))
      OS << "error: " << printable(toString(std::move(Failure))) << '\n';
  } catch (const std::bad_alloc &) {
    try {
      Outcome.Messages += "error: out of memory\n";
    } catch (const std::bad_alloc &) {
      // Short enough to need no allocation.
      Outcome.Messages = "out of memory\n";
    }
  }
  return Outcome;
}

// A value crosses between processes as a text for each part.
static auto partsOf(Solution &S) {
  return std::tie(S.Answer, S.Text, S.Json, S.Certificate, S.Protocol,
                  S.Circuit);
}
static auto partsOf(Validation &V) { return std::tie(V.IsValid, V.Reason); }
static auto partsOf(ProtocolValidation &V) {
  return std::tie(V.IsValid, V.Text, V.Json, V.Page);
}
static auto partsOf(std::string &Text) { return std::tie(Text); }

template <typename Part> static std::string packed(Part &From) {
  if constexpr (std::is_same_v<Part, std::string>)
    return std::move(From);
  else
    return std::to_string(static_cast<int>(From));
}

template <typename Part> static void unpack(std::string &Text, Part &Into) {
  if constexpr (std::is_same_v<Part, std::string>)
    Into = std::move(Text);
  else
    Into = static_cast<Part>(std::stoi(Text));
}

/// As capture(), but in another process where an allocation can fail.
template <typename T> static Result<T> captureApart(Call<T> Body) {
  if (!isMemoryLimited())
    return capture<T>(Body);
  auto Work = [&] {
    Result<T> Outcome = capture<T>(Body);
    std::vector<std::string> Texts{Outcome.Messages};
    if (Outcome)
      std::apply([&](auto &...Parts) { (Texts.push_back(packed(Parts)), ...); },
                 partsOf(*Outcome.Value));
    return Texts;
  };
  return capture<T>([&](raw_ostream &Messages) -> Expected<std::optional<T>> {
    std::vector<std::string> Texts;
    if (Error Failure = isolate(Work).moveInto(Texts))
      return Failure;
    Messages << Texts.front();
    if (Texts.size() == 1)
      return std::nullopt;
    std::optional<T> Value(std::in_place);
    auto Next = Texts.begin();
    std::apply([&](auto &...Parts) { (unpack(*++Next, Parts), ...); },
               partsOf(*Value));
    return Value;
  });
}

/// A specification cannot cross between processes, so another one only shows
/// that there is room to read it.
static Error rehearseReading(const std::shared_ptr<const SourceFile> &File,
                             const FrontendOptions &Reading) {
  auto Read = [&] {
    std::string Messages;
    llvm::raw_string_ostream OS(Messages);
    Diagnostics Diags(File, OS);
    readSpecification(Diags, Reading);
    return std::vector<std::string>();
  };
  return isMemoryLimited() ? isolate(Read).takeError() : Error::success();
}

static std::string printed(function_ref<void(raw_ostream &)> Print) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  Print(OS);
  return Text;
}

static Error checkCount(StringRef Name, std::optional<unsigned> Count,
                        unsigned Most) {
  if (Count && (*Count < 1 || *Count > Most))
    return makeError(Name + " must be from 1 to " + Twine(Most));
  return Error::success();
}

static Error checkSeconds(double Seconds) {
  return Seconds > 0 ? Error::success()
                     : makeError("Seconds must be more than 0");
}

static Expected<std::optional<Specification>>
readSource(Expected<std::shared_ptr<const SourceFile>> File,
           const LoadOptions &Options, raw_ostream &Messages) {
  if (!File)
    return File.takeError();
  FrontendOptions Reading;
  for (const auto &[Name, Value] : Options.Parameters)
    Reading.Parameters.push_back({Name, Value});
  if (!Options.Format.empty())
    if (Error Failure = lookUp(inputFormats(), Options.Format, "input format")
                            .moveInto(Reading.Format))
      return Failure;
  for (const std::string &Path : Options.With)
    if (Error Failure =
            SourceFile::open(Path).moveInto(Reading.Behaviours.emplace_back()))
      return Failure;
  for (const auto &[Name, Text] : Options.WithText)
    if (Error Failure = SourceFile::decode(Name, Text)
                            .moveInto(Reading.Behaviours.emplace_back()))
      return Failure;
  if (Error Failure = rehearseReading(*File, Reading))
    return Failure;
  Diagnostics Diags(*File, Messages);
  std::optional<Architecture> Arch = readSpecification(Diags, Reading);
  if (!Arch)
    return std::nullopt;
  return Specification(std::make_shared<Specification::Contents>(
      Specification::Contents{*File, std::move(Reading), std::move(*Arch)}));
}

Result<Specification> load(const std::string &Path,
                           const LoadOptions &Options) {
  return capture<Specification>([&](raw_ostream &Messages) {
    return readSource(SourceFile::open(Path), Options, Messages);
  });
}

Result<Specification> loadText(const std::string &Name, const std::string &Text,
                               const LoadOptions &Options) {
  return capture<Specification>([&](raw_ostream &Messages) {
    return readSource(SourceFile::decode(Name, Text), Options, Messages);
  });
}

static Expected<SolveOptions> toSolveOptions(const SearchLimits &Limits) {
  if (Error Failure = joinErrors(
          checkSeconds(Limits.Seconds),
          joinErrors(checkCount("MaxDepth", Limits.MaxDepth, limits::LookAhead),
                     checkCount("Threads", Limits.Threads, MostThreads))))
    return Failure;
  SolveOptions Options;
  Options.Solver.Limits.Seconds = Limits.Seconds;
  Options.MaxDepth = Limits.MaxDepth;
  Options.Threads = Limits.Threads;
  Options.OwnsTerminal = false;
  return Options;
}

static Verdict toAnswer(unrealc::Verdict Found) {
  switch (Found) {
  case unrealc::Verdict::Unrealizable:
    return Verdict::Unrealizable;
  case unrealc::Verdict::Realizable:
    return Verdict::Realizable;
  case unrealc::Verdict::Unknown:
    return Verdict::Unknown;
  }
  llvm_unreachable("unknown verdict");
}

static Solution toSolution(const Architecture &Arch, const Conclusion &Found) {
  return {toAnswer(Found.verdict()),
          printed([&](raw_ostream &OS) { printText(Arch, Found, OS); }),
          printed([&](raw_ostream &OS) { printJson(Arch, Found, OS); }),
          printed([&](raw_ostream &OS) {
            if (Found.proof())
              writeCertificate(Arch, *Found.proof(), OS);
          }),
          Found.Protocol,
          printed([&](raw_ostream &OS) {
            if (Found.synthesized())
              writeAigerProtocol(Arch, *Found.synthesized(), OS);
          })};
}

Result<Solution> solve(const Specification &Spec, const SearchLimits &Limits) {
  return captureApart<Solution>(
      [&](raw_ostream &Messages) -> Expected<Solution> {
        Expected<SolveOptions> Options = toSolveOptions(Limits);
        if (!Options)
          return Options.takeError();
        const Architecture &Arch = Spec.contents().Arch;
        Diagnostics Diags(Spec.contents().File, Messages);
        Pipeline Passes({}, Messages);
        Expected<Conclusion> Found =
            solveWithSearch({Arch, Spec.contents().Reading, PassOptions(),
                             *Options, Passes, Diags});
        if (!Found)
          return Found.takeError();
        if (Found->verdict() != unrealc::Verdict::Unrealizable)
          warnOfVacuity(Arch, Diags);
        return toSolution(Arch, *Found);
      });
}

Result<Validation> check(const Specification &Spec,
                         const std::string &Certificate, double Seconds) {
  return captureApart<Validation>([&](raw_ostream &) -> Expected<Validation> {
    if (Error Failure = checkSeconds(Seconds))
      return Failure;
    Deadline Limit(Seconds);
    auto File = SourceFile::decode("certificate", Certificate);
    if (!File)
      return File.takeError();
    const Architecture &Arch = Spec.contents().Arch;
    Expected<Proof> Claim = readCertificate(Arch, (*File)->text());
    if (!Claim)
      return Validation{false, toString(Claim.takeError())};
    CheckResult Checked = unrealc::check(Arch, *Claim, Effort(Limit),
                                         {/*AuditTicks=*/Effort::Endless});
    if (Checked.Outcome == Validity::Undecided)
      return makeError(Checked.Reason);
    return Validation{Checked.Outcome == Validity::Valid, Checked.Reason};
  });
}

Result<ProtocolValidation> checkProtocol(const Specification &Spec,
                                         const NamedText &Protocol,
                                         double Seconds) {
  return captureApart<ProtocolValidation>(
      [&](raw_ostream &Messages)
          -> Expected<std::optional<ProtocolValidation>> {
        if (Error Failure = checkSeconds(Seconds))
          return Failure;
        auto File = SourceFile::decode(Protocol.Name, Protocol.Text);
        if (!File)
          return File.takeError();
        std::optional<ProtocolJudgement> Judged;
        if (Error Failure =
                judgeProtocolFile(Spec.contents().File, Spec.contents().Reading,
                                  *File, Deadline(Seconds), Messages)
                    .moveInto(Judged))
          return Failure;
        if (!Judged)
          return std::nullopt;
        if (Error Failure = Judged->unfinished())
          return Failure;
        return ProtocolValidation{
            Judged->isValid(),
            printed([&](raw_ostream &OS) { Judged->printText(OS); }),
            printed([&](raw_ostream &OS) { Judged->printJson(OS); }),
            printed([&](raw_ostream &OS) { Judged->printPage(OS); })};
      });
}

static Error readEmitJob(StringRef Format, const Bounds &Within,
                         CompileJob &Work) {
  Work.Lowering.Depth = Within.Depth;
  Work.Lowering.Paths = Within.Paths;
  if (Error Failure =
          joinErrors(checkCount("Depth", Within.Depth, limits::LookAhead),
                     checkCount("Paths", Within.Paths, limits::Branches)))
    return Failure;
  return lookUp(emitters(), Format, "format").moveInto(Work.Emit);
}

Result<std::string> emit(const Specification &Spec, const std::string &Format,
                         const Bounds &Within) {
  return captureApart<std::string>(
      [&](raw_ostream &Messages) -> Expected<std::string> {
        CompileJob Work;
        if (Error Failure = readEmitJob(Format, Within, Work))
          return Failure;
        std::string Text;
        llvm::raw_string_ostream OS(Text);
        Work.Stream = &OS;
        Module M = Spec.contents().Arch;
        Diagnostics Diags(Spec.contents().File, Messages);
        Pipeline Passes({}, Messages);
        if (Error Failure = unrealc::emit(Work, M, Passes, Diags).takeError())
          return Failure;
        return Text;
      });
}

} // namespace unrealc::api
