//===- Features.cpp - What a rule may speak of ----------------------------===//

#include "Features.h"
#include "unrealc/Transforms/Retype.h"

namespace unrealc::synthesis {

/// A type with more values is only copied and compared with others.
constexpr unsigned MostTestedValues = 8;

FeatureMaker::FeatureMaker(const Protocol &Draft, const Shape &Form)
    : Kin(Draft.Arch), Arch(Draft.Arch), Form(Form),
      Sources(Arch.usualSources()), Split(Arch.Signals.size()),
      IsSent(Arch.Signals.size()), IsNeeded(Arch.mentionedSignals()) {
  std::vector<bool> Read = Arch.readSignals(), InRules = Arch.namedByRules();
  for (SignalId Id = 0; Id < IsNeeded.size(); ++Id)
    IsNeeded[Id] =
        IsNeeded[Id] || InRules[Id] || Read[Id] || Arch.Signals[Id].Private;
  for (const Scenario &S : Arch.Scenarios)
    for (const Wire &W : S.Wires)
      if (IsNeeded[W.Link])
        IsNeeded[W.Source] = true;
  for (const Channel &C : channelsOf(Arch))
    for (SignalId Word : C.Words) {
      IsSent[Word] = true;
      Split[Word] = Form.Words != Shape::Values && C.IsFree &&
                    hasFields(Arch.typeOf(Word)) &&
                    (Form.Words == Shape::Fields || Draft.WasMessage[Word]);
    }
  for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
    if (Arch.Signals[Id].Kind == SignalKind::Input)
      Inputs.push_back(Id);
  // A variable that holds an earlier word is read as that is.
  for (const Assignment &A : Draft.Assignments)
    if (A.Value->What == ExprNode::Word) {
      Split[A.Word] = Split[A.Value->Number];
      Echoes.emplace(A.Value->Number, A.Word);
    }
}

bool FeatureMaker::matters(SignalId Id, bool Shared) const {
  if (IsNeeded[Id])
    return true;
  unsigned Writer = Arch.Signals[Id].Writer;
  size_t Place = llvm::find(Arch.Processes[Writer].Writes, Id) -
                 Arch.Processes[Writer].Writes.begin();
  for (unsigned Other = Writer + 1; Other < Kin.Like.size(); ++Other)
    if ((Shared ? Kin.Like[Other] : Arch.programOf(Other)) == Writer &&
        IsNeeded[Arch.Processes[Other].Writes[Place]])
      return true;
  return false;
}

std::vector<SignalId> FeatureMaker::wordsOf(unsigned Process,
                                            bool IsNow) const {
  const unrealc::Process &P = Arch.Processes[Process];
  std::vector<SignalId> Words;
  for (SignalId Id : llvm::concat<const SignalId>(P.Reads, P.Writes)) {
    const Signal &S = Arch.Signals[Id];
    bool IsHidden =
        S.Private ? IsNow && S.Given.IsNow
                  : S.Kind == SignalKind::Output &&
                        (IsNow || !IsNeeded[Id] || (Form.Lean && !IsSent[Id]));
    if (S.Bit == 0 && !IsHidden)
      Words.push_back(Id);
  }
  return Words;
}

std::vector<Expr> FeatureMaker::testsOf(SignalId Word) const {
  const ValueType &Type = Arch.typeOf(Word);
  Expr Value = word(Arch, Word);
  if (Type.What == ValueType::Bool)
    return {Value};
  std::vector<Expr> Tests;
  bool IsClock = Arch.Signals[Word].Private && Type.What == ValueType::Range &&
                 !Split[Word];
  if (Split[Word] || (Type.Count > MostTestedValues &&
                      Type.What == ValueType::Range && !IsClock)) {
    for (unsigned Place = 0; Place < Type.width(); ++Place)
      Tests.push_back(test(ExprNode::Field, {Value}, Place));
    return Tests;
  }
  for (unsigned Code = Type.Count == 2 ? 1 : 0;
       Code < std::min(Type.Count, 64U); ++Code)
    Tests.push_back(test(ExprNode::Is, {Value}, Code));
  for (unsigned Code = 2;
       Type.What == ValueType::Range && Code + 1 < Type.Count; ++Code)
    Tests.push_back(test(ExprNode::Reaches, {Value}, Code));
  return Tests;
}

unsigned FeatureMaker::writerOf(SignalId Word) const {
  return Arch.Signals[Sources[Word] == NoIndex ? Word : Sources[Word]].Writer;
}

/// Whether the writer of \p Word reads the input of \p Field itself.
bool FeatureMaker::isFirstHand(SignalId Word, unsigned Field) const {
  return llvm::is_contained(Arch.Processes[writerOf(Word)].Reads,
                            Inputs[Field]);
}

/// Sets of words that a protocol might count together.
std::set<FeatureMaker::Group>
FeatureMaker::groupsOf(unsigned Process, ArrayRef<SignalId> Words) const {
  // Reads, by family, and then also by the kind of their writer.
  std::map<std::pair<unsigned, unsigned>, Group> Heard;
  std::map<unsigned, SignalId> Own;
  std::map<unsigned, Group> OfType;
  for (SignalId Word : Words) {
    const Signal &S = Arch.Signals[Word];
    unsigned Key = Kin.Family[Word];
    if (S.Kind != SignalKind::Control &&
        (S.Kind != SignalKind::Output || IsSent[Word]) && !Split[Word])
      OfType[S.Type].push_back(Word);
    if (S.Kind == SignalKind::Output) {
      Own.try_emplace(Key, Word);
      continue;
    }
    Heard[{Key, NoIndex}].push_back(Word);
    if (writerOf(Word) != NoIndex)
      Heard[{Key, Kin.Like[writerOf(Word)]}].push_back(Word);
  }
  std::set<Group> Groups;
  for (auto [Key, Members] : Heard) {
    Groups.insert(Members);
    if (auto Found = Own.find(Key.first); Found != Own.end()) {
      Members.push_back(Found->second);
      Groups.insert(Members);
    }
  }
  // All that it knows, where that is one kind of message and its inputs.
  for (const auto &[Type, Members] : OfType)
    if (!Form.Lean || !Form.Singles)
      Groups.insert(Members);
  auto EchoOf = [&](SignalId Word) {
    for (auto [Heard, Echo] : llvm::make_range(Echoes.equal_range(Word)))
      if (Arch.Signals[Echo].Writer == Process)
        return Echo;
    return NoIndex;
  };
  // Each family as it was earlier, and each word with its earlier values.
  for (Group Members : llvm::make_second_range(Heard)) {
    for (unsigned Ago = 0; Ago < Form.Window; ++Ago) {
      llvm::transform(Members, Members.begin(), EchoOf);
      Groups.insert(Members);
    }
  }
  for (SignalId Word : Form.Singles ? Words : ArrayRef<SignalId>()) {
    Group Window{Word};
    while (!Arch.Signals[Word].Private && EchoOf(Window.back()) != NoIndex)
      Window.push_back(EchoOf(Window.back()));
    Groups.insert(Window);
  }
  return Groups;
}

std::vector<unsigned> FeatureMaker::thresholdsFor(unsigned Size) const {
  std::vector<unsigned> Thresholds;
  for (unsigned Least = 1; Least <= Size; ++Least)
    if (Form.Quorums || Least == 1 || Least == Size)
      Thresholds.push_back(Least);
  return Thresholds;
}

void FeatureMaker::addCounts(const Group &Words, Features &Into) const {
  std::vector<std::vector<Expr>> Alike(testsOf(Words[0]).size());
  std::vector<Expr> Values;
  for (SignalId Word : Words) {
    Values.push_back(word(Arch, Word));
    for (auto [Tests, Own] : llvm::zip(Alike, testsOf(Word)))
      Tests.push_back(Own);
  }
  for (const std::vector<Expr> &Tests : Alike)
    for (unsigned Least : thresholdsFor(Tests.size()))
      Into.Tests.push_back(test(ExprNode::AtLeast, Tests, Least));
  if (Arch.typeOf(Words[0]).What == ValueType::Range && !Split[Words[0]])
    for (ExprNode::Kind What : {ExprNode::Max, ExprNode::Min})
      Into.Values.push_back(make(What, Values[0]->Type, Values));
}

/// For each input, how many say that it is high, leaving out the word of those
/// who read it or not. Then for how many inputs that many do.
void FeatureMaker::addRelayCounts(ArrayRef<SignalId> Words,
                                  Features &Into) const {
  for (bool SecondHand : {true, false}) {
    std::map<unsigned, std::vector<Expr>> ByThreshold;
    for (unsigned Field = 0; Field < Inputs.size(); ++Field) {
      std::vector<Expr> Reports;
      for (SignalId Word : Words)
        if (Split[Word] && !Arch.Signals[Word].Private &&
            !(SecondHand && isFirstHand(Word, Field)))
          Reports.push_back(test(ExprNode::Field, {word(Arch, Word)}, Field));
      for (unsigned Least : thresholdsFor(Reports.size())) {
        Into.Tests.push_back(test(ExprNode::AtLeast, Reports, Least));
        ByThreshold[Least].push_back(Into.Tests.back());
      }
    }
    for (const std::vector<Expr> &Believed :
         llvm::make_second_range(ByThreshold))
      for (unsigned Least : thresholdsFor(Believed.size()))
        Into.Tests.push_back(test(ExprNode::AtLeast, Believed, Least));
  }
}

Features FeatureMaker::ofRelay(unsigned Process, unsigned Field) const {
  Features Result;
  std::vector<SignalId> Words = wordsOf(Process, false);
  if (Form.Lean) {
    // Only from the nearest source that it has.
    auto IsInput = [&](SignalId Word) {
      return Word == Arch.wordOf(Inputs[Field]);
    };
    auto IsWitness = [&](SignalId Word) {
      return Split[Word] && isFirstHand(Word, Field);
    };
    if (llvm::any_of(Words, IsInput))
      llvm::erase_if(Words, std::not_fn(IsInput));
    else if (llvm::any_of(Words, IsWitness))
      llvm::erase_if(Words, std::not_fn(IsWitness));
  }
  for (SignalId Word : Words) {
    Expr Value = word(Arch, Word);
    if (Split[Word])
      Result.Tests.push_back(test(ExprNode::Field, {Value}, Field));
    else if (Word == Arch.wordOf(Inputs[Field]))
      Result.Tests.push_back(
          Value->Type == BoolType
              ? Value
              : test(ExprNode::Field, {Value}, Inputs[Field] - Word));
    else if (Arch.Signals[Word].Private)
      llvm::append_range(Result.Tests, testsOf(Word));
  }
  return Result;
}

Features FeatureMaker::of(unsigned Process, bool IsNow) const {
  Features Result;
  std::vector<SignalId> Words = wordsOf(Process, IsNow);
  if (Form.Words == Shape::Relays) {
    addRelayCounts(Words, Result);
    llvm::erase_if(Words, [&](SignalId Word) { return Split[Word]; });
  }
  Features Counted;
  llvm::DenseSet<SignalId> Anonymous;
  for (const Group &Members :
       Form.Counts ? groupsOf(Process, Words) : std::set<Group>()) {
    if (Members.size() < 2)
      continue;
    addCounts(Members, Counted);
    if (!Form.Singles && llvm::all_of(Members, [&](SignalId Word) {
          return Sources[Word] != NoIndex ||
                 (Members.size() > 3 &&
                  Kin.Family[Word] == Kin.Family[Members[0]]) ||
                 Arch.Signals[Word].Private;
        }))
      Anonymous.insert(Members.begin(), Members.end());
  }
  llvm::erase_if(Words,
                 [&](SignalId Word) { return Anonymous.contains(Word); });
  for (size_t Index = 0; Index < Words.size(); ++Index) {
    Expr Value = word(Arch, Words[Index]);
    llvm::append_range(Result.Tests, testsOf(Words[Index]));
    if (Value->Type == BoolType || Split[Words[Index]])
      continue;
    Result.Values.push_back(Value);
    for (size_t Other = 0; Other < Index && Form.Counts && Words.size() <= 8;
         ++Other)
      if (Arch.Signals[Words[Other]].Type == Value->Type)
        Result.Tests.push_back(
            test(ExprNode::Same, {word(Arch, Words[Other]), Value}));
  }
  // Parity is the one small gate that is neither a count nor a conjunction.
  llvm::erase_if(Words, [&](SignalId Word) {
    return Arch.Signals[Word].Type != BoolType ||
           Arch.Signals[Word].Kind == SignalKind::Output;
  });
  for (size_t Index = 0; Index < Words.size() && Words.size() <= 3 &&
                         Form.Cases == 0 && !Form.Counts;
       ++Index)
    for (size_t Other = 0; Other < Index; ++Other)
      Result.Tests.push_back(
          negate(test(ExprNode::Same,
                      {word(Arch, Words[Other]), word(Arch, Words[Index])})));
  llvm::append_range(Result.Tests, Counted.Tests);
  llvm::append_range(Result.Values, Counted.Values);
  return Result;
}

} // namespace unrealc::synthesis
