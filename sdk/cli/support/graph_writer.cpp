#include "cli/support/graph_writer.hpp"

#include <fmt/core.h>

namespace tdo::cli {
namespace {

void append_tenths(std::string& line, uint32_t ms) {
  line += ' ';
  line += std::to_string(ms / 100);
  if (ms % 100 != 0) line += fmt::format(".{:02}", ms % 100);
}

}  // namespace

void write_tpgr(const gen::Network& network, OutputFile& file) {
  size_t point_count = 0;
  for (const gen::Arc& arc : network.arcs) point_count += network.functions[arc.function].size();
  file.write(
      fmt::format("{} {} {} {}\n", network.vertex_count, network.arcs.size(), point_count, network.period_ms / 100));
  for (const gen::Arc& arc : network.arcs) {
    const gen::Function& function = network.functions[arc.function];
    std::string line = fmt::format("{} {} {}", arc.tail, arc.head, function.size());
    for (const gen::Point point : function) {
      append_tenths(line, point.departure_ms);
      append_tenths(line, point.travel_ms);
    }
    file.write(line += '\n');
  }
}

void write_coordinates(const gen::Network& network, OutputFile& file) {
  file.write(fmt::format("p aux sp co {}\n", network.positions.size()));
  size_t id = 0;
  for (const tdo_coordinate position : network.positions) {
    file.write(fmt::format("v {} {} {}\n", ++id, position.longitude_e7 / 10, position.latitude_e7 / 10));
  }
}

}  // namespace tdo::cli
