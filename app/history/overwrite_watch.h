#pragma once

#include <QString>

#include <cstdint>
#include <optional>

namespace app::history {

/// Notices that another file has been copied onto a history that is being written, which leaves its identity as it
/// was. The number of the last journal row tells: in the file itself, without the log, it only ever grows.
class OverwriteWatch {
public:
    /// Call it when the file holds all of its log. Until then nothing is noticed.
    void settle(std::int64_t lastRow);
    /// `lastRow` is the highest that the log may hold. Once true, it stays so.
    bool isOverwritten(const QString& path, std::int64_t lastRow);

private:
    std::optional<std::int64_t> m_settledRow;
    bool m_overwritten = false;
};

} // namespace app::history
