#include "core/roads/streets.hpp"

#include "core/roads/shape.hpp"
#include "core/roads/squared_distances.hpp"

namespace tdo {
namespace {

/// Beyond this many keys, a text is taken to occur in every district.
constexpr uint32_t kMaxKeysRead = 1024;

/// The first number from `low` on, and at most `high`, for which `is_before` is false. It is true, then false.
template <class Predicate>
uint32_t first_not(uint32_t low, uint32_t high, const Predicate& is_before) {
  while (low < high) {
    const uint32_t middle = low + (high - low) / 2;
    if (is_before(middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/// Reads the caller's text or a name as it is compared: without case or accents, and with one space for each run of
/// characters between words. A name ends with such a space.
class Folded {
 public:
  Folded(const Roads& roads, const char* text, uint32_t position) : roads_(roads), text_(text), position_(position) {}

  /// 0 at the end.
  uint32_t next() {
    for (;;) {
      const uint32_t letter = next_letter();
      if (letter == ' ' && after_space_) continue;
      const bool ends_name = letter == 0 && text_ == nullptr && !after_space_;
      after_space_ = letter == ' ' || letter == 0;
      return ends_name ? ' ' : letter;
    }
  }

 private:
  [[nodiscard]] uint32_t byte() const {
    if (text_ != nullptr) return static_cast<uint8_t>(text_[position_]);
    return position_ < roads_.name_text.count ? roads_.name_text[position_] & 0xFF : 0;
  }

  uint32_t next_character() {
    uint32_t character = byte();
    if (character == 0) return 0;
    ++position_;
    if (character < 0xC0) return character;
    character &= character < 0xE0 ? 0x1F : character < 0xF0 ? 0x0F : 0x07;
    for (; continues_character(byte()); ++position_) character = character << 6 | (byte() & 0x3F);
    return character;
  }

  uint32_t next_letter() {
    const Packed& folds = roads_.streets.folds;
    const uint32_t rows = folds.count / 2;
    for (;;) {
      if (row_ >= rows || folds[2 * row_] != character_) {
        character_ = next_character();
        row_ = kNone;
        if (character_ < 0x80) return Streets::fold_ascii(character_);
        const uint32_t row = first_not(0, rows, [&](uint32_t i) { return folds[2 * i] < character_; });
        if (row == rows || folds[2 * row] != character_) return character_;
        row_ = row;
      }
      if (const uint32_t letter = folds[2 * row_++ + 1]; letter != 0) return letter;
    }
  }

  const Roads& roads_;
  const char* text_;  ///< Null for a name.
  uint32_t position_;
  uint32_t character_ = 0;
  uint32_t row_ = kNone;  ///< Of the folds: the next letter of that character, if it has one.
  bool after_space_ = true;
};

/// Negative if a key sorts before every name that starts with the text, 0 if it is one of them, or else positive.
int compare(const Roads& roads, uint32_t key, const char* text) {
  Folded name(roads, nullptr, roads.streets.keys[key]);
  Folded wanted(roads, text, 0);
  for (uint32_t letter = wanted.next(); letter != 0; letter = wanted.next()) {
    if (const uint32_t own = name.next(); own != letter) return own < letter ? -1 : 1;
  }
  return 0;
}

/// Keeps the nearest streets in the caller's array. A first pass goes by boxes alone, and finds a distance within which
/// enough streets must lie. The second reads the shapes of only those that may.
class StreetSearch {
 public:
  StreetSearch(const Roads& roads, const char* text, Coordinate near, tdo_street* streets, uint32_t capacity)
      : roads_(roads),
        index_(roads.streets),
        distances_(near, roads.geometry.corner),
        first_key_(first_not(0, index_.keys.count, [&](uint32_t key) { return compare(roads, key, text) < 0; })),
        end_key_(
            first_not(first_key_, index_.keys.count, [&](uint32_t key) { return compare(roads, key, text) == 0; })),
        streets_(streets),
        capacity_(capacity) {}

  uint32_t run() {
    uint32_t districts = end_key_ - first_key_ > kMaxKeysRead ? kNone : 0;
    for (uint32_t key = first_key_; key < end_key_ && districts != kNone; ++key) districts |= index_.key_districts[key];
    search(districts, false);
    count_ = 0;
    search(districts, true);
    return count_;
  }

 private:
  /// Nearest district first.
  void search(uint32_t districts, bool exactly) {
    for (;;) {
      uint32_t nearest = kNone;
      uint64_t nearest_square = reach_square_;
      for (uint32_t i = 0; i < lesser(index_.district_boxes.count / Box::kSides, Streets::kMaxDistricts); ++i) {
        const uint64_t square = distances_.square_to_box(index_.district_boxes, i * Box::kSides);
        if ((districts >> i & 1) == 0 || square > nearest_square) continue;
        nearest = i;
        nearest_square = square;
      }
      if (nearest == kNone) return;
      districts &= ~(1U << nearest);
      search_district(nearest, exactly);
    }
  }

  void search_district(uint32_t district, bool exactly) {
    const uint32_t last = lesser(index_.first_entry[district + 1], index_.entry_keys.count);
    const auto first_with = [&](uint32_t low, uint32_t key) {
      return first_not(low, last, [&](uint32_t entry) { return index_.entry_keys[entry] < key; });
    };
    const uint32_t begin = first_with(index_.first_entry[district], first_key_);
    const uint32_t end = first_with(begin, end_key_);
    for (uint32_t entry = begin; entry < end; ++entry) {
      const uint32_t row = entry * Streets::kEntryFields;
      if (distances_.square_to_box(index_.entries, row) > reach_square_) continue;
      tdo_street street{};
      street.street = index_.entries[row + Streets::kStreetField];
      const uint64_t square = exactly ? measure(index_.entries[row + Streets::kPieceField], street)
                                      : distances_.square_around_box(index_.entries, row);
      if (square > reach_square_) continue;
      street.distance_cm = e7_to_cm(square_root(square));
      keep(street);
    }
  }

  /// Finds the nearest point of a piece, and returns the square of its distance.
  uint64_t measure(uint32_t piece, tdo_street& street) const {
    uint64_t best_square = UINT64_MAX;
    const uint32_t count = lesser(index_.pieces[piece], Streets::kMaxPieceRoads);
    for (uint32_t i = 1; i <= count; ++i) {
      const uint32_t link = 2 * index_.pieces[piece + i];
      for (Segments segments(roads_.geometry, link); segments.next();) {
        const Coordinate point = distances_.nearest_point(segments.from(), segments.to());
        const uint64_t square = distances_.square_to(point);
        if (square >= best_square) continue;
        best_square = square;
        street.position = point;
        street.link = link;
      }
    }
    if (roads_.links.arc_count(street.link) == 0) ++street.link;
    return best_square;
  }

  static bool is_before(const tdo_street& a, const tdo_street& b) {
    return a.distance_cm != b.distance_cm ? a.distance_cm < b.distance_cm : a.street < b.street;
  }

  /// Takes the place of the same street, or else of the last, if it is nearer than that.
  void keep(const tdo_street& street) {
    uint32_t slot = 0;
    while (slot < count_ && streets_[slot].street != street.street) ++slot;
    if (slot == capacity_) --slot;
    if (slot < count_ && !is_before(street, streets_[slot])) return;
    count_ = greater(count_, slot + 1);
    for (; slot != 0 && is_before(street, streets_[slot - 1]); --slot) streets_[slot] = streets_[slot - 1];
    streets_[slot] = street;
    if (count_ != capacity_) return;
    // At least as far as anything whose distance rounds to the last one's, since an e7 is over 10/9 cm.
    const uint64_t reach_e7 = uint64_t{streets_[count_ - 1].distance_cm} * 461 / 512 + 3;
    reach_square_ = lesser(reach_square_, reach_e7 * reach_e7);
  }

  const Roads& roads_;
  const Streets& index_;
  SquaredDistances distances_;
  uint32_t first_key_;
  uint32_t end_key_;
  tdo_street* streets_;
  uint32_t capacity_;
  uint32_t count_ = 0;
  uint64_t reach_square_ = UINT64_MAX - 1;  ///< No street beyond this is among the nearest.
};

}  // namespace

uint32_t find_streets(const Roads& roads, const char* text, Coordinate near, tdo_street* streets, uint32_t capacity) {
  return capacity != 0 ? StreetSearch(roads, text, near, streets, capacity).run() : 0;
}

}  // namespace tdo
