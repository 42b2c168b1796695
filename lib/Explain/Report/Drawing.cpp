//===- Drawing.cpp - Geometry that the diagrams share ---------------------===//

#include "Drawing.h"

namespace unrealc::report {

std::string Point::str() const {
  return std::to_string(std::lround(X)) + "," + std::to_string(std::lround(Y));
}

double Box::overlap(const Box &Other) const {
  auto Shared = [](double Distance, double A, double B) {
    return std::clamp((A + B) / 2 - std::abs(Distance), 0.0, std::min(A, B));
  };
  Point Apart = Centre - Other.Centre;
  return Shared(Apart.X, Size.X, Other.Size.X) *
         Shared(Apart.Y, Size.Y, Other.Size.Y);
}

Curve::Curve(Point From, Point To, double Bend) : From(From), To(To) {
  Point Along = To - From;
  double Length = std::max(1.0, std::hypot(Along.X, Along.Y));
  Control = (From + To) * 0.5 + Point{Along.Y, -Along.X} * (2 * Bend / Length);
}

static Point mix(Point A, Point B, double Share) { return A + (B - A) * Share; }

Point Curve::at(double Share) const {
  return mix(mix(From, Control, Share), mix(Control, To, Share), Share);
}

double Curve::border(const Box &Area, double Inside) const {
  double Outside = 0.5;
  for (unsigned Halvings = 0; Halvings < 10; ++Halvings) {
    double Middle = (Inside + Outside) / 2;
    (Area.contains(at(Middle)) ? Inside : Outside) = Middle;
  }
  return Outside;
}

std::string Curve::path(double First, double Last) const {
  Point Pull = mix(mix(From, Control, First), mix(Control, To, First), Last);
  return "M" + at(First).str() + "Q" + Pull.str() + " " + at(Last).str();
}

double LabelPlacer::place(const Curve &Line, Point Size) {
  double Best = 0, Least = INFINITY;
  // Lines tend to cross in the middle, where a label could belong to either.
  for (double Share : {0.33, 0.42, 0.6, 0.5, 0.68, 0.25, 0.75, 0.18, 0.82}) {
    double Covered = 0;
    for (const Box &Other : Taken)
      Covered += Other.overlap({Line.at(Share), Size});
    if (Covered < Least) {
      Least = Covered;
      Best = Share;
    }
  }
  reserve({Line.at(Best), Size});
  return Best;
}

double textWidth(StringRef Text) {
  return 6.7 * static_cast<double>(llvm::count_if(
                   Text, [](char C) { return (C & 0xC0) != 0x80; }));
}

void drawBox(Markup &Out, const Twine &Class, const Box &Area, double Radius) {
  Point Corner = Area.Centre - Area.Size * 0.5;
  Out.leaf("rect", {{"class", Class},
                    {"x", Corner.X},
                    {"y", Corner.Y},
                    {"width", Area.Size.X},
                    {"height", Area.Size.Y},
                    {"rx", Radius}});
}

void drawText(Markup &Out, const Twine &Class, Point At, const Twine &Text) {
  Out.leaf("text", {{"class", Class}, {"x", At.X}, {"y", At.Y}}, Text);
}

void drawLine(Markup &Out, const Twine &Class, ArrayRef<Point> Corners) {
  std::string Path;
  for (Point Corner : Corners)
    Path += (Path.empty() ? "M" : "L") + Corner.str();
  Out.leaf("path", {{"class", Class}, {"d", Path}});
}

void defineArrowheads(Markup &Out) {
  Out.element("svg", {{"class", "definitions"}, {"aria-hidden", "true"}}, [&] {
    for (const char *Id : {"head", "head-lie", "head-stuck", "head-heard"})
      Out.element("marker",
                  {{"id", Id},
                   {"viewBox", "0 0 8 6"},
                   {"refX", 7},
                   {"refY", 3},
                   {"markerWidth", 8},
                   {"markerHeight", 6},
                   {"markerUnits", "userSpaceOnUse"},
                   {"orient", "auto"}},
                  [&] {
                    Out.leaf("path", {{"d", "M0,0L8,3L0,6z"}});
                  });
  });
}

} // namespace unrealc::report
