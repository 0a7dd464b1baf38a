#include "core/feed/line_matcher.hpp"

#include "core/follow/plane.hpp"
#include "core/roads/in_box.hpp"

namespace tdo::feed {
namespace {

/// Labels are searched one by one, so the time grows with the square of this.
constexpr uint32_t kMostLabels = 4096;
/// What a centimetre between a point and the road costs, in centimetres driven. An end must not gain by moving inward.
constexpr uint32_t kPointWeight = 2;
constexpr uint32_t kEndWeight = 4;
constexpr uint32_t kAgainstDeg = 100;
constexpr uint32_t kAgainstCm = 20000;

uint32_t add_cm(uint32_t a, uint32_t b) { return add_ms(lesser(a, kNever), lesser(b, kNever)); }

/// A drive that has passed the line's points before `point`, and ends with this arc.
struct LineLabel {
  uint32_t arc;
  uint32_t parent;
  uint32_t point;
  uint32_t start_cm;  ///< The part of the arc's link that it drives.
  uint32_t end_cm;
  uint32_t length_cm;  ///< Of the whole drive.
  uint32_t passed_cm;  ///< How much of that came before the last point passed.
  uint32_t left_cm;    ///< Of the line after `point`.
  uint32_t cost;
  uint32_t key;  ///< The cost, and the least that the rest may add. kNone once it is settled.
};

/// Where a link comes nearest to a point.
struct Approach {
  uint32_t distance_cm;
  uint32_t offset_cm;
  uint32_t bearing_deg;
};

/// A* for the shortest drive that passes near each point in turn.
class Search {
 public:
  Search(const Oracle& oracle, const tdo_workspace& work, const Line& line)
      : roads_(oracle.roads),
        graph_(oracle.graph),
        work_(work),
        line_(line),
        labels_(static_cast<LineLabel*>(work.arena)),
        capacity_(static_cast<uint32_t>(lesser<size_t>(work.arena_size / sizeof(LineLabel), kMostLabels))) {
    for (uint32_t index = 1; index < line.count; ++index) line_cm_ = add_cm(line_cm_, apart_cm(index - 1, index));
  }

  [[nodiscard]] uint32_t line_cm() const { return line_cm_; }
  [[nodiscard]] uint32_t found_cm() const { return labels_[found_].length_cm; }
  [[nodiscard]] bool found_one_road() const { return keeps_to_one_road(labels_ + found_, 0); }

  tdo_status run(bool backwards) {
    backwards_ = backwards;
    count_ = 0;
    status_ = TDO_OFF_MAP;
    seed();
    for (uint32_t settled = 1; status_ == TDO_NO_MATCH; ++settled) {
      found_ = 0;
      for (uint32_t index = 1; index < count_; ++index)
        found_ = labels_[index].key < labels_[found_].key ? index : found_;
      if (count_ == 0 || labels_[found_].key == kNone) break;
      if (labels_[found_].point == line_.count) return TDO_OK;
      if (settled % 256 == 0 && work_.should_cancel != nullptr && work_.should_cancel(work_.user) != 0) {
        return TDO_CANCELLED;
      }
      labels_[found_].key = kNone;
      LineLabel label = labels_[found_];
      label.parent = found_;
      const uint32_t vertex = graph_.head(label.arc);
      const uint32_t end = lesser(graph_.first_out[vertex + 1], graph_.arc_count());
      for (label.arc = graph_.first_out[vertex]; label.arc < end; ++label.arc) drive(label);
    }
    return status_;
  }

  /// After a run that succeeded. It spoils the labels.
  void write(const tdo_event& what, Output<tdo_event>& events) {
    uint32_t first = kNone;
    uint32_t whole_cm = 0;
    for (uint32_t index = found_; index != kNone;) {
      LineLabel& label = labels_[index];
      const uint32_t parent = label.parent;
      const uint32_t part_cm = label.end_cm - label.start_cm;
      if (part_cm != 0 && !is_sliver(label, index == found_ || parent == kNone)) {
        whole_cm += part_cm;
        label.parent = first;
        first = index;
      }
      index = parent;
    }
    uint32_t passed_cm = 0;
    uint32_t shared_ms = 0;
    for (; first != kNone; first = labels_[first].parent) {
      const LineLabel& label = labels_[first];
      tdo_event event = what;
      event.link = roads_.links.link_of(label.arc);
      event.start_cm = label.start_cm;
      event.end_cm = label.end_cm;
      passed_cm += label.end_cm - label.start_cm;
      if (what.kind == TDO_EVENT_DELAY) {
        event.value =
            static_cast<uint32_t>(uint64_t{what.value} * passed_cm / greater(whole_cm, uint32_t{1})) - shared_ms;
        shared_ms += event.value;
      }
      events.add(event);
    }
  }

 private:
  /// Stands before a segment of a link.
  struct LinkCursor {
    Segments segments;
    uint32_t offset_cm;
    uint32_t least_cm;  ///< No point is passed before this offset, or a link would take those of the way back too.
  };

