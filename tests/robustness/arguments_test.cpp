// Wrong arguments to every function, and arenas of every size.
#include <tuple>
#include <type_traits>

#include "robustness/recorded.hpp"

namespace tdo::test {
namespace {

template <class T>
T sized() {
  T value{};
  value.struct_size = sizeof value;
  return value;
}

template <class T, class = void>
constexpr bool kHasStructSize = false;
template <class T>
constexpr bool kHasStructSize<T, std::void_t<decltype(T::struct_size)>> = true;

int go_on(void* /*user*/, const tdo_hop* /*hop*/) { return 0; }

/// Arguments with which every function succeeds.
struct Valid {
  std::vector<uint8_t> blob = recorded_blob("cells");
  tdo_oracle oracle = open_checked(blob);
  tdo_info info = sized<tdo_info>();
  std::vector<uint8_t> arena = std::vector<uint8_t>(size_t{1} << 20);
  tdo_workspace work = TDO_WORKSPACE_INIT(arena.data(), arena.size());
  tdo_coordinate position{450000100, 90004000};
  tdo_snap_options snap = sized<tdo_snap_options>();
  tdo_place from{};
  tdo_place to{};
  std::array<tdo_stop, 2> stops{};
  tdo_closure closure{0, 1000};
  tdo_result result = sized<tdo_result>();
  std::array<tdo_hop, 256> hops{};
  tdo_path path{sizeof path, hops.data(), 256, 0, 0, 0, 0, 0};
  std::array<tdo_coordinate, 256> points{};
  std::array<tdo_step, 256> steps{};
  std::array<tdo_breakpoint, 256> breakpoints{};
  std::array<uint32_t, 256> words{};
  tdo_leg leg{};
  tdo_arc arc = sized<tdo_arc>();
  tdo_link link = sized<tdo_link>();
  uint32_t count = 0;
  size_t bytes = 0;
  const char* name = nullptr;

  Valid() {
    REQUIRE(tdo_get_info(&oracle, &info) == TDO_OK);
    REQUIRE(tdo_snap(&oracle, position, nullptr, &from) == TDO_OK);
    REQUIRE(tdo_snap(&oracle, {450060000, 90080000}, nullptr, &to) == TDO_OK);
    stops = {tdo_stop{from, 0}, tdo_stop{to, 0}};
    REQUIRE(tdo_route(&oracle, &work, &from, &to, 0, &result, &path) == TDO_OK);
  }

  [[nodiscard]] std::vector<tdo_place> wrong_places() const {
    std::vector<tdo_place> places(5, from);
    places[0].anchor_count = places[1].anchor_count = 0;
    places[0].vertex = info.first_vertex + info.vertex_count;
    places[1].vertex = TDO_NONE;
    places[2].anchor_count = TDO_MAX_ANCHORS + 1;
    places[3].anchors[0].link = info.link_count;
    places[4].anchors[0].link = TDO_NONE;
    return places;
  }

  /// Spoils what one argument points to, in each way that its type allows. `call` takes the pointer.
  template <class T, class Call>
  void spoil(T* valid, const Call& call) const {
    using Value = std::remove_const_t<T>;
    if constexpr (kHasStructSize<Value>) {
      Value unsized = *valid;
      unsized.struct_size = 0;
      CHECK(call(&unsized) == TDO_INVALID_ARGUMENT);
    }
    if constexpr (std::is_same_v<T, const tdo_oracle>) {
      tdo_oracle closed = oracle;
      REQUIRE(tdo_open(&closed, blob.data(), blob.size() - 1, TDO_OPEN_CHECKED) == TDO_TRUNCATED);
      CHECK(call(&closed) == TDO_INVALID_ARGUMENT);
      closed = {};
      CHECK(call(&closed) == TDO_INVALID_ARGUMENT);
    } else if constexpr (std::is_same_v<T, const tdo_place>) {
      for (const tdo_place& place : wrong_places()) CHECK(call(&place) == TDO_INVALID_ARGUMENT);
    } else if constexpr (std::is_same_v<T, const tdo_workspace>) {
      tdo_workspace wrong = work;
      wrong.arena = nullptr;
      CHECK(call(&wrong) == TDO_INVALID_ARGUMENT);
      wrong.arena = static_cast<uint8_t*>(work.arena) + 4;
      CHECK(call(&wrong) == TDO_MISALIGNED);
    } else if constexpr (std::is_same_v<Value, tdo_path>) {
      tdo_path no_hops = path;
      no_hops.hops = nullptr;
      CHECK(call(&no_hops) == TDO_INVALID_ARGUMENT);
    }
  }

