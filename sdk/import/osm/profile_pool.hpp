#pragma once

#include <string>
#include <unordered_map>

#include "import/osm/car_profile.hpp"

namespace tdo::gen {

/// Holds each distinct WayProfile once, since millions of ways have only some thousands between them.
class ProfilePool {
 public:
  ProfilePool() = default;
  ProfilePool(ProfilePool&&) = default;
  ProfilePool& operator=(ProfilePool&&) = default;
  ProfilePool(const ProfilePool&) = delete;
  ProfilePool& operator=(const ProfilePool&) = delete;
  ~ProfilePool() = default;

  /// The pool's copy. It stays in place, even if the pool is moved.
  const WayProfile* add(const WayProfile& profile);

 private:
  std::unordered_map<std::string, WayProfile> by_bytes_;
};

}  // namespace tdo::gen
