//===- Match.h - A switch over a variant ------------------------*- C++ -*-===//

#ifndef UNREALC_SUPPORT_MATCH_H
#define UNREALC_SUPPORT_MATCH_H

#include <utility>
#include <variant>

namespace unrealc {

template <typename... Cases> struct Overloaded : Cases... {
  using Cases::operator()...;
};

/// Calls the one of \p Each that takes what \p Value holds. With no `auto`
/// case, a new alternative does not build until every match has chosen.
template <typename Variant, typename... Cases>
decltype(auto) match(Variant &&Value, Cases... Each) {
  return std::visit(Overloaded<Cases...>{std::move(Each)...},
                    std::forward<Variant>(Value));
}

} // namespace unrealc

#endif // UNREALC_SUPPORT_MATCH_H
