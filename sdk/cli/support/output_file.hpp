#pragma once

#include <string>
#include <string_view>
#include <vector>

struct gzFile_s;

namespace tdo::cli {

/// A file that appears whole or not at all: it is written beside its place, synced, and renamed over it. "-" is
/// standard output; that, a device or a pipe is written directly. Failures throw Error.
class OutputFile {
 public:
  /// Checks at once that the file can be written and is none of `inputs`, but creates nothing until write().
  explicit OutputFile(std::string path, const std::vector<std::string>& inputs = {});
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile() { discard(); }

  /// Compresses if the name ends in .gz. Call it before write().
  void gzip_by_name();

  void write(std::string_view bytes);
  void commit();

  [[nodiscard]] bool is_standard_output() const { return path_ == "-" || path_ == "/dev/stdout"; }

 private:
  void open();
  void discard() noexcept;
  [[noreturn]] void fail(int error);

  std::string path_;
  std::string target_;     ///< With links followed.
  std::string temporary_;  ///< Empty when writing directly.
  bool gzip_ = false;
  int descriptor_ = -1;
  gzFile_s* stream_ = nullptr;
};

}  // namespace tdo::cli
