#include "subject.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <deque>
#include <filesystem>
#include <set>

#include "import/import.hpp"

namespace tdo::test {
namespace {

uint64_t travel_ms(const gen::Function& function, int64_t period_ms, uint64_t time_ms) {
  const auto phase = static_cast<int64_t>(time_ms) % period_ms;
  const auto next =
      std::find_if(function.begin(), function.end(), [&](gen::Point point) { return point.departure_ms > phase; });
  const gen::Point from = next == function.begin() ? function.back() : next[-1];
  const gen::Point to = next == function.end() ? function.front() : *next;
  const int64_t start = from.departure_ms - (next == function.begin() ? period_ms : 0);
  const int64_t width = to.departure_ms + (next == function.end() ? period_ms : 0) - start;
  const int64_t twice = 2 * (from.travel_ms * width + (int64_t{to.travel_ms} - from.travel_ms) * (phase - start));
  return static_cast<uint64_t>((twice + width) / (2 * width));
}

void add_real_maps(std::deque<Subject>& subjects) {
  const std::string data = TDO_SHARED_DIR "/data/";
  if (!std::filesystem::exists(data)) {
    MESSAGE("skipped the real maps: there is no shared data");
    return;
  }
  gen::ImportReport report;
  gen::ImportOptions options;
  subjects.emplace_back(gen::import_network(data + "graphs/andorra.tpgr.gz", options, report), cells(0));
  options.speeds = {data + "speeds/monaco.csv.gz"};
  gen::Network map = gen::import_network(data + "osm/monaco.osm.pbf", options, report);
  map.stop_turn_ms = 0;  // The judge lets a leg leave its stop in any direction.
  subjects.emplace_back(map, nested(63));
}

}  // namespace

Subject::Subject(const gen::Network& network, const gen::BuildOptions& options)
    : blob(gen::build_blob(network, options).blob) {
  info.struct_size = sizeof info;
  REQUIRE(tdo_open(&oracle, blob.data(), blob.size(), TDO_OPEN_CHECKED) == TDO_OK);
  REQUIRE(tdo_get_info(&oracle, &info) == TDO_OK);
  read_arcs();
  hops_.resize(8 * size_t{info.vertex_count} + 16);
}

void Subject::read_arcs() {
  out_.resize(info.vertex_count);
  std::vector<tdo_breakpoint> points(kMaxFunctionPoints);
  for (uint32_t arc = 0; arc < info.arc_count; ++arc) {
    tdo_arc ends{sizeof ends, 0, 0, 0};
    tdo_link link = TDO_LINK_INIT;
    uint32_t count = 0;
    REQUIRE(tdo_get_arc(&oracle, arc, &ends) == TDO_OK);
    REQUIRE(tdo_arc_breakpoints(&oracle, arc, points.data(), kMaxFunctionPoints, &count) == TDO_OK);
    if (ends.link < info.link_count) REQUIRE(tdo_get_link(&oracle, ends.link, &link) == TDO_OK);
    arcs.push_back({ends.tail - info.first_vertex, ends.head - info.first_vertex, ends.link, link.length_cm, {}});
    for (uint32_t i = 0; i < count; ++i) arcs.back().function.push_back({points[i].departure_ms, points[i].travel_ms});
    out_[arcs.back().tail].push_back(arc);
  }
}

const tdo_workspace* Subject::work(uint32_t query) {
  size_t bytes = 0;
  REQUIRE(tdo_arena_size(&oracle, query, &bytes) == TDO_OK);
  if (bytes != work_.arena_size) arena_ = std::vector<uint64_t>(bytes / sizeof(uint64_t), UINT64_MAX / 3);
  work_ = TDO_WORKSPACE_INIT(arena_.data(), bytes);
  return &work_;
}

tdo_path Subject::path() {
  return {sizeof(tdo_path), hops_.data(), static_cast<uint32_t>(hops_.size()), 0, 0, 0, 0, 0};
}

tdo_place Subject::at(uint32_t vertex) const {
  tdo_place place;
  REQUIRE(tdo_place_at_vertex(&oracle, vertex + info.first_vertex, &place) == TDO_OK);
  return place;
}

tdo_place Subject::any_place(Dice& dice) const {
  tdo_place place = at(dice.below(info.vertex_count));
  for (uint32_t anchors = info.link_count == 0 ? 0 : dice.below(4); anchors > 0; --anchors) {
    // A few arcs come up often, so that both ends are often on one link.
    const Arc& arc = arcs[dice.below(dice.percent(15) ? std::min(info.arc_count, 2U) : info.arc_count)];
    if (arc.link >= info.link_count) continue;
    const uint32_t offset_cm = dice.percent(25) ? dice.below(2) * arc.length_cm : dice.between(0, arc.length_cm);
    place.anchors[place.anchor_count++] = {arc.link, offset_cm};
  }
  return place;
}

std::vector<uint32_t> Subject::link_arcs(uint32_t link) const {
  std::vector<uint32_t> list(64);
  uint32_t count = 0;
  REQUIRE(tdo_link_arcs(&oracle, link, list.data(), 64, &count) == TDO_OK);
  list.resize(count);
  return list;
}

uint64_t Subject::after(uint32_t arc, uint32_t from_cm, uint32_t to_cm, uint64_t time_ms,
                        const Closures& closures) const {
  if (time_ms == kNoTrip || from_cm == to_cm) return time_ms;
  const uint64_t whole_ms = travel_ms(arcs[arc].function, info.period_ms, time_ms);
  const uint32_t whole_cm = arcs[arc].length_cm;
  const uint64_t start_ms = time_ms;
  time_ms += to_cm == TDO_NONE ? whole_ms : (whole_ms * (to_cm - from_cm) + whole_cm / 2) / whole_cm;
  if (end_in_traffic) return end_in_traffic({arc, from_cm, std::min(to_cm, whole_cm), start_ms, time_ms});
  for (const tdo_closure closure : closures) {
    if (closure.arc != arc || from_cm != 0) continue;
    if (closure.delay_ms == TDO_CLOSED) return kNoTrip;
    time_ms += closure.delay_ms;
  }
  return time_ms;
}

std::vector<uint64_t> Subject::times_from(const tdo_place& from, uint64_t departure_ms,
                                          const Closures& closures) const {
  std::vector<uint64_t> times(info.vertex_count, kNoTrip);
  std::set<std::pair<uint64_t, uint32_t>> queue;
  const auto reach = [&](uint32_t vertex, uint64_t time_ms) {
    if (time_ms >= times[vertex]) return;
    times[vertex] = time_ms;
    queue.emplace(time_ms, vertex);
  };
  if (from.anchor_count == 0) reach(from.vertex - info.first_vertex, departure_ms);
  for (uint32_t i = 0; i < from.anchor_count; ++i) {
    const uint32_t arc = link_arcs(from.anchors[i].link).front();
    reach(arcs[arc].head, after(arc, from.anchors[i].offset_cm, arcs[arc].length_cm, departure_ms, closures));
  }
  for (; !queue.empty();) {
    const auto [time_ms, vertex] = queue.extract(queue.begin()).value();
    if (time_ms > times[vertex]) continue;
    for (const uint32_t arc : out_[vertex]) reach(arcs[arc].head, after(arc, 0, TDO_NONE, time_ms, closures));
  }
  for (uint64_t& time_ms : times) time_ms -= time_ms == kNoTrip ? 0 : departure_ms;
  return times;
}

uint64_t Subject::exact_ms(const tdo_place& from, const tdo_place& to, uint64_t departure_ms,
                           const Closures& closures) const {
  const std::vector<uint64_t> times = times_from(from, departure_ms, closures);
  if (to.anchor_count == 0) return times[to.vertex - info.first_vertex];
  uint64_t best_ms = kNoTrip;
  for (uint32_t i = 0; i < to.anchor_count; ++i) {
    const tdo_anchor end = to.anchors[i];
    const std::vector<uint32_t> ways = link_arcs(end.link);
    for (const uint32_t arc : ways) {
      const uint64_t tail_ms = times[arcs[arc].tail];
      if (tail_ms != kNoTrip)
        best_ms = std::min(best_ms, after(arc, 0, end.offset_cm, departure_ms + tail_ms, closures));
    }
    for (uint32_t j = 0; j < from.anchor_count; ++j) {
      const tdo_anchor start = from.anchors[j];
      if (start.link != end.link || start.offset_cm > end.offset_cm) continue;
      best_ms = std::min(best_ms, after(ways.front(), start.offset_cm, end.offset_cm, departure_ms, closures));
    }
  }
  return best_ms == kNoTrip ? kNoTrip : best_ms - departure_ms;
}

uint64_t Subject::drive(const tdo_path& path, const tdo_place& from, const tdo_place& to, uint64_t departure_ms,
                        const Closures& closures, uint32_t start_elapsed_ms) const {
  if (path.count == 0) return exact_ms(from, to, departure_ms, closures);
  uint64_t time_ms = departure_ms;
  uint32_t length_cm = 0;
  for (uint32_t i = 0; i < path.count; ++i) {
    const tdo_hop& hop = path.hops[i];
    const Arc& arc = arcs.at(hop.arc);
    const uint32_t from_cm = i == 0 ? path.start_offset_cm : 0;
    const uint32_t to_cm = i + 1 == path.count && path.end_offset_cm != TDO_NONE ? path.end_offset_cm : arc.length_cm;
    time_ms = after(hop.arc, from_cm, arc.length_cm == 0 ? TDO_NONE : to_cm, time_ms, closures);
    length_cm += to_cm - from_cm;
    const bool joined = i == 0 || arcs[path.hops[i - 1].arc].head == arc.tail;
    REQUIRE((joined && hop.vertex == arc.head + info.first_vertex && hop.link == arc.link));
    REQUIRE(hop.elapsed_ms - start_elapsed_ms == time_ms - departure_ms);
  }
  CHECK(path.length_cm == length_cm);
  if (from.anchor_count == 0) CHECK(arcs[path.hops[0].arc].tail + info.first_vertex == from.vertex);
  if (to.anchor_count == 0) CHECK(path.hops[path.count - 1].vertex == to.vertex);
  return time_ms - departure_ms;
}

bool Subject::is_eta_for(uint64_t exact_ms, uint32_t eta_ms) const {
  if (exact_ms == kNoTrip) return eta_ms == TDO_NONE;
  return exact_ms <= eta_ms && eta_ms <= exact_ms + exact_ms * info.eta_epsilon_ppm / 1000000 + info.eta_slack_ms;
}

void Subject::check_quick_route(const tdo_place& from, const tdo_place& to, uint32_t departure_ms, uint64_t exact_ms) {
  tdo_result result = new_result();
  tdo_path found = path();
  const tdo_status status = tdo_route_quick(&oracle, work(TDO_QUERY_ROUTE), &from, &to, departure_ms, &result, &found);
  REQUIRE(status == (exact_ms == kNoTrip ? TDO_UNREACHABLE : TDO_OK));
  if (status != TDO_OK) return;
  REQUIRE(result.departure_ms == departure_ms % TDO_WEEK_MS);
  REQUIRE(drive(found, from, to, departure_ms) == result.travel_ms);
  REQUIRE(is_eta_for(exact_ms, result.travel_ms));
  REQUIRE(result.lower_ms <= exact_ms);
  REQUIRE(((result.flags & TDO_RESULT_EXACT) != 0) == (result.lower_ms == result.travel_ms));
}

gen::BuildOptions cells(uint32_t count, bool routes_only) {
  gen::BuildOptions options;
  options.count = count;
  options.routes_only = routes_only;
  return options;
}

gen::BuildOptions nested(uint32_t cell_size, uint32_t size_class) {
  gen::BuildOptions options = cells(0, size_class == TDO_SIZE_ROUTES_ONLY);
  options.cell_size = cell_size;
  options.compact = size_class == TDO_SIZE_COMPACT;
  return options;
}

gen::BuildOptions flat(uint32_t count, gen::Landmarks kind) {
  gen::BuildOptions options = cells(count);
  options.landmarks = kind;
  return options;
}

void for_each_subject(const std::function<void(Subject&, Dice&)>& check) {
  static std::deque<Subject> subjects;
  if (subjects.empty()) {
    uint64_t seed = 100;
    for (const Profile profile :
         {Profile::kTies, Profile::kRushHour, Profile::kNoisy, Profile::kSteep, Profile::kClosures}) {
      for (const gen::BuildOptions& options : {cells(5), cells(8), cells(4, true), flat(3), nested(2),
                                               nested(4, TDO_SIZE_COMPACT), nested(3, TDO_SIZE_ROUTES_ONLY)}) {
        ++seed;
        const uint32_t side = options.cell_size == 0 ? 7 : 10;
        subjects.emplace_back(
            random_network({profile, side, seed % 3 == 0 ? TDO_WEEK_MS : TDO_DAY_MS, options.count != 5, true}, seed),
            options);
      }
    }
    add_real_maps(subjects);
  }
  for (size_t index = 0; index < subjects.size(); ++index) {
    CAPTURE(index);
    Dice dice(index);
    check(subjects[index], dice);
  }
}

}  // namespace tdo::test
