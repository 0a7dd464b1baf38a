// Line charts with two logarithmic axes, side by side in one SVG image.
#pragma once

#include <string>
#include <vector>

namespace tdo::benchmark {

struct Mark {
  double x;
  double y;
  std::string label;
};

struct Series {
  std::string name;  ///< For the legend, which leaves out a series that has none.
  size_t colour;
  bool dashed;
  std::vector<Mark> marks;
};

struct Chart {
  std::string title;
  std::string x_title;
  std::string y_title;
  std::vector<Series> series;
};

/// Values are positive, and texts hold nothing that XML would need escaped.
std::string svg_plot(const std::vector<Chart>& charts);

}  // namespace tdo::benchmark
