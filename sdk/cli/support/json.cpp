#include "cli/support/json.hpp"

#include <cstdio>
#include <nlohmann/json.hpp>

namespace tdo::cli {

struct Json::Value {
  explicit Value(nlohmann::ordered_json initial) : json(std::move(initial)) {}

  nlohmann::ordered_json json;
};

Json::Json() : value_(std::make_unique<Value>(nullptr)) {}
Json::Json(bool value) : value_(std::make_unique<Value>(value)) {}
Json::Json(double value) : value_(std::make_unique<Value>(value)) {}
Json::Json(int64_t value) : value_(std::make_unique<Value>(value)) {}
Json::Json(const std::string& text) : value_(std::make_unique<Value>(text)) {}
Json::Json(const Json& other) : value_(std::make_unique<Value>(other.value_->json)) {}
Json::Json(Json&& other) noexcept = default;
Json::~Json() = default;

Json& Json::operator=(Json other) noexcept {
  value_.swap(other.value_);
  return *this;
}

Json Json::object(std::initializer_list<std::pair<const char*, Json>> members) {
  Json result;
  result.value_->json = nlohmann::ordered_json::object();
  for (const auto& [key, value] : members) result.set(key, value);
  return result;
}

Json Json::array(std::initializer_list<Json> elements) {
  Json result;
  result.value_->json = nlohmann::ordered_json::array();
  for (const Json& element : elements) result.push(element);
  return result;
}

Json& Json::set(const std::string& key, Json value) {
  value_->json[key] = std::move(value.value_->json);
  return *this;
}

Json& Json::push(Json element) {
  value_->json.push_back(std::move(element.value_->json));
  return *this;
}

std::string Json::text(bool indented) const {
  return value_->json.dump(indented ? 2 : -1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

void Json::print(bool indented) const { std::puts(text(indented).c_str()); }

}  // namespace tdo::cli
