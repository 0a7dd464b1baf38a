#include "tdoracle/traffic.h"

uint32_t tdo_version() { return TDO_VERSION; }

const char* tdo_status_text(tdo_status status) {
  switch (status) {
    case TDO_OK:
      return "ok";
    case TDO_UNREACHABLE:
      return "the destination cannot be reached";
    case TDO_OFF_MAP:
      return "no road within the radius";
    case TDO_CANCELLED:
      return "cancelled";
    case TDO_TRIP_TOO_LONG:
      return "no trip of 12 days or less";
    case TDO_NO_MATCH:
      return "no road follows the line";
    case TDO_INVALID_ARGUMENT:
      return "invalid argument";
    case TDO_ARENA_TOO_SMALL:
      return "the arena is too small";
    case TDO_BUFFER_TOO_SMALL:
      return "the buffer is too small";
    case TDO_UNSUPPORTED:
      return "unsupported: the blob was built without what this needs";
    case TDO_MISALIGNED:
      return "the blob or arena is not aligned to 8 bytes";
    case TDO_NOT_A_BLOB:
      return "not a tdoracle blob";
    case TDO_NEWER_FORMAT:
      return "the blob has a newer format version than this library reads";
    case TDO_OLDER_FORMAT:
      return "the blob has an older format version, which this library was built without";
    case TDO_TRUNCATED:
      return "the blob is truncated";
    case TDO_BAD_CHECKSUM:
      return "the blob is damaged: wrong checksum";
    case TDO_CORRUPT:
      return "the blob is corrupt: inconsistent contents";
    case TDO_READ_FAILED:
      return "the blob could not be read from its storage";
    default:
      return "unknown status";
  }
}
