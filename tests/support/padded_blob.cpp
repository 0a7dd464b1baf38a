#include "support/padded_blob.hpp"

#include <fstream>

#include "generator/encode/cells.hpp"
#include "generator/encode/graph.hpp"
#include "generator/encode/roads.hpp"
#include "generator/encode/root.hpp"
#include "generator/summarise/cells.hpp"

namespace tdo::test {
namespace {

struct SparseFile : gen::Sink {
  explicit SparseFile(const std::string& path) : file(path, std::ios::binary) { file.exceptions(std::ios::failbit); }

  void append(const uint8_t* bytes, size_t size) override {
    if (!skips) file.seekp(end).write(reinterpret_cast<const char*>(bytes), static_cast<std::streamsize>(size));
    end += static_cast<std::streamoff>(size);
  }
  void rewrite_start(const uint8_t* bytes, size_t size) override {
    file.seekp(0).write(reinterpret_cast<const char*>(bytes), static_cast<std::streamsize>(size));
  }

  std::ofstream file;
  std::streamoff end = 0;
  bool skips = false;
};

}  // namespace

void write_padded_blob(const gen::Network& network, const gen::BuildOptions& options, uint32_t mebibytes,
                       const std::string& path) {
  SparseFile sink(path);
  gen::Builder builder(sink);
  flatbuffers::FlatBufferBuilder zeros;

  zeros.Finish(zeros.CreateVector(std::vector<uint8_t>(1 << 20)));
  std::fill_n(zeros.GetBufferPointer(), zeros.GetSize(), 0);
  sink.skips = true;
  for (uint32_t i = 0; i < mebibytes; ++i) builder.file.append(zeros, zeros.GetBufferPointer());
  sink.skips = false;

  // The stages of gen::write_blob().
  const gen::Layout layout = gen::lay_out(network, options, options.threads);
  const gen::Budget budget(options, layout);
  gen::RootParts parts;
  parts.graph = gen::add_graph(builder, network, layout);
  const gen::WrittenRoads roads = gen::add_roads(builder, network, layout.vertex_order, layout.arc_order, options);
  parts.roads = roads.table;
  gen::Forecaster forecaster(layout, budget, sink.room());
  gen::CellWriter writer(builder, network, layout, budget, roads.links);
  gen::summarise_cells(network, layout, budget, options, forecaster,
                       [&](uint32_t cell, const auto& findings) { writer.add(cell, findings); });
  parts.cells = writer.finish();
  gen::finish_blob(builder, network, layout, budget, parts);
}

}  // namespace tdo::test
