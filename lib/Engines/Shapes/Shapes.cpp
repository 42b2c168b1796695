//===- Shapes.cpp - Families of protocols ---------------------------------===//

#include "Shapes.h"
#include "unrealc/Engines/Protocol.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Transforms/Retype.h"
#include <cmath>
#include <llvm/ADT/StringExtras.h>

namespace unrealc::synthesis {

std::string Shape::describe() const {
  std::vector<std::string> Parts{counted(Cases + 1, "case") +
                                 (Copies ? "" : " of constants")};
  if (Lean)
    Parts.emplace_back("lean");
  if (Shared)
    Parts.emplace_back("one body");
  if (Counts)
    Parts.emplace_back(Singles ? "counts" : "counts only");
  if (Message.What != ValueType::Bool)
    Parts.push_back((Words == Values   ? "values "
                     : Words == Fields ? "fields "
                                       : "relays ") +
                    Message.spelling());
  if (Window)
    Parts.push_back("a window of " + std::to_string(Window));
  if (Clock)
    Parts.emplace_back("a clock");
  if (Registers)
    Parts.push_back(counted(Registers, "register"));
  return llvm::join(Parts, ", ");
}

namespace {
/// One way to settle one aspect of a shape.
struct Option {
  double Cost;
  std::function<void(Shape &)> Apply;
};
} // namespace

static std::vector<Option> layouts(const Architecture &Arch) {
  std::vector<Option> Options;
  auto Add = [&](double Cost, Shape::Layout Words, const ValueType &Type) {
    Options.push_back({Cost, [=](Shape &S) {
                         S.Words = Words;
                         S.Message = Type;
                       }});
  };
  Add(0, Shape::Values, {});
  if (!Arch.hasMessages()) {
    if (llvm::any_of(channelsOf(Arch), [&](const Channel &C) {
          return C.IsFree && hasFields(Arch.typeOf(C.Words[0]));
        }))
      Add(1, Shape::Fields, {});
    return Options;
  }
  // What the specification speaks of is what a message most likely says.
  for (const ValueType &Type : llvm::drop_begin(Arch.Types, MessageType + 1))
    Add(0, Shape::Values, Type);
  for (unsigned Count : {3, 4, 6})
    Add((Count - 2) / 2.0, Shape::Values, ValueType::range(0, Count));
  for (unsigned Bits : {2, 3, 4})
    Add(0.5 + Bits / 2.0, Shape::Fields, ValueType::range(0, 1U << Bits));
  size_t Inputs = llvm::count_if(Arch.Signals, [](const Signal &S) {
    return S.Kind == SignalKind::Input;
  });
  if (Inputs > 1 && Inputs <= 12)
    Add(0.5, Shape::Relays, ValueType::range(0, 1U << Inputs));
  return Options;
}

static std::vector<Option> bodies(const Architecture &Arch) {
  std::vector<unsigned> Like = Kinship(Arch).Like;
  bool HasFamily = llvm::any_of(llvm::enumerate(Like), [](auto Entry) {
    return Entry.value() != Entry.index();
  });
  auto With = [](double Cost, bool Shared, bool Counts, bool Singles) {
    return Option{Cost, [=](Shape &S) {
                    S.Shared = Shared;
                    S.Counts = Counts;
                    S.Singles = Singles;
                  }};
  };
  bool HasManyPorts = llvm::any_of(Arch.Processes, [](const Process &P) {
    return P.Reads.size() > 3 && P.Writes.size() > 3;
  });
  if (!HasFamily && HasManyPorts)
    return {With(0, true, true, false), With(0.5, false, true, true),
            With(0.5, false, false, true)};
  if (!HasFamily)
    return {With(0, false, true, true), With(1, false, false, true)};
  return {With(0, true, true, false), With(1, true, true, true),
          With(0.5, false, false, true), With(1.5, false, true, true)};
}

static std::vector<Option> gates() {
  auto With = [](double Cost, unsigned Cases, bool Copies) {
    return Option{Cost, [=](Shape &S) {
                    S.Cases = Cases;
                    S.Copies = Copies;
                  }};
  };
  return {With(0, 0, true),    With(0.5, 1, false), With(1.5, 1, true),
          With(2.5, 2, false), With(3.5, 2, true),  With(4.5, 3, false),
          With(6, 5, true)};
}

static std::vector<Option> freedoms() {
  return {{0, [](Shape &S) { S.Lean = true; }}, {1.25, [](Shape &) {}}};
}

static std::vector<Option> memories(const Architecture &Arch) {
  constexpr uint64_t LongestWindow = 32;
  unsigned Ahead = std::min(reachOf(Arch.requirements()).Offset, LongestWindow),
           Clock = std::max(Ahead, 2U);
  // A message can stand in for the memory of its sender.
  double Extra = Arch.hasMessages() ? 1.5 : 0;
  auto With = [=](double Cost, unsigned Window, unsigned Clock,
                  unsigned Registers) {
    return Option{Cost == 0 ? 0 : Cost + Extra, [=](Shape &S) {
                    S.Window = Window;
                    S.Clock = Clock;
                    S.Registers = Registers;
                  }};
  };
  std::vector<Option> Options{
      With(0, 0, 0, 0),     With(1, 1, 0, 0),   With(1, 0, Clock, 0),
      With(1.5, 2, 0, 0),   With(1.5, 0, 0, 1), With(2, 1, Clock, 0),
      With(2, 2, Clock, 0), With(2.5, 0, 0, 2), With(3, 1, 0, 1),
      With(3, 0, Clock, 1), With(4, 0, 0, 3),   With(5.5, 0, 0, 4)};
  if (Ahead > 3)
    Options.insert(Options.end(),
                   {With(2.5, Ahead - 1, 0, 0), With(3, Ahead - 1, Clock, 0)});
  return Options;
}

std::vector<Shape> shapesFor(const Architecture &Arch) {
  std::vector<Shape> Shapes(1);
  for (const std::vector<Option> &Options :
       {layouts(Arch), bodies(Arch), gates(), memories(Arch), freedoms()})
    for (const Shape &Start : std::exchange(Shapes, {}))
      for (const Option &O : Options) {
        O.Apply(Shapes.emplace_back(Start));
        Shapes.back().Cost += O.Cost;
      }
  // Counts are the point of a relay.
  llvm::erase_if(Shapes, [](const Shape &S) {
    return S.Words == Shape::Relays && !S.Counts;
  });
  // The more a shape has to choose, the later it comes, and past a point never.
  constexpr double Small = 2000, Largest = 300'000;
  double Ports = 0, SharedPorts = 0;
  std::vector<unsigned> Like = Kinship(Arch).Like;
  for (auto [P, First] : llvm::zip(Arch.Processes, Like)) {
    double Own =
        double(P.Writes.size()) * double(P.Reads.size() + P.Writes.size());
    Ports += Own;
    SharedPorts += &P == &Arch.Processes[First] ? Own : 0;
  }
  auto SizeOf = [&](const Shape &S) {
    double Choices = !S.Singles ? 1 : S.Shared ? SharedPorts : Ports;
    return Choices * (1 + S.Cases) * (1 + S.Window) * S.Message.width() *
           S.Message.width();
  };
  llvm::erase_if(Shapes, [&](const Shape &S) { return SizeOf(S) > Largest; });
  for (Shape &S : Shapes)
    S.Cost += std::log2(std::max(SizeOf(S) / Small, 1.0)) / 2;
  llvm::stable_sort(
      Shapes, [](const Shape &A, const Shape &B) { return A.Cost < B.Cost; });
  return Shapes;
}

std::vector<Shape> quickShapes(const Architecture &Arch, unsigned Depth) {
  constexpr unsigned LongestWindow = 8, FewReads = 16;
  // Any or all of some of what the process has read. An output of the last step
  // can hang on the first step, but on no earlier.
  Shape Gate;
  Gate.Lean = true;
  Gate.Counts = Gate.Quorums = Gate.Copies = false;
  Gate.Cases = 1;
  Gate.Window = std::min(std::max(Depth, 2U) - 2, LongestWindow);
  size_t Reads = 0;
  for (const Process &P : Arch.Processes)
    Reads += P.Reads.size();
  if (Reads <= FewReads)
    return {Gate};
  // To treat like words alike takes few rounds at any size.
  Shape Uniform = Gate;
  Uniform.Shared = Uniform.Counts = Uniform.Copies = true;
  Uniform.Singles = false;
  Uniform.Cases = 0;
  Gate.Cost = 1;
  return {Uniform, Gate};
}

} // namespace unrealc::synthesis
