#include "svg_plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace tdo::benchmark {
namespace {

constexpr size_t kChartWidth = 480;
constexpr size_t kChartHeight = 450;
constexpr double kLeft = 64;
constexpr double kRight = 460;
constexpr double kTop = 36;
constexpr double kBottom = 340;

/// Okabe and Ito's, which stay apart for colour-blind readers.
constexpr std::array kColours{"#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"};

class Axis {
 public:
  Axis(const Chart& chart, double Mark::*value, double first_pixel, double last_pixel)
      : first_pixel_(first_pixel), last_pixel_(last_pixel) {
    constexpr double kMargin = 1.4;
    for (const Series& series : chart.series) {
      for (const Mark& mark : series.marks) {
        low_ = std::min(low_, mark.*value / kMargin);
        high_ = std::max(high_, mark.*value * kMargin);
      }
    }
  }

  [[nodiscard]] double pixel(double value) const {
    return first_pixel_ + (last_pixel_ - first_pixel_) * std::log(value / low_) / std::log(high_ / low_);
  }

  [[nodiscard]] std::vector<double> ticks() const {
    std::vector<double> values;
    for (auto power = static_cast<int>(std::floor(std::log10(low_))); power <= std::log10(high_); ++power) {
      for (const double digit : {1, 2, 5}) {
        const double value = digit * std::pow(10, power);
        if (value >= low_ && value <= high_) values.push_back(value);
      }
    }
    return values;
  }

 private:
  double first_pixel_;
  double last_pixel_;
  double low_ = HUGE_VAL;
  double high_ = 0;
};

std::string text(double x, double y, const std::string& words, const std::string& attributes) {
  return fmt::format("<text x='{:.0f}' y='{:.0f}' {}>{}</text>\n", x, y, attributes, words);
}

std::string frame(const Chart& chart, const Axis& x, const Axis& y) {
  const std::string centred = "text-anchor='middle'";
  std::string svg = text(kLeft, kTop - 14, chart.title, "font-size='14' font-weight='bold'") +
                    text((kLeft + kRight) / 2, kBottom + 36, chart.x_title, centred) +
                    text(-(kTop + kBottom) / 2, 20, chart.y_title, centred + " transform='rotate(-90)'");
  for (const double tick : x.ticks()) {
    svg += fmt::format("<path d='M{:.0f} {}V{}' stroke='#e4e4e4'/>", x.pixel(tick), kTop, kBottom);
    svg += text(x.pixel(tick), kBottom + 16, fmt::format("{:g}", tick), centred);
  }
  for (const double tick : y.ticks()) {
    svg += fmt::format("<path d='M{} {:.0f}H{}' stroke='#e4e4e4'/>", kLeft, y.pixel(tick), kRight);
    svg += text(kLeft - 6, y.pixel(tick) + 4, fmt::format("{:g}", tick), "text-anchor='end'");
  }
  return svg + fmt::format("<path d='M{} {}V{}H{}' fill='none' stroke='#666'/>\n", kLeft, kTop, kBottom, kRight);
}

const char* colour_of(const Series& series) { return kColours[series.colour % kColours.size()]; }

std::string line_through(const std::vector<Mark>& pixels, const Series& series) {
  std::string points;
  std::string marks;
  for (const Mark& mark : pixels) {
    points += fmt::format("{:.1f},{:.1f} ", mark.x, mark.y);
    marks += fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='3' stroke='{}' fill='{}'/>", mark.x, mark.y,
                         colour_of(series), series.dashed ? "#fff" : colour_of(series));
    if (mark.label.empty()) continue;
    marks += text(mark.x - 5, mark.y + 13, mark.label, fmt::format("text-anchor='end' fill='{}'", colour_of(series)));
  }
  return fmt::format("<polyline points='{}' fill='none' stroke='{}' stroke-width='1.6'{}/>{}\n", points,
                     colour_of(series), series.dashed ? " stroke-dasharray='4 3'" : "", marks);
}

std::string drawing(const Chart& chart) {
  const Axis x(chart, &Mark::x, kLeft, kRight);
  const Axis y(chart, &Mark::y, kBottom, kTop);
  std::string svg = frame(chart, x, y);
  int entries = 0;
  for (const Series& series : chart.series) {
    std::vector<Mark> pixels = series.marks;
    for (Mark& mark : pixels) mark = {x.pixel(mark.x), y.pixel(mark.y), mark.label};
    svg += line_through(pixels, series);
    if (series.name.empty()) continue;
    const int row = entries / 3;
    const double left = kLeft + 134 * (entries++ % 3);
    const double middle = kBottom + 58 + 17 * row;
    svg += line_through({{left, middle, ""}, {left + 22, middle, ""}}, series);
    svg += text(left + 30, middle + 4, series.name, "");
  }
  return svg;
}

}  // namespace

std::string svg_plot(const std::vector<Chart>& charts) {
  std::string svg = fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0}' height='{1}' viewBox='0 0 {0} {1}' font-family='sans-serif' "
      "font-size='12'>\n<rect width='100%' height='100%' fill='#fff'/>\n",
      kChartWidth * charts.size(), kChartHeight);
  for (size_t i = 0; i < charts.size(); ++i) {
    svg += fmt::format("<g transform='translate({} 0)'>\n{}</g>\n", kChartWidth * i, drawing(charts[i]));
  }
  return svg + "</svg>\n";
}

}  // namespace tdo::benchmark
