//===- RepairList.cpp - The repairs, on the page --------------------------===//

#include "RepairList.h"

namespace unrealc::report {

static void showRepair(Markup &Out, const SourceFile &File, const Repair &One) {
  Out.leaf("h3", {}, One.Made.Words);
  if (!One.Caveat.empty())
    Out.leaf("p", {{"class", "note"}}, One.Caveat);
  if (!One.Made.Sets.empty())
    Out.element("div", {{"class", "quote"}},
                [&] { Out.code(flagsOf(One.Made)); });
  for (const ChangedLines &Lines : linesOf(File, One.Made))
    Out.element("div", {{"class", "quote"}}, [&] {
      Out.leaf("span", {{"class", "place"}}, "line " + Twine(Lines.First));
      Out.element("del", {}, [&] { Out.code(StringRef(Lines.Old).ltrim()); });
      Out.element("ins", {}, [&] { Out.code(StringRef(Lines.New).ltrim()); });
    });
  Out.element("details", {}, [&] {
    Out.leaf("summary", {}, "Its checked protocol");
    Out.element("div", {{"class", "quote"}}, [&] { Out.code(One.Protocol); });
  });
}

void listRepairs(Markup &Out, const SourceFile &File, const Repairs &All) {
  Out.element("div", {{"class", "cards"}}, [&] {
    for (const Repair &One : All.nearestFirst())
      Out.element("article", {{"class", "run repair"}},
                  [&] { showRepair(Out, File, One); });
  });
  for (const std::string &Sentence : sumUp(All))
    Out.leaf("p", {{"class", "note"}}, Sentence);
}

} // namespace unrealc::report
