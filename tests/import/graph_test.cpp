#include <doctest/doctest.h>

#include "import/import.hpp"
#include "support/scratch.hpp"

namespace tdo::gen {
namespace {

using test::contains;

struct Importing : test::Scratch {
  Network import(const std::string& name) { return import_network(path(name), options, report); }

  Network from_text(const std::string& text) {
    write("g", text);
    return import("g");
  }

  /// Of a lone arc with these points, in a .tpgr that counts milliseconds.
  Function function_of(int count, const std::string& points) {
    const std::string k = std::to_string(count);
    return from_text("1 1 " + k + " 86400000\n0 0 " + k + " " + points).functions.at(0);
  }

  void check_refused(const std::string& text, const std::string& start) {
    CHECK(error_of([&] { from_text(text); }).substr(0, start.size()) == start);
  }

  template <class T>
  void write_vector(const std::string& name, const std::vector<T>& values) {
    write(name, {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T)});
  }

  ImportOptions options;
  ImportReport report;
};

TEST_CASE_FIXTURE(Importing, "a .tpgr's period tells its unit") {
  const Function expected{{3600000, 12345}, {7200001, 20000}};
  for (const char* text :
       {"2 1 2 864000\n0 1 2 36000 123.45 72000.01 200", "2 1 2 86400\n0 1 2 3600 12.345 7200.001 20",
        "2 1 2 8.64e7\n0 1 2 3600000 12345 7200001 20000"}) {
    const Network network = from_text(text);
    CHECK(network.period_ms == TDO_DAY_MS);
    CHECK(network.traffic == TDO_TRAFFIC_SUPPLIED);
    CHECK(network.functions.at(0) == expected);
  }
  for (const char* text : {"2 1 2 6048000\n0 1 2 0 10 5000000 20", "2 1 2 604800\n0 1 2 0 1 500000 2",
                           "2 1 2 604800000\n0 1 2 0 1000 500000000 2000"}) {
    const Network network = from_text(text);
    CHECK(network.period_ms == TDO_WEEK_MS);
    CHECK(network.functions.at(0) == Function{{0, 1000}, {500000000, 2000}});
  }
  CHECK(report.warnings.empty());
}

TEST_CASE_FIXTURE(Importing, "a .tpgr reads the same however it was saved") {
  for (const char* text : {"Graph of 2024\nvertices arcs points period\n\n2 1 2 86400\n\n1 0 2 0 1.5 60 2\n\n",
                           "2;1;2;86400;;;\r\n1;0;2;0;1,5;60;2\r\n", "2,1,2,86400\n\"1\",\"0\",2,0,1.5,60,2\n",
                           "# note\n2 1 2 86400\n1 0 2\n0,0 1,5\n60 2\n"}) {
    const Network network = from_text(text);
    CHECK(network.arcs.at(0).tail == 1);
    CHECK(network.functions.at(0) == Function{{0, 1500}, {60000, 2000}});
  }
}

TEST_CASE_FIXTURE(Importing, "loops, parallel arcs, zero weights and lone vertices are kept") {
  const Network network = from_text("4 4 5 864000\n1 1 1 0 5\n0 1 1 0 0\n0 1 1 77 5\n0 1 2 0 5 100 5\n");
  CHECK(network.vertex_count == 4);
  CHECK(network.arcs.size() == 4);
  CHECK(network.functions == std::vector<Function>{{{0, 500}}, {{0, 0}}});
  CHECK(network.arcs[3].function == 0);
  CHECK(network.traffic == TDO_TRAFFIC_NONE);
  CHECK(from_text("1 0 0 864000").arcs.empty());
}

TEST_CASE_FIXTURE(Importing, "a point at the period wraps, and two at one time are a jump") {
  CHECK(function_of(3, "0 10 1000 20 86400000 10") == Function{{0, 10}, {1000, 20}});
  CHECK(function_of(2, "1000 20 86400000 10") == Function{{0, 10}, {1000, 20}});
  CHECK(function_of(3, "0 10 1000 10 1000 500") == Function{{0, 10}, {999, 10}, {1000, 500}});
  CHECK(function_of(3, "0 500 1000 20 86400000 10") == Function{{0, 500}, {1000, 20}, {86399999, 10}});
  CHECK(report.warnings.empty());
}

TEST_CASE_FIXTURE(Importing, "non-FIFO arcs are repaired and counted, or refused when strict") {
  const std::string text = "2 3 9 86400\n0 1 3 0 9 5 4 9 9\n0 1 3 0 10 100 210 110 40\n1 0 3 0 1 5 1 86399 3\n";
  const Network network = from_text(text);
  CHECK(network.functions.at(1) == Function{{0, 10000}, {46666, 103332}, {46667, 103333}, {110000, 40000}});
  REQUIRE(report.warnings.size() == 1);
  CHECK(contains(report.warnings[0], "2 non-FIFO arcs"));
  CHECK(contains(report.warnings[0], "/g:3"));
  options.strict = true;
  check_refused(text, "g:3: the arc is not FIFO");
  CHECK(function_of(2, "0.6 100.6 51.2 50") == Function{{0, 101}, {51, 50}});  // slope -1, which only rounding breaks
}

TEST_CASE_FIXTURE(Importing, "a faulty .tpgr is refused with its line and cause") {
  check_refused("", "g: the file is empty");
  check_refused("Dear Sir,\nthis is a letter.\n", "g: this is not a .tpgr");
  check_refused("2 1 1\n", "g:1: expected \"vertices arcs points period\"");
  check_refused("4000000000 1 1 864000\n", "g:1: the number of vertices must be a whole number from 1 to 67108864");
  check_refused("2 99999999999999999999 1 864000\n", "g:1: the number of arcs");
  check_refused("2 1 4000000000 864000\n", "g:1: the number of points");
  check_refused("2 1 1 1000\n", "g:1: the period \"1000\" is neither a day nor a week");
  check_refused("2 60000000 1 864000\n0 1 1 0 5\n", "g:2: the file ends after 1 of the 60000000 arcs");
  check_refused("2 1 1 864000\n0 1 1 0 5\n1 0 1 0 5\n", "g:3: more arcs than the 1");
  check_refused("2 1 1 864000\n0 2 1 0 5\n", "g:2: the head must be a whole number from 0 to 1, not \"2\"");
  check_refused("2 1 1 864000\n0 1 0\n", "g:2: the number of points must be a whole number from 1 to 65535");
  check_refused("2 1 2 864000\n0 1 2 0 5\n", "g:2: the arc's 2 point(s) need 4 numbers, but the file ends first");
  check_refused("2 2 3 864000\n0 1 2 0 5\n1 0 1 0 5\n", "g:2: the arc's 2 point(s) need 4 numbers, but it has fewer");
  check_refused("2 1 1 864000\n0 1 1 0 5 9 9\n", "g:2: the arc's 1 point(s) need 2 numbers, but it has more");
  check_refused("2 1 1 864000\n0 1 1 0 nan\n", "g:2: a travel time must be a number");
  check_refused("2 1 1 864000\n0 1 1 0 -1\n", "g:2: the travel time is negative");
  check_refused("2 1 1 864000\n0 1 1 0 1e308\n", "g:2: the travel time passes the limit of 8 days");
  check_refused("2 1 2 864000\n0 1 2 9 5 8 5\n", "g:2: point 2: the departure is earlier");
  check_refused("2 1 2 864000\n0 1 2 9 5 864001 5\n", "g:2: point 2: the departure lies outside the period");
}

TEST_CASE_FIXTURE(Importing, "a wrong total of points is only a warning") {
  CHECK(from_text("2 1 7 864000\n0 1 1 0 5\n").arcs.size() == 1);
  CHECK(contains(report.warnings.at(0), "g:1: the header says 7 points, but the arcs have 1"));
}

TEST_CASE_FIXTURE(Importing, "DIMACS keeps its ids, and its weights take the unit given") {
  const std::string text = "c 1 2 3\nc\np sp 3 2\nc between\na 1 3 803\nA 3 2 0\n";
  const Network network = from_text(text);
  CHECK(network.first_vertex_id == 1);
  CHECK(network.arcs.at(0).tail == 0);
  CHECK(network.arcs.at(0).head == 2);
  CHECK(network.functions.at(0) == Function{{0, 803}});
  CHECK(contains(report.warnings.at(0), "--weight-unit"));
  for (const auto& [unit, ms] : {std::pair{"s", 803000U}, {"ds", 80300U}, {"7.2ms", 5782U}, {"0.1 s", 80300U}}) {
    options.weight_unit = unit;
    CHECK(from_text(text).functions.at(0).at(0).travel_ms == ms);
  }
  for (const char* unit : {"m", "10", "0s", "-1s", "1.2.3s"}) {
    options.weight_unit = unit;
    check_refused(text, "--weight-unit must be");
  }
}

TEST_CASE_FIXTURE(Importing, "a faulty DIMACS graph is refused with its line and cause") {
  check_refused("p sp 9000000000 1\n", "g:1: the number of vertices");
  check_refused("p max 2 1\n", "g:1: expected \"p sp vertices arcs\"");
  check_refused("a 1 2 3\n", "g:1: expected \"p sp vertices arcs\"");
  check_refused("p aux sp co 2\n", "g:1: this file goes with a graph");
  check_refused("p sp 2 1\na 0 1 3\n", "g:2: the tail must be a whole number from 1 to 2");
  check_refused("p sp 2 1\na 1 2 -3\n", "g:2: the travel time is negative");
  check_refused("p sp 2 1\ne 1 2 3\n", "g:2: expected \"a tail head weight\"");
  check_refused("p sp 2 2\na 1 2 3\n", "g:2: the file ends after 1 of the 2 arcs");
}

TEST_CASE_FIXTURE(Importing, "coordinates are found beside the graph, and must fit it") {
  write("town.v2.tpgr.gz", "2 0 0 864000\n");
  CHECK(import("town.v2.tpgr.gz").positions.empty());
  write("town.v2.co.gz", "c note\np aux sp co 2\nv 2 -180000000 90000000\nv 1 7422028 -43737012\n");
  const Network network = import("town.v2.tpgr.gz");
  CHECK(network.positions.at(0).longitude_e7 == 74220280);
  CHECK(network.positions.at(0).latitude_e7 == -437370120);
  CHECK(network.positions.at(1).longitude_e7 == -1800000000);

  for (const auto& [text, message] : {std::pair{"p aux sp co 3\n", "c:1: these are coordinates for 3 vertices"},
                                      {"v 1 0 0\n", "c:1: the file ends without id 2"},
                                      {"v 1 0 0\nv 1 0 0\n", "c:2: id 1 appears twice"},
                                      {"v 0 0 0\n", "c:1: the id must be"},
                                      {"v 1 7.42 43.73\n", "c:1: the longitude in millionths of a degree"},
                                      {"v 1 0 122000000\n", "c:1: the latitude"}}) {
    options.coordinates = write("c", text);
    check_refused("2 0 0 864000\n", message);
  }
}

TEST_CASE_FIXTURE(Importing, "options of another format are refused, not ignored") {
  options.weight_unit = "s";
  check_refused("2 0 0 864000\n", "g: --weight-unit is for DIMACS");
  check_refused("<osm/>\n", "g: --coordinates and --weight-unit are for graph files");
  options.speeds = {"speeds.csv"};
  check_refused("p sp 1 0\n", "g: --speeds and --traffic are for OSM");
}

TEST_CASE_FIXTURE(Importing, "RoutingKit vectors") {
  using Words = std::vector<uint32_t>;
  const auto error = [&] { return error_of([&] { import("."); }); };
  CHECK(contains(error(), "no first_out"));
  write_vector("first_out", Words{0, 1, 1, 2});
  write_vector("head", Words{2, 0});
  write_vector("travel_time", Words{7, 8});
  CHECK(import(".").functions == std::vector<Function>{{{0, 7}}, {{0, 8}}});

  write_vector("first_ipp_of_arc", Words{0, 1, 3});
  write_vector("ipp_departure_time", Words{0, 1000, 5000});
  write_vector("ipp_travel_time", Words{5, 100, 200});
  write_vector("latitude", std::vector<float>{45.5F, 0, -1});
  write_vector("longitude", std::vector<float>{-122.25F, 0, 1});
  const Network network = import(".");
  CHECK(network.vertex_count == 3);
  CHECK(network.arcs.at(1).tail == 2);
  CHECK(network.functions.at(1) == Function{{1000, 100}, {5000, 200}});
  CHECK(network.positions.at(0).latitude_e7 == 455000000);
  CHECK(network.positions.at(0).longitude_e7 == -1222500000);

  // Each fault is met before the one above it.
  write_vector("latitude", std::vector<float>{0, 91, 0});
  CHECK(contains(error(), "latitude: element 1 is 91"));
  write_vector("head", Words{2, 3});
  CHECK(contains(error(), "head: element 1 is 3, but there are 3 vertices"));
  write_vector("ipp_travel_time", Words{5, 100});
  CHECK(contains(error(), "ipp_travel_time: it has 2 elements, but the other vectors call for 3"));
  write_vector("first_ipp_of_arc", Words{0, 0, 3});
  CHECK(contains(error(), "first_ipp_of_arc: element 1 is 0, but must be at least 1"));
  write_vector("first_out", Words{0, 4000000000});
  CHECK(contains(error(), "first_out: element 1 is 4000000000; the limit is"));
}

}  // namespace
}  // namespace tdo::gen