  template <size_t kIndex = 0, class... Parameters>
  void spoil_each(tdo_status (*function)(Parameters...), const std::tuple<Parameters...>& arguments) const {
    if constexpr (kIndex < sizeof...(Parameters)) {
      using Parameter = std::tuple_element_t<kIndex, std::tuple<Parameters...>>;
      if constexpr (std::is_pointer_v<Parameter>) {
        INFO("argument ", kIndex + 1);
        const auto call = [&](Parameter pointer) {
          std::tuple<Parameters...> changed = arguments;
          std::get<kIndex>(changed) = pointer;
          return std::apply(function, changed);
        };
        constexpr bool kOptional = std::is_same_v<Parameter, tdo_path*> || std::is_same_v<Parameter, tdo_leg*> ||
                                   std::is_same_v<Parameter, const tdo_snap_options*> ||
                                   std::is_same_v<Parameter, void*>;
        CHECK(call(nullptr) == (kOptional ? TDO_OK : TDO_INVALID_ARGUMENT));
        spoil(std::get<kIndex>(arguments), call);
      }
      spoil_each<kIndex + 1>(function, arguments);
    }
  }

  /// The call succeeds as given, and is refused when any one pointer is null or points to something wrong.
  template <class... Parameters>
  void check(const std::string& what, tdo_status (*function)(Parameters...), std::decay_t<Parameters>... arguments) {
    INFO(what);
    REQUIRE(function(arguments...) == TDO_OK);
    spoil_each(function, std::tuple<Parameters...>(arguments...));
  }
};

TEST_CASE_FIXTURE(Valid, "every pointer is checked") {
  tdo_oracle other;
  tdo_place place;
  check("shape", tdo_path_shape, &oracle, &path, points.data(), 256, &count);
  check("directions", tdo_path_directions, &oracle, &path, 0, steps.data(), 256, &count);
  check("open", tdo_open, &other, blob.data(), blob.size(), TDO_OPEN_CHECKED);
  check("version", tdo_blob_format_version, blob.data(), blob.size(), &count);
  check("info", tdo_get_info, &oracle, &info);
  check("section", tdo_get_section, &oracle, 0, &name, &count);
  check("arena size", tdo_arena_size, &oracle, TDO_QUERY_ETA, &bytes);
  check("place", tdo_place_at_vertex, &oracle, 1, &place);
  check("snap", tdo_snap, &oracle, position, &snap, &place);
  check("eta", tdo_eta, &oracle, &work, &from, &to, 0, &result);
  check("route", tdo_route, &oracle, &work, &from, &to, 0, &result, &path);
  check("quick route", tdo_route_quick, &oracle, &work, &from, &to, 0, &result, &path);
  check("arrive by", tdo_arrive_by, &oracle, &work, &from, &to, 0, &result, &path);
  check("stops", tdo_route_stops, &oracle, &work, stops.data(), 2, 0, &result, &leg, &path);
  check("window", tdo_eta_window, &oracle, &work, &from, &to, 0, 1000, 4, words.data(), &count);
  check("matrix", tdo_eta_matrix, &oracle, &work, &from, 1, &to, 1, 0, words.data());
  check("avoiding", tdo_route_avoiding, &oracle, &work, &from, &to, 0, &closure, 1, &result, &path);
  check("reach", tdo_reach, &oracle, &work, &from, 0, 60000, go_on, nullptr);
  check("dijkstra", tdo_dijkstra, &oracle, &work, &from, &to, 0, &result, &path);
  check("fca", tdo_fca, &oracle, &work, &from, &to, 0, 1, &result, &path);
  check("rqa", tdo_rqa, &oracle, &work, &from, &to, 0, 1, &result, &path);
  check("arc", tdo_get_arc, &oracle, 0, &arc);
  check("vertex arcs", tdo_vertex_arcs, &oracle, 1, words.data(), &count);
  check("breakpoints", tdo_arc_breakpoints, &oracle, 0, breakpoints.data(), 256, &count);
  check("link", tdo_get_link, &oracle, 0, &link);
  check("link arcs", tdo_link_arcs, &oracle, 0, words.data(), 256, &count);
  check("link shape", tdo_link_shape, &oracle, 0, points.data(), 256, &count);
}

TEST_CASE_FIXTURE(Valid, "an id past the last is refused") {
  for (const uint32_t far : {0U, 0x80000000U, TDO_NONE}) {
    const uint32_t no_vertex = std::max(far, info.first_vertex + info.vertex_count);
    const uint32_t no_arc = std::max(far, info.arc_count);
    const uint32_t no_link = std::max(far, info.link_count);
    CHECK(tdo_place_at_vertex(&oracle, no_vertex, &stops[0].place) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_vertex_arcs(&oracle, no_vertex, words.data(), &count) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_get_arc(&oracle, no_arc, &arc) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_arc_breakpoints(&oracle, no_arc, breakpoints.data(), 256, &count) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_get_link(&oracle, no_link, &link) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_link_arcs(&oracle, no_link, words.data(), 256, &count) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_link_shape(&oracle, no_link, points.data(), 256, &count) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_get_section(&oracle, std::max(far, 1000U), &name, &count) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_arena_size(&oracle, std::max(far, TDO_QUERY_RQA + 1U), &bytes) == TDO_INVALID_ARGUMENT);
    closure.arc = no_arc;
    CHECK(tdo_route_avoiding(&oracle, &work, &from, &to, 0, &closure, 1, &result, nullptr) == TDO_INVALID_ARGUMENT);
    hops[1].arc = no_arc;
    hops[1].link = std::min(no_link, 0x80000000U);
    CHECK(tdo_path_shape(&oracle, &path, points.data(), 256, &count) == TDO_INVALID_ARGUMENT);
    CHECK(tdo_path_directions(&oracle, &path, 0, steps.data(), 256, &count) == TDO_INVALID_ARGUMENT);
  }
}

TEST_CASE_FIXTURE(Valid, "other values out of range are refused") {
  tdo_oracle other;
  CHECK(tdo_open(&other, blob.data(), blob.size(), TDO_OPEN_TRUSTED + 1) == TDO_INVALID_ARGUMENT);
  CHECK(tdo_route_stops(&oracle, &work, stops.data(), 0, 0, &result, &leg, &path) == TDO_INVALID_ARGUMENT);
  CHECK(tdo_route_stops(&oracle, &work, stops.data(), 1, 0, &result, &leg, &path) == TDO_INVALID_ARGUMENT);
  for (const tdo_place& place : wrong_places()) {
    stops[1].place = place;
    CHECK(tdo_route_stops(&oracle, &work, stops.data(), 2, 0, &result, &leg, &path) == TDO_INVALID_ARGUMENT);
  }
  for (const tdo_coordinate off_earth : {tdo_coordinate{900000001, 0}, {0, -1800000001}, {INT32_MIN, INT32_MAX}}) {
    CHECK(tdo_snap(&oracle, off_earth, nullptr, &to) == TDO_INVALID_ARGUMENT);
  }
  for (const tdo_snap_options options : {tdo_snap_options{sizeof snap, 50001, 0, 0, 0}, {sizeof snap, 0, 1, 360, 0}}) {
    CHECK(tdo_snap(&oracle, position, &options, &to) == TDO_INVALID_ARGUMENT);
  }
  for (const tdo_status status : {-1, 5, INT32_MIN, INT32_MAX}) CHECK(*tdo_status_text(status) != 0);
}

TEST_CASE_FIXTURE(Valid, "the largest times and counts are taken at their word") {
  constexpr uint32_t kMost = UINT32_MAX;
  for (const auto query : {tdo_route, tdo_route_quick, tdo_arrive_by, tdo_dijkstra}) {
    REQUIRE(query(&oracle, &work, &from, &to, kMost % TDO_WEEK_MS, &result, &path) == TDO_OK);
    const uint32_t expected_ms = result.travel_ms;
    REQUIRE(query(&oracle, &work, &from, &to, kMost, &result, &path) == TDO_OK);
    CHECK(result.travel_ms == expected_ms);
  }
  const uint32_t exact_ms = result.travel_ms;
  for (const auto query : {tdo_fca, tdo_rqa}) {
    REQUIRE(query(&oracle, &work, &from, &to, kMost, kMost, &result, &path) == TDO_OK);
    CHECK(result.travel_ms >= exact_ms);
  }
  REQUIRE(tdo_eta_window(&oracle, &work, &from, &to, kMost, kMost, 8, words.data(), &count) == TDO_OK);
  for (uint32_t i = 0; i < 8; ++i) {
    const auto departure_ms = static_cast<uint32_t>(uint64_t{kMost} * (i + 1) % TDO_WEEK_MS);
    REQUIRE(tdo_route(&oracle, &work, &from, &to, departure_ms, &result, nullptr) == TDO_OK);
    CHECK(words[i] >= result.travel_ms);
    CHECK(words[i] <= result.travel_ms * (1 + info.eta_epsilon_ppm / 1e6) + info.eta_slack_ms);
  }
  CHECK(tdo_reach(&oracle, &work, &from, kMost, kMost, go_on, nullptr) == TDO_OK);
  const std::array<tdo_stop, 3> long_stay{tdo_stop{from, 0}, {to, kMost}, {from, 0}};
  CHECK(tdo_route_stops(&oracle, &work, long_stay.data(), 3, kMost, &result, nullptr, &path) == TDO_TRIP_TOO_LONG);
}

TEST_CASE("an arena of any size gives the answer or says that it is too small") {
  for (const std::string& name : kRecordedNames) {
    const std::vector<uint8_t> blob = recorded_blob(name);
    const tdo_oracle oracle = open_checked(blob);
    for (uint32_t number = 0; number < WORKLOAD_SNAP; ++number) {
      const size_t needed = workload_arena_size(&oracle, number);
      const workload_answer full = query_in_arena(oracle, number, needed);
      REQUIRE(full.status != TDO_ARENA_TOO_SMALL);
      for (size_t size = 0; size < needed + size_t{2} * TDO_ALIGNMENT; ++size) {
        INFO(name, ", query ", number, ", ", size, " of ", needed, " bytes");
        const workload_answer answer = query_in_arena(oracle, number, size);
        if (size < needed && answer.status == TDO_ARENA_TOO_SMALL) continue;
        REQUIRE(answer.status == full.status);
        REQUIRE(answer.value == full.value);
      }
    }
  }
}

TEST_CASE("the reported arena is enough, and what it held before does not matter") {
  for (const std::string& name : kRecordedNames) {
    const std::vector<uint8_t> blob = recorded_blob(name);
    const tdo_oracle oracle = open_checked(blob);
    for (uint32_t number = 0; number < 100 * WORKLOAD_KINDS; ++number) {
      INFO(name, ", query ", number);
      const size_t needed = workload_arena_size(&oracle, number);
      const workload_answer clean = query_in_arena(oracle, number, needed, 0);
      REQUIRE(clean.status != TDO_ARENA_TOO_SMALL);
      REQUIRE(query_in_arena(oracle, number, needed, 0xFF).digest == clean.digest);
    }
  }
}

}  // namespace
}  // namespace tdo::test
