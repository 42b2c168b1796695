//===- RepairList.cpp - The repairs, on the page --------------------------===//

#include "Sections.h"

namespace unrealc::report {

static void showRepair(Markup &Out, const SourceFile &File, const Repair &One) {
  Out.leaf("h3", {}, One.Made.Words);
  if (!One.Caveat.empty())
    Out.note(One.Caveat);
  if (!One.Made.Sets.empty())
    Out.listing(flagsOf(One.Made));
  for (const ChangedLines &Lines : linesOf(File, One.Made))
    Out.div("quote", [&] {
      Out.leaf("span", {{"class", "place"}}, "line " + Twine(Lines.First));
      Out.element("del", {}, [&] { Out.code(StringRef(Lines.Old).ltrim()); });
      Out.element("ins", {}, [&] { Out.code(StringRef(Lines.New).ltrim()); });
    });
  Out.element("details", {}, [&] {
    Out.leaf("summary", {}, "Its checked protocol");
    Out.listing(One.Protocol);
  });
}

void listRepairs(Markup &Out, const SourceFile &File, const Repairs &All) {
  Out.div("cards", [&] {
    for (const Repair &One : All.nearestFirst())
      Out.element("article", {{"class", "run repair"}},
                  [&] { showRepair(Out, File, One); });
  });
  for (const std::string &Sentence : sumUp(All))
    Out.note(Sentence);
}

} // namespace unrealc::report
