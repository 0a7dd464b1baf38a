#pragma once

#include "core/blob/oracle.hpp"

namespace tdo {

/// Whether every index, order and length that a query relies on is right. It does not prove the stored bounds true: a
/// blob that passes can give a wrong answer, but cannot make a query leave its memory or run forever.
bool validate(const Oracle& oracle);

}  // namespace tdo
