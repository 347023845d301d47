#pragma once

#include <QByteArray>

#include <cstdint>
#include <span>
#include <vector>

namespace app::history {

/// Packs columns of numbers, without loss, into one zstd frame with a checksum. docs/history.md has the layout.
class ColumnWriter {
public:
    void putCount(std::size_t count) { putNumber(count); }
    void putIntegers(std::span<const std::int64_t> values);
    /// Finds the smallest of several forms.
    void putReals(std::span<const double> values);
    /// Spends no time on finding a form. Read with takeReals().
    void putRealsQuickly(std::span<const double> values);

    QByteArray finish() const;

private:
    void putNumber(std::uint64_t number);
    bool putAsDecimals(std::span<const double> values, bool floats);
    bool putAsTable(std::span<const double> values);

    std::vector<std::uint8_t> m_bytes;
    std::vector<std::size_t> m_planeEnds;
};

/// Reads them back, in the same order. On damaged data it yields zeros, and complete() is false.
class ColumnReader {
public:
    /// No column is longer.
    static constexpr std::size_t maxCount = std::size_t{1} << 20;

    explicit ColumnReader(const QByteArray& frame);

    std::size_t takeCount();
    std::vector<std::int64_t> takeIntegers(std::size_t count);
    std::vector<double> takeReals(std::size_t count);

    /// Whether all was sound, and all has been read.
    bool complete() const { return m_sound && m_position == m_bytes.size(); }

private:
    std::uint64_t takeNumber();

    std::vector<std::uint8_t> m_bytes;
    std::size_t m_position = 0;
    bool m_sound = false;
};

} // namespace app::history
