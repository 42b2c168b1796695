//===- Json.cpp - Explanations for programs -------------------------------===//

#include "unrealc/Explain/Json.h"

#include "unrealc/Explain/Story.h"
#include "unrealc/IR/Rules.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Format.h"

namespace unrealc {

namespace json = llvm::json;

void writeInertString(StringRef Text, json::OStream &Out) {
  SmallVector<llvm::UTF16, 128> Units;
  llvm::convertUTF8ToUTF16String(
      json::isUTF8(Text) ? Text.str() : json::fixUTF8(Text), Units);
  Out.rawValue([&](raw_ostream &OS) {
    OS << '"';
    for (unsigned Unit : Units) {
      if (Unit == '"' || Unit == '\\')
        OS << '\\';
      if (Unit < ' ' || Unit > '~' || Unit == '<')
        OS << llvm::format("\\u%04x", Unit);
      else
        OS << static_cast<char>(Unit);
    }
    OS << '"';
  });
}

void writeStrings(StringRef Key, ArrayRef<std::string> Texts,
                  json::OStream &Out) {
  Out.attributeArray(Key, [&] {
    for (const std::string &Text : Texts)
      writeInertString(Text, Out);
  });
}

namespace {
class ExplanationWriter {
public:
  ExplanationWriter(const Architecture &Arch, json::OStream &Out)
      : Arch(Arch), Out(Out) {}

  void write(const Explanation &Why) {
    field("kind", spelling(Why.Kind));
    Out.attributeObject("conflict", [&] {
      Out.attribute("minimal", Why.Needed.Minimal);
      list("members", Why.Needed.Members);
    });
    list("descriptions", Why.Runs);
    list("rule", Why.Rule);
    if (!Why.Claim.empty()) {
      list("claim", Why.Claim);
      list("run_names", Why.RunNames);
    }
    list("argument", Why.Argument);
    list("notes", Why.Notes);
  }
  void write(const Trace &Run, const Requirement *Broken);
  void write(ArrayRef<GuaranteeResult> Results) { list("guarantees", Results); }

private:
  template <typename T> void field(StringRef Key, const T &Value) {
    Out.attributeBegin(Key);
    write(Value);
    Out.attributeEnd();
  }
  template <typename Range> void list(StringRef Key, const Range &Items) {
    Out.attributeArray(Key, [&] {
      for (const auto &Item : Items)
        write(Item);
    });
  }

  template <typename T> void write(const std::optional<T> &Value) {
    if (Value)
      write(*Value);
    else
      Out.value(nullptr);
  }
  void write(unsigned Number) { Out.value(Number); }
  void write(StringRef Text) { writeInertString(Text, Out); }
  void write(SourceRange Range);
  void write(const ConflictMember &Member);
  void write(const GuaranteeResult &Result);
  void write(const Cell &Place);
  void write(const Fact &Known);
  void write(const ArgumentStep &Step);
  void writeValue(const Trace &Run, SignalId Word, unsigned Step);
  void writeValues(const Trace &Run, unsigned Step);

