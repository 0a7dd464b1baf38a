#include "generator/network/function_pool.hpp"

#include <functional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace tdo::gen {

uint32_t FunctionPool::add(const Function& function) {
  static_assert(std::has_unique_object_representations_v<Point>);
  const std::string_view bytes(reinterpret_cast<const char*>(function.data()), function.size() * sizeof(Point));
  const uint64_t hash = std::hash<std::string_view>()(bytes);
  for (auto [at, end] = index_by_hash_.equal_range(hash); at != end; ++at) {
    if (functions_[at->second] == function) return at->second;
  }
  const auto index = static_cast<uint32_t>(functions_.size());
  functions_.push_back(function);
  index_by_hash_.emplace(hash, index);
  point_count_ += function.size();
  return index;
}

std::vector<Function> FunctionPool::take() { return std::exchange(*this, {}).functions_; }

}  // namespace tdo::gen
