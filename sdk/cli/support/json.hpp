// JSON output. nlohmann-json writes it, behind this header so that only one file compiles it.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>

namespace tdo::cli {

/// A value under construction: Json::object({{"count", 3}, {"stops", Json::array({1.5, "x"})}}). Keys keep their order.
class Json {
 public:
  Json();  ///< null
  Json(bool value);
  Json(double value);  ///< null unless finite
  Json(int64_t value);
  Json(const std::string& text);
  Json(const char* text) : Json(std::string(text)) {}
  template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
  Json(Integer value) : Json(static_cast<int64_t>(value)) {}

  Json(const Json& other);
  Json(Json&& other) noexcept;
  Json& operator=(Json other) noexcept;
  ~Json();

  static Json object(std::initializer_list<std::pair<const char*, Json>> members = {});
  static Json array(std::initializer_list<Json> elements = {});

  Json& set(const std::string& key, Json value);
  Json& push(Json element);

  /// On one line, unless indented. Bytes that are not UTF-8 become U+FFFD.
  [[nodiscard]] std::string text(bool indented = false) const;

  /// To standard output, with a final newline.
  void print(bool indented = true) const;

 private:
  struct Value;
  std::unique_ptr<Value> value_;
};

}  // namespace tdo::cli
