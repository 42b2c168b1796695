//===- FitShapes.cpp - Sharing time among shapes --------------------------===//

#include "FitShape.h"
#include "unrealc/IR/Temporal.h"
#include "unrealc/Support/Log.h"
#include "unrealc/Support/Text.h"
#include "unrealc/Synthesis/Builder.h"
#include <cmath>
#include <list>

namespace unrealc::synthesis {

namespace {
class FitShapes : public Builder {
public:
  FitShapes(const Architecture &Arch, const Deadline &Limit,
            std::optional<unsigned> Depth)
      : Builder(Limit), Arch(Arch), Depth(Depth) {}

  Outcome step() override {
    if (Shapes.empty() && Depth)
      Shapes = quickShapes(Arch, *Depth);
    if (Shapes.empty() && Work.spend(20'000 + 100 * Arch.Signals.size()))
      Shapes = shapesFor(Arch);
    auto Turn = std::min_element(
        Open.begin(), Open.end(),
        [](const Attempt &A, const Attempt &B) { return A.Clock < B.Clock; });
    if (Started < Shapes.size() && Open.size() < MostOpen &&
        (Turn == Open.end() || startOf(Shapes[Started]) < Turn->Clock)) {
      const Shape &Form = Shapes[Started++];
      Turn = Open.insert(Open.end(), {&Form, startOf(Form), 0,
                                      std::make_unique<FitShape>(
                                          Arch, Form, Work.Limit, Depth)});
    }
    if (Turn == Open.end())
      return Outcome::Exhausted;
    Outcome Result = Turn->Search->step();
    uint64_t Spent = Turn->Search->ticks() -
                     std::exchange(Turn->Charged, Turn->Search->ticks());
    Work.spend(Spent);
    Turn->Clock += static_cast<double>(Spent) * std::exp2(2 * Turn->Form->Cost);
    if (Result == Outcome::Going)
      return Result;
    logProgress("shape " + Turn->Form->describe() +
                (Result == Outcome::Realized ? ": a protocol" : ": none") +
                " after " + Twine(Turn->Charged) + " ticks");
    if (Result == Outcome::Realized)
      Winner = std::move(Turn->Search);
    else
      Closed.push_back(Turn->Form);
    Open.erase(Turn);
    return Winner ? Outcome::Realized : Outcome::Going;
  }

  Protocol finish(const Deadline &Limit) override {
    Open.clear();
    return Winner->shrink(ShrinkTicks + Work.spent() / 4, Limit);
  }

  std::string ruledOut() const override {
    if (Closed.empty())
      return "";
    return "There is no protocol of " + counted(Closed.size(), "small shape") +
           (reachOf(Arch.requirements()).Bounded
                ? ""
                : " that settles within a few steps") +
           "; the largest has " + Closed.back()->describe() + ".";
  }

private:
  /// Each open shape holds a solver.
  static constexpr size_t MostOpen = 48;
  static constexpr uint64_t ShrinkTicks = 15'000'000;

  struct Attempt {
    const Shape *Form;
    /// The one that is furthest behind goes next.
    double Clock;
    uint64_t Charged;
    std::unique_ptr<FitShape> Search;
  };

  static double startOf(const Shape &Form) {
    return 400'000 * (std::exp2(2 * Form.Cost) - 1);
  }

  const Architecture &Arch;
  std::optional<unsigned> Depth;
  std::vector<Shape> Shapes;
  size_t Started = 0;
  std::list<Attempt> Open;
  std::vector<const Shape *> Closed;
  std::unique_ptr<FitShape> Winner;
};
} // namespace

std::unique_ptr<Builder> fitShapes(const Architecture &Arch,
                                   const Deadline &Limit,
                                   std::optional<unsigned> Depth) {
  return std::make_unique<FitShapes>(Arch, Limit, Depth);
}

} // namespace unrealc::synthesis