  const Architecture &Arch;
  json::OStream &Out;
};
} // namespace

void ExplanationWriter::write(SourceRange Range) {
  if (!Arch.Source || !Range.isValid())
    return Out.value(nullptr);
  Out.object([&] {
    field("file", Arch.Source->name());
    field("line", Arch.Source->line(Range.Begin));
    field("column", Arch.Source->column(Range.Begin));
    field("text", Arch.Source->text(Range));
  });
}

void ExplanationWriter::write(const ConflictMember &Member) {
  const Scenario &S = Arch.Scenarios[Member.Scenario];
  Out.object([&] {
    field("kind", spelling(Member.What));
    field("scenario", S.Name);
    if (Member.What != ConflictMember::Kind::Scenario)
      field("index", Member.Index);
    if (Member.What == ConflictMember::Kind::Fault)
      field("signal", Arch.Signals[S.Faults[Member.Index].Signal].Name);
    field("source", Member.Range);
  });
}

void ExplanationWriter::write(const GuaranteeResult &Result) {
  Out.object([&] {
    Out.attribute("name", nullptr);
    field("source", Result.first(Arch).Range);
    field("scenario", Arch.Scenarios[Result.Of.Scenario].Name);
    field("status", Result.statusWord());
    field("depth", Result.Status == GuaranteeResult::Holds
                       ? std::nullopt
                       : std::optional(Result.Depth));
  });
}

void ExplanationWriter::write(const Cell &Place) {
  Out.object([&] {
    field("run", Place.Run + 1);
    field("signal", Arch.nameOf(Place.Signal));
    field("step", Place.Step);
    if (!Place.Codes.empty())
      list("values", llvm::map_range(Place.Codes, [&](unsigned Code) {
             return Arch.typeOf(Place.Signal).valueName(Code);
           }));
  });
}

void ExplanationWriter::write(const Fact &Known) {
  Out.object([&] {
    field("left", Known.Left);
    field("right", Known.Right);
    Out.attribute("inverted", Known.Inverted);
  });
}

void ExplanationWriter::write(const ArgumentStep &Step) {
  Out.object([&] {
    field("kind", spelling(Step.What));
    field("level", Step.Level);
    field("text", Step.Text);
    list("runs",
         llvm::map_range(Step.Runs, [](unsigned Run) { return Run + 1; }));
    list("processes", llvm::map_range(Step.Processes, [&](unsigned Index) {
           return StringRef(Arch.Processes[Index].Name);
         }));
    field("up_to_step", Step.UpToStep);
    Out.attribute("for_ever", Step.ForEver);
    Out.attribute("symmetric", Step.Symmetric);
    list("facts", Step.Facts);
    list("quotes", Step.Quotes);
  });
}

void ExplanationWriter::writeValue(const Trace &Run, SignalId Word,
                                   unsigned Step) {
  const ValueType &Type = Arch.typeOf(Word);
  unsigned Code = Run.code(Arch, Word, Step);
  Out.attributeBegin(userName(Arch, Word));
  if (Type.What == ValueType::Bool)
    Out.value(Code != 0);
  else if (Type.What == ValueType::Range)
    Out.value(Type.First + Code);
  else
    write(StringRef(Type.valueName(Code)));
  Out.attributeEnd();
}

void ExplanationWriter::writeValues(const Trace &Run, unsigned Step) {
  Out.attributeObject("signals", [&] {
    for (SignalId Id = 0; Id < Arch.Signals.size(); ++Id)
      if (Arch.Signals[Id].Bit == 0 && !Arch.Signals[Id].Private)
        writeValue(Run, Id, Step);
  });
  auto IsVariable = [&](SignalId Id) {
    return Arch.Signals[Id].Bit == 0 && Arch.Signals[Id].Private;
  };
  Out.attributeObject("variables", [&] {
    for (const Process &P : Arch.Processes)
      if (llvm::any_of(P.Writes, IsVariable))
        Out.attributeObject(P.Name, [&] {
          for (SignalId Id : llvm::make_filter_range(P.Writes, IsVariable))
            writeValue(Run, Id, Step);
        });
  });
}

void ExplanationWriter::write(const Trace &Run, const Requirement *Broken) {
  Story Steps = describeTrace(Arch, Run);
  Out.object([&] {
    field("scenario", Arch.Scenarios[Run.Scenario].Name);
    field("guarantee", Broken ? Broken->Range : SourceRange());
    field("loop_start", Run.LoopStart);
    Out.attributeArray("steps", [&] {
      for (unsigned Step = 0; Step < Steps.size(); ++Step)
        Out.object([&] {
          list("events", Steps[Step]);
          writeValues(Run, Step);
        });
    });
  });
}

void writeTrace(const Architecture &Arch, const Trace &Run,
                const Requirement *Broken, json::OStream &Out) {
  Out.attributeBegin("trace");
  ExplanationWriter(Arch, Out).write(Run, Broken);
  Out.attributeEnd();
}

void writeGuarantees(const Architecture &Arch,
                     ArrayRef<GuaranteeResult> Results, json::OStream &Out) {
  ExplanationWriter(Arch, Out).write(Results);
}

void writeExplanation(const Architecture &Arch, const Explanation &Why,
                      json::OStream &Out) {
  ExplanationWriter(Arch, Out).write(Why);
}

} // namespace unrealc
