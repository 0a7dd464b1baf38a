#include "generator/cells/grouping.hpp"

#include <cmath>
#include <unordered_map>

namespace tdo::gen {
namespace {

// NOLINTBEGIN(misc-no-recursion): no deeper than the halving.
class Grouper {
 public:
  /// Finds the plans of a piece and of all inside it.
  void plan(const Halving& piece, uint32_t levels) {
    for (const Halving& half : piece.halves) plan(half, levels);
    Plans& plans = plans_[&piece];
    for (uint32_t below = 0; below <= levels; ++below) {
      plans.at(below) = {piece.halves.empty() ? 0 : HUGE_VAL, 0};
      if (below != 0 && !piece.halves.empty()) plans.at(below) = best_plan(piece, below);
    }
  }

  Partition cell_of(Halving& piece, uint32_t below) const {
    Partition cell{std::move(piece.vertices), {}};
    if (piece.halves.empty()) return cell;
    // The choices are all made before any vertices move.
    std::vector<Halving*> cuts;
    std::vector<Halving*> subcells;
    for (Halving& half : piece.halves) collect(half, below - 1, plans_.at(&piece).at(below).price, cuts, subcells);
    for (const Halving* cut : cuts) cell.members.insert(cell.members.end(), cut->vertices.begin(), cut->vertices.end());
    for (Halving* subcell : subcells) cell.children.push_back(cell_of(*subcell, below - 1));
    return cell;
  }

 private:
  /// For a piece as a cell with some number of levels below it.
  struct Plan {
    double pairs;  ///< In its tables and those of the cells inside, but for the leaves.
    double price;  ///< Of a member, in pairs: it decides which pieces are subcells.
  };
  using Plans = std::array<Plan, kMaxDepth + 1>;

  /// What a part of a cell comes to.
  struct Share {
    double members;
    double pairs;  ///< Inside its subcells.
    bool is_subcell;
  };

  /// A piece is either a subcell, or gives its cut to the cell's members.
  [[nodiscard]] Share cheaper_share(const Halving& piece, uint32_t below, double price) const {
    const Share whole{0, plans_.at(&piece).at(below).pairs, true};
    if (piece.halves.empty()) return whole;
    const Share parted = parted_share(piece, below, price);
    return whole.pairs <= parted.pairs + price * parted.members ? whole : parted;
  }

  [[nodiscard]] Share parted_share(const Halving& piece, uint32_t below, double price) const {
    Share sum{static_cast<double>(piece.vertices.size()), 0, false};
    for (const Halving& half : piece.halves) {
      const Share share = cheaper_share(half, below, price);
      sum.members += share.members;
      sum.pairs += share.pairs;
    }
    return sum;
  }

  /// One more member costs a row and a column, so the price follows the size that the last price gave.
  [[nodiscard]] Plan best_plan(const Halving& piece, uint32_t below) const {
    constexpr int kRounds = 5;
    constexpr double kGatesOnOneSide = 0.6;
    Plan best{HUGE_VAL, 0};
    double price = 4.0 * (piece.gates + static_cast<double>(piece.vertices.size()) + 1);
    for (int round = 0; round < kRounds; ++round) {
      const Share share = parted_share(piece, below - 1, price);
      const double side = share.members + kGatesOnOneSide * piece.gates;
      if (side * side + share.pairs < best.pairs) best = {side * side + share.pairs, price};
      price = std::sqrt(price * 2 * (side + 1));
    }
    return best;
  }

  void collect(Halving& piece, uint32_t below, double price, std::vector<Halving*>& cuts,
               std::vector<Halving*>& subcells) const {
    if (cheaper_share(piece, below, price).is_subcell) return subcells.push_back(&piece);
    cuts.push_back(&piece);
    for (Halving& half : piece.halves) collect(half, below, price, cuts, subcells);
  }

  std::unordered_map<const Halving*, Plans> plans_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Partition group_into_cells(Halving whole, uint32_t levels) {
  if (whole.halves.empty()) return {{}, {{std::move(whole.vertices), {}}}};
  Grouper grouper;
  grouper.plan(whole, levels);
  return grouper.cell_of(whole, levels);
}

}  // namespace tdo::gen
