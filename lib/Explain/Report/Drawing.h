//===- Drawing.h - Geometry that the diagrams share -------------*- C++ -*-===//

#ifndef UNREALC_LIB_EXPLAIN_REPORT_DRAWING_H
#define UNREALC_LIB_EXPLAIN_REPORT_DRAWING_H

#include "Markup.h"

namespace unrealc::report {

struct Point {
  double X = 0, Y = 0;

  Point operator+(Point Other) const { return {X + Other.X, Y + Other.Y}; }
  Point operator-(Point Other) const { return {X - Other.X, Y - Other.Y}; }
  Point operator*(double Factor) const { return {X * Factor, Y * Factor}; }
  /// As SVG paths and transforms write it.
  std::string str() const;
};

struct Box {
  Point Centre, Size;

  bool contains(Point P) const { return overlap({P, {1, 1}}) > 0; }
  /// The area that it shares with \p Other.
  double overlap(const Box &Other) const;
};

/// A quadratic Bézier curve.
struct Curve {
  /// Its middle lies \p Bend pixels to the left of the straight line.
  Curve(Point From, Point To, double Bend);

  Point at(double Share) const;
  /// The share of the way at which it crosses the border of \p Area, which
  /// holds the point at \p Inside.
  double border(const Box &Area, double Inside) const;
  /// The SVG path of the part between two shares of the way.
  std::string path(double First, double Last) const;

  Point From, Control, To;
};

/// Keeps the labels of one diagram off each other.
class LabelPlacer {
public:
  void reserve(const Box &Area) { Taken.push_back(Area); }
  /// Reserves the place on \p Line where a label of \p Size covers least, and
  /// returns its share of the way.
  double place(const Curve &Line, Point Size);

private:
  std::vector<Box> Taken;
};

/// Of \p Text in the diagrams' monospaced labels.
double textWidth(StringRef Text);

void drawBox(Markup &Out, const Twine &Class, const Box &Area, double Radius);
void drawText(Markup &Out, const Twine &Class, Point At, const Twine &Text);
void drawLine(Markup &Out, const Twine &Class, ArrayRef<Point> Corners);
/// Defines the arrowheads that report.css names, once for the page.
void defineArrowheads(Markup &Out);

} // namespace unrealc::report

#endif // UNREALC_LIB_EXPLAIN_REPORT_DRAWING_H