  [[nodiscard]] Coordinate point(uint32_t index) const {
    return line_.points[backwards_ ? line_.count - 1 - index : index];
  }
  [[nodiscard]] follow::Offset between_points(uint32_t from, uint32_t to) const {
    return follow::Plane(point(from)).offset(point(from), point(to));
  }
  [[nodiscard]] uint32_t apart_cm(uint32_t from, uint32_t to) const { return between_points(from, to).length_cm(); }

  /// A line that ends at a junction overshoots it by its error. To close those metres would bar the junction.
  [[nodiscard]] bool is_sliver(const LineLabel& label, bool is_at_end) const {
    const uint32_t part_cm = label.end_cm - label.start_cm;
    return is_at_end && 2 * part_cm < line_.tolerance_cm && 3 * part_cm < found_cm() &&
           2 * part_cm < roads_.links.length_cm(roads_.links.link_of(label.arc));
  }

  void seed() {
    const auto reach_e7 = static_cast<int32_t>(line_.tolerance_cm);  // An e7 is more than a centimetre.
    const int64_t east_e7 = reach_e7 * kOneQ30 / greater(cosine_q30(point(0).latitude_e7), int32_t{1} << 20);
    const tdo_box box{moved(point(0), -reach_e7, -east_e7), moved(point(0), reach_e7, east_e7)};
    tdo_box_cursor cursor{};
    LineLabel label{};
    label.parent = kNone;
    label.left_cm = line_cm_;
    for (uint32_t link = 0; links_in_box(roads_, graph_, box, kNone, cursor, &link, 1) == 1;) {
      for (uint32_t way = 0; way < (roads_.is_map() ? 2U : 1U); ++way) {
        label.arc = roads_.links.arc(link ^ way, 0);
        if (roads_.links.arc_count(link ^ way) != 0) drive(label);
      }
    }
  }

  /// Looks along the link from the cursor on. Between the ends of the line it takes the first pass within the tolerance
  /// and leaves the cursor at the start of that, so a noisy point never makes the next one be missed.
  Approach approach(LinkCursor& cursor, uint32_t index) const {
    const follow::Plane plane(point(index));
    const bool is_end = index == 0 || index + 1 == line_.count;
    Approach best{kNone, 0, 0};
    for (LinkCursor ahead = cursor, before = cursor; ahead.segments.next(); before = ahead) {
      const follow::Offset segment = plane.offset(ahead.segments.from(), ahead.segments.to());
      const uint32_t length_cm = segment.length_cm();
      ahead.offset_cm += length_cm;
      if (length_cm == 0) continue;
      const uint32_t skipped_cm = lesser(subtract_ms(before.least_cm, before.offset_cm), length_cm);
      const follow::Foot foot = plane.foot(ahead.segments.from(), segment, length_cm, skipped_cm, length_cm);
      if (foot.distance_cm > line_.tolerance_cm && best.distance_cm != kNone && !is_end) break;
      if (foot.distance_cm > line_.tolerance_cm || foot.distance_cm >= best.distance_cm) continue;
      if (is_end || best.distance_cm == kNone)
        cursor = {before.segments, before.offset_cm, before.offset_cm + foot.along_cm};
      const bool is_link_end = foot.along_cm == length_cm && !Segments(ahead.segments).next();
      best = {foot.distance_cm, is_link_end ? kNone : before.offset_cm + foot.along_cm, segment.bearing_deg()};
    }
    return best;
  }

  /// Whether a drive has had one name since it was last short of this point, but for short pieces.
  [[nodiscard]] bool keeps_to_one_road(const LineLabel* label, uint32_t least_point) const {
    uint32_t name = 0;
    for (; label->point >= least_point; label = labels_ + label->parent) {
      if (label->end_cm - label->start_cm > line_.tolerance_cm) {
        const uint32_t own = roads_.name_id(roads_.links.link_of(label->arc));
        if (own == 0 || (name != 0 && own != name)) return false;
        name = own;
      }
      if (label->parent == kNone) break;
    }
    return name != 0;
  }

  /// A one-way link that runs against the line at one of its ends is likelier the other carriageway than a bend.
  [[nodiscard]] uint32_t against_cm(uint32_t link, uint32_t end, uint32_t bearing_deg) const {
    if (!roads_.is_map() || roads_.links.arc_count(link ^ 1) != 0) return 0;
    const uint32_t far = line_.count - 1 - end;
    uint32_t other = end;
    while (other != far && apart_cm(end, other) < 2 * line_.tolerance_cm) other += end == 0 ? 1 : kNone;
    const uint32_t line_deg = between_points(lesser(end, other), greater(end, other)).bearing_deg();
    return magnitude(turn_deg(line_deg, bearing_deg)) > kAgainstDeg ? kAgainstCm : 0;
  }

