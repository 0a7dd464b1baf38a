#include <doctest/doctest.h>

#include "cli/batch/batch_file.hpp"
#include "cli/verify/stretch.hpp"
#include "support/scratch.hpp"

namespace tdo::cli {
namespace {

/// The trips as "origin>destination@ms ", or the error.
std::string batch(const std::string& text) {
  const test::Scratch scratch;
  std::string trips;
  const std::string error = scratch.error_of([&] {
    for (const Trip& trip : read_batch(scratch.write("q", text), 1, 9)) {
      trips += std::to_string(trip.origin) + ">" + std::to_string(trip.destination) + "@" +
               std::to_string(trip.time_ms) + " ";
    }
  });
  return error == "no error" ? trips : error;
}

TEST_CASE("a batch reads the same however it was saved") {
  for (const char* text :
       {"1 9 28800.5", "Departures from Milan\n\n1;9;28800,5\r\n", "Origin,Destination,Departure\n1,9,28800.5\n",
        "departure_s to from\n28800.5 9 1\n", "Start time,Start vertex,End vertex\n28800.5,1,9\n",
        "departure seconds,origin id,destination id\n28800.5,1,9\n",
        "id,source,target,time,note\n7,1,9,28800.5,checked\n",
        ",origin,destination,departure\n0,1,9,28800.5\n,,,\n# done\n", "\tto\tfrom\ttime\n\t9\t1\t28800,5\n",
        "name,from,to,time,note\nNorth depot run one,1,9,28800.5,\n", "time,from,to\ns,id,id\n28800.5,1,9 # first\n",
        "from,to,departure,travel time\n1,9,28800.5,60\n", "from,to,departure_ms\n1,9,28800500\n",
        "1.000000e+00 9.000000e+00 2.880050e+04\n"}) {
    CHECK_MESSAGE(batch(text) == "1>9@28800500 ", std::string(text));
  }
  CHECK(batch("1 1 604801\n2 2 -1\n") == "1>1@1000 2>2@604799000 ");
  CHECK(batch("from;to;Departure (min)\n1;9;480\n") == "1>9@28800000 ");
  CHECK(batch("from to hour\n1 9 8\n") == "1>9@28800000 ");
  CHECK(batch("name,from,to,time\n\"North\ndepot\",1,2,3\n\"A\nB\",4,5,6\n") == "1>2@3000 4>5@6000 ");
  CHECK(batch("").empty());
}

TEST_CASE("a faulty batch is refused with its line and cause") {
  CHECK(batch("1 2 3\n0 2 3\n") == "q:2: the origin must be a whole number from 1 to 9, not \"0\"");
  CHECK(batch("l 2 3\n1 2 3\n") == "q:1: the origin must be a whole number from 1 to 9, not \"l\"");
  CHECK(batch("id,from,to,time\n1,,2,3\n") == "q:2: the origin must be a whole number from 1 to 9, not \"\"");
  CHECK(batch("1,2,3\n#N/A,2,3\n") == "q:2: the origin must be a whole number from 1 to 9, not \"#N/A\"");
  CHECK(test::contains(batch("name,from,to,time\nNorth depot, run one,1,2,3\nB,4,5,6\n"), "q:2: the origin"));
  CHECK(batch("1 2\n") == "q:1: expected \"origin destination seconds\", found \"1 2\"");
  CHECK(batch("1 2 3 4\n") == "q:1: expected \"origin destination seconds\", found \"1 2 3 4\"");
  CHECK(batch("1 2 soon\n") == "q:1: the time in seconds must be a number, not \"soon\"");
  CHECK(batch("1 2 1700000000\n") == "q:1: the time must be seconds since Monday 00:00, not a timestamp");
  CHECK(batch("not a batch\n") == "q:1: no line reads \"origin destination seconds\"");
}

TEST_CASE("the stretch formulas give the paper's special cases") {
  CHECK(psi({0, 0, 1}, 0.02) == doctest::Approx(2.02));  // static and undirected
  CHECK(psi({0, 0.5, 2}, 0) == doctest::Approx(6));
  CHECK(sigma(0.02, 3, 0) == doctest::Approx(3.02));  // FCA
  CHECK(sigma(0, 2, 3) == doctest::Approx(0.5));
}

TEST_CASE("the derived depth is the least that meets the stretch") {
  for (const double epsilon : {0.0, 0.001, 0.02}) {
    for (const double stretch : {1.031, 1.3, 2.7, 9.0}) {
      const uint32_t depth = depth_for_stretch(stretch, epsilon, 3.1234);
      CHECK(1 + sigma(epsilon, 3.1234, depth) <= stretch);
      CHECK((depth == 0 || 1 + sigma(epsilon, 3.1234, depth - 1) > stretch));
    }
  }
}

}  // namespace
}  // namespace tdo::cli
