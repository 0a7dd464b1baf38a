// ETAs from many origins to many targets.
#pragma once

#include "core/query/planner.hpp"

namespace tdo {

/// An origin climbs to the top once. The targets then come in the order of their cells, and share the bounds at the
/// members of the cells above them. A bound starts as a sum of floors, and curves are read only where that is too
/// loose.
///
/// A trip that the summaries alone cannot settle is left to the planner.
class Matrix {
 public:
  Matrix(Query& query, Arena& arena);

  /// All places must be valid. Fills travel_ms as tdo_eta_matrix() says.
  void fill(const tdo_place* from, uint32_t from_count, const tdo_place* to, uint32_t to_count, uint32_t departure_ms,
            uint32_t* travel_ms);

 private:
  static constexpr uint32_t kBlockTargets = 256;
  static constexpr uint32_t kVertexStep = 16;

  /// What is known of the time from the origin to a vertex.
  struct Label {
    enum State : uint8_t { kUnknown, kLoose, kTight };

    uint32_t lower_ms;
    uint32_t upper_ms;  ///< kNone until it is asked for.
    uint16_t source;    ///< Of its level: the one that gave lower_ms.
    State state;
  };
  /// A start, or an exit of one of the cells round the origin.
  struct Ascent {
    Label label;
    uint32_t vertex;
  };
  /// A member of the open cell at some depth.
  struct Member {
    uint16_t depth;
    uint16_t index;
  };

  /// The open cell at one depth. Its sources are its entries and then, if the origin lies in it, its `inside`.
  struct Level {
    Cell cell;
    Summaries from_entries;
    Summaries from_inside;
    Label* members;
    Member* entries;
    Ascent* ascents;  ///< Those that come up into the origin's cell of this depth.
    uint64_t origin_place;
    Range inside;  ///< Of the ascents: those that are members of that cell.
    uint32_t entry_count;
    uint32_t source_count;
  };

  bool open(uint32_t depth, uint32_t vertex);
  /// False if the starts lie in several cells.
  bool climb();
  void climb_out_of(uint32_t depth);
  /// Opens the cells down to that of a vertex, and returns its depth.
  uint32_t descend(uint32_t vertex);
  void find_sources(uint32_t depth);

  [[nodiscard]] Label& source(const Level& level, uint32_t index) const;
  static const Summaries& table(const Level& level, uint32_t source);
  static Summary summary(const Level& level, uint32_t source, uint32_t column);
  [[nodiscard]] Label loose_label(const Level& level, uint32_t column) const;
  void tighten(uint32_t depth, uint32_t column, Label& label);
  uint32_t upper_after(const Level& level, uint32_t source, uint32_t column);
  uint32_t upper_ms(uint32_t depth, uint32_t column, Label& label);
  /// Bounds that are 0 and kNever if the trip needs a search.
  Bounds bound_trip();
  uint32_t eta_ms(bool has_climbed, uint32_t departure_ms);
  void sort_by_cell(const tdo_place* targets, uint32_t count);

  Query& query_;
  Planner planner_;
  Level* levels_;
  uint32_t* order_;  ///< Of a block of targets: each one's vertex over kVertexStep, above its index.
  uint32_t origin_depth_ = 0;
  uint32_t open_count_ = 0;  ///< The levels whose sources are found.
};

}  // namespace tdo