  /// Feeds tell of the greater roads, so a lesser one must be clearly shorter to be taken.
  void end_at(LineLabel& label, uint32_t link, uint32_t end_cm) const {
    const uint32_t part_cm = end_cm - label.start_cm;
    const uint32_t road_class = Roads::class_of(roads_.kind(link));
    label.end_cm = end_cm;
    label.length_cm = add_cm(label.length_cm, part_cm);
    label.cost = add_cm(label.cost,
                        part_cm + (road_class >= TDO_ROAD_MINOR ? part_cm / 8 * (road_class - TDO_ROAD_TERTIARY) : 0));
  }

  void finish(LineLabel label, uint32_t link, uint32_t end_cm, const Approach& last) {
    end_at(label, link, greater(end_cm, label.start_cm));
    if (label.length_cm <= apart_cm(0, label.point) / 2) return;
    label.key = label.cost =
        add_cm(label.cost, kEndWeight * last.distance_cm + against_cm(link, label.point, last.bearing_deg));
    ++label.point;
    add(label);
  }

  /// Extends a drive by the label's arc.
  void drive(LineLabel label) {
    const uint32_t link = roads_.links.link_of(label.arc);
    label.start_cm = label.end_cm = 0;
    label.key = label.cost;
    if (link == TDO_LINK_WAIT) add(label);
    if (link >= roads_.links.count()) return;
    const uint32_t link_cm = roads_.links.length_cm(link);
    LinkCursor cursor{Segments::of_link(roads_, graph_, link), 0, 0};
    for (;; ++label.point) {
      const Approach near = approach(cursor, label.point);
      if (near.distance_cm == kNone) break;
      const uint32_t offset_cm = lesser(near.offset_cm, link_cm);
      if (label.point + 1 == line_.count) {
        finish(label, link, offset_cm, near);
        break;
      }
      if (label.point == 0) {
        if (status_ == TDO_OFF_MAP) status_ = TDO_NO_MATCH;
        label.cost = against_cm(link, 0, near.bearing_deg);
        label.start_cm = offset_cm;
      } else if (near.offset_cm == kNone) {
        break;  // The next link comes at least as near.
      }
      label.cost = add_cm(label.cost, (label.point == 0 ? kEndWeight : kPointWeight) * near.distance_cm);
      label.passed_cm = label.length_cm + subtract_ms(offset_cm, label.start_cm);
      label.left_cm = subtract_ms(label.left_cm, apart_cm(label.point, label.point + 1));
    }
    if (label.point == 0) return;
    end_at(label, link, link_cm);
    while (cursor.segments.next()) {
    }
    // Between two points the road may be twice as long as the line, or more if it is one road with hairpins.
    const uint32_t to_point_cm = follow::Plane(point(label.point)).distance_cm(cursor.segments.to());
    const uint32_t gap_cm = add_cm(label.length_cm - label.passed_cm, to_point_cm);
    label.key = add_cm(label.cost, add_cm(to_point_cm, label.left_cm));
    const uint32_t times = subtract_ms(gap_cm, 3 * line_.tolerance_cm) / (apart_cm(label.point - 1, label.point) + 1);
    if (times < 2 || (times < 6 && keeps_to_one_road(&label, label.point))) add(label);
  }

  void add(const LineLabel& label) {
    uint32_t index = 0;
    while (index < count_ && (labels_[index].arc != label.arc || labels_[index].point != label.point)) ++index;
    if (index == capacity_) {
      status_ = TDO_ARENA_TOO_SMALL;
    } else if (index == count_ || (labels_[index].key != kNone && label.cost < labels_[index].cost)) {
      labels_[index] = label;
      count_ = greater(count_, index + 1);
    }
  }

  const Roads& roads_;
  const Graph& graph_;
  const tdo_workspace& work_;
  const Line& line_;
  LineLabel* labels_;
  uint32_t capacity_;
  uint32_t line_cm_ = 0;
  bool backwards_ = false;
  uint32_t count_ = 0;
  uint32_t found_ = 0;
  tdo_status status_ = TDO_OK;  ///< What a run ends with if it finds nothing.
};

}  // namespace

tdo_status match_line(const Oracle& oracle, const tdo_workspace& work, const Line& line, const tdo_event& what,
                      Output<tdo_event>& events) {
  Search search(oracle, work, line);
  if (const tdo_status status = search.run(false); status != TDO_OK) return status;
  search.write(what, events);
  // A line that lies along a one-way street, the wrong way, does not mean the way round the block.
  const uint32_t straight_cm = search.line_cm() + search.line_cm() / 32 + line.tolerance_cm / 2;
  const uint32_t much_less_cm = subtract_ms(search.found_cm() / 9 * 8, line.tolerance_cm);
  if (much_less_cm <= straight_cm) return TDO_OK;
  const tdo_status status = search.run(true);
  if (status == TDO_CANCELLED) return status;
  const bool is_wrong_way =
      status == TDO_OK && search.found_cm() <= (search.found_one_road() ? much_less_cm : straight_cm);
  if (is_wrong_way) return TDO_NO_MATCH;
  return TDO_OK;
}

}  // namespace tdo::feed
