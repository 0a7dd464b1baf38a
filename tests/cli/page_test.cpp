// The page of `tdo route --html`, in headless Chromium with no network.
#include "support/run_tdo.hpp"

namespace tdo::test {
namespace {

/// Runs after the page's own script. At each of two departures it notes the text, and which route is drawn boldest.
constexpr const char* kDriver = R"(<script>
const report = [];
for (const minute of [180, 480]) {
  slider.value = minute;
  slider.dispatchEvent(new Event("input"));
  const { width, height } = element("map");
  const pixels = new Uint32Array(element("map").getContext("2d").getImageData(0, 0, width, height).data.buffer);
  const areas = ROUTE_COLOURS.map((colour) => {
    const pixel = parseInt("ff" + colour.slice(5, 7) + colour.slice(3, 5) + colour.slice(1, 3), 16);
    return pixels.filter((other) => other === pixel).length;
  });
  const bold = Math.max(...areas) < 500 ? "none" : Math.max(...areas) === areas[0] ? "first" : "other";
  report.push(`${element("clock").textContent}=${element("duration").textContent},${bold}`);
}
report.push(`markup=${document.querySelectorAll("#steps b, img").length}`, element("steps").textContent);
document.body.textContent = report.join("|");
</script>)";

constexpr const char* kChromium =
    "timeout 120 chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --user-data-dir=profile "
    "--disable-background-networking --host-resolver-rules='MAP * ~NOTFOUND' --window-size=1100,700 --dump-dom ";

constexpr const char* kTrip = "tdo route town.tdo --from 45.0,8.98 --to 45.0,9.02 ";

/// The travel time, with which the directions start.
std::string headline(const Shell& shell, const std::string& departure) {
  const std::string directions = shell.ok(kTrip + ("--depart " + departure));
  return directions.substr(0, directions.find(','));
}

TEST_CASE_FIXTURE(Shell, "the page shows the route change with the slider, and keeps names as text") {
  ok("tdo sample -o town.osm");
  ok(R"(sed -i 's|k="name" v="|&\&lt;/script\&gt;\&lt;!--\&lt;b\&gt;\&quot;{{data}} |' town.osm)");
  ok("tdo build town.osm --speeds town.csv -o town.tdo");
  ok(kTrip + std::string("--depart 12:34 --html trip.html"));
  const std::string page = read("trip.html");
  for (const char* outside : {"://", "src=", "href=", "url(", "<!--", "<b>"}) CHECK(!contains(page, outside));

  if (run("command -v chromium").status != 0) {
    MESSAGE("skipped: chromium is not installed");
    return;
  }
  write("driven.html", page + kDriver);
  const std::string shown = ok(kChromium + ("file://" + path("driven.html")));
  const std::string report = shown.substr(shown.find("<body>"), 2000);
  INFO(report);
  CHECK(contains(report, "<body>Mon 03:00=" + headline(*this, "03:00") + ",first|"));
  CHECK(contains(report, "|Mon 08:00=" + headline(*this, "08:00") + ",other|markup=0|Head "));
  CHECK(contains(report, "&lt;/script&gt;&lt;!--&lt;b&gt;\"{{data}} "));
}

}  // namespace
}  // namespace tdo::test
