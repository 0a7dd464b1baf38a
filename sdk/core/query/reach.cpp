#include "core/query/reach.hpp"

namespace tdo {

uint32_t Reach::capacity(const Query& query, const Arena& arena) {
  constexpr uint32_t kBytesPerSlot = 35;
  const uint32_t vertices = query.blob.graph.vertex_count();
  Arena all(nullptr, 0);
  const Labels labels(all, vertices);
  if (arena.only_measures() || all.used() <= arena.left()) return vertices;
  const uint64_t room = arena.left() - lesser<uint64_t>(arena.left(), 6 * Arena::kOverhead);
  return static_cast<uint32_t>(room / kBytesPerSlot);
}

Reach::Reach(Query& query, Arena& arena)
    : PlainPolicy(query),
      query_(query),
      starts_(query.blob, arena, kForward),
      capacity_(capacity(query, arena)),
      bucket_count_(capacity_ == vertex_count ? 0 : capacity_ / 2 | 1),
      labels_(arena, capacity_) {
  if (bucket_count_ == 0) return;
  holders_ = arena.take<Holder>(capacity_);
  buckets_ = arena.take<uint32_t>(bucket_count_);
}

uint32_t& Reach::link_to(uint32_t vertex) const {
  uint32_t* link = buckets_ + vertex % bucket_count_;
  while (*link != kNone && holders_[*link].vertex != vertex) link = &holders_[*link].next;
  return *link;
}

uint32_t Reach::admit(uint32_t vertex) {
  if (bucket_count_ == 0) return vertex;
  uint32_t& link = link_to(vertex);
  if (link != kNone) return link;
  if (first_free_ == kNone && used_ == capacity_) {
    if (query_.ok()) query_.failure = TDO_ARENA_TOO_SMALL;
    return kNone;
  }
  const uint32_t slot = link = first_free_ != kNone ? first_free_ : used_++;
  if (slot == first_free_) first_free_ = holders_[slot].next;
  holders_[slot] = {vertex, kNone, range_of(query_.blob.graph.first_in, vertex).size()};
  labels_.mark(slot);
  return slot;
}

void Reach::release_if_behind(uint32_t slot) {
  Holder& holder = holders_[slot];
  if (holder.arcs_left != 0) return;
  link_to(holder.vertex) = holder.next;
  holder.next = first_free_;
  first_free_ = slot;
}

uint32_t Reach::arrive(uint32_t vertex) {
  const uint32_t slot = admit(vertex);
  if (slot == kNone || !query_.require(holders_[slot].arcs_left-- != 0)) return kNone;
  if (!labels_.settled(slot)) return slot;
  release_if_behind(slot);
  return kNone;
}

void Reach::run(const tdo_place& from, uint32_t budget_ms, tdo_reach_callback reached, void* user) {
  reached_ = reached;
  user_ = user;
  limit_ms = lesser(budget_ms, kMaxTripMs) + 1;
  starts_.set(query_.blob, Place::of(from));
  labels_.clear(capacity_);
  for (uint32_t bucket = 0; bucket < bucket_count_; ++bucket) buckets_[bucket] = kNone;
  for (const End& start : starts_) {
    if (const uint32_t slot = admit(start.vertex); slot != kNone)
      labels_.offer(slot, starts_.after(query_, start, 0), kNone);
  }
  dijkstra(query_, labels_, *this);
}

Visit Reach::visit(uint32_t slot, uint32_t elapsed_ms) {
  const Blob& blob = query_.blob;
  const uint32_t arc = labels_.parent(slot);
  const tdo_hop hop{arc, arc == kNone ? kNone : blob.links.link_of(arc), blob.graph.id(vertex(slot)), elapsed_ms};
  // A blob whose two lists of arcs disagree could otherwise lead to a vertex again and again.
  if (!query_.require(query_.settled_vertices <= vertex_count)) return Visit::kStop;
  // The scan reads the slot's vertex before any other can take the slot.
  if (bucket_count_ != 0) release_if_behind(slot);
  if (reached_(user_, &hop) == 0) return Visit::kScan;
  query_.failure = TDO_CANCELLED;
  return Visit::kStop;
}

}  // namespace tdo
