#include "app/history/columns.h"

#include <zstd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <memory>

namespace app::history {
namespace {

/// How a column of reals became integers. The numbers are stored.
enum RealForm : std::uint8_t { DoubleBits = 0, FloatBits = 1, Decimals = 2, FloatDecimals = 3, ValueTable = 4 };

constexpr std::array<double, 10> powersOfTen{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
constexpr std::size_t maxFrameContent = std::size_t{64} << 20;
/// A shorter plane does not repay a Huffman table of its own.
constexpr std::size_t minOwnTable = 128;

std::uint64_t zigzag(std::uint64_t difference)
{
    return (difference << 1) ^ (0 - (difference >> 63));
}

std::uint64_t unzigzag(std::uint64_t code)
{
    return (code >> 1) ^ (0 - (code & 1));
}

std::int64_t bitsOf(double value)
{
    return std::bit_cast<std::int64_t>(value);
}

bool isFloat(double value)
{
    const bool tooLarge = std::isfinite(value) && std::abs(value) > std::numeric_limits<float>::max();
    return !tooLarge && bitsOf(static_cast<float>(value)) == bitsOf(value);
}

double fromDecimal(std::int64_t digits, double scale, bool floats)
{
    const double value = static_cast<double>(digits) / scale;
    return floats ? static_cast<float>(value) : value;
}

} // namespace

void ColumnWriter::putNumber(std::uint64_t number)
{
    for (; number >= 0x80; number >>= 7) {
        m_bytes.push_back(static_cast<std::uint8_t>(number | 0x80));
    }
    m_bytes.push_back(static_cast<std::uint8_t>(number));
}

void ColumnWriter::putIntegers(std::span<const std::int64_t> values)
{
    if (values.empty()) {
        return;
    }
    std::vector<std::uint64_t> codes(values.size() - 1);
    std::uint64_t usedBits = 0;
    for (std::size_t i = 0; i < codes.size(); ++i) {
        codes[i] = zigzag(static_cast<std::uint64_t>(values[i + 1]) - static_cast<std::uint64_t>(values[i]));
        usedBits |= codes[i];
    }
    const auto width = static_cast<std::size_t>(std::bit_width(usedBits) + 7) / 8;
    putNumber(zigzag(static_cast<std::uint64_t>(values[0])));
    putNumber(width);
    for (std::size_t plane = 0; plane < width; ++plane) {
        const std::size_t start = m_bytes.size();
        m_bytes.resize(start + codes.size());
        std::ranges::transform(codes, m_bytes.data() + start,
                               [plane](std::uint64_t code) { return static_cast<std::uint8_t>(code >> (8 * plane)); });
        if (codes.size() >= minOwnTable) {
            m_planeEnds.push_back(m_bytes.size());
        }
    }
}

bool ColumnWriter::putAsDecimals(std::span<const double> values, bool floats)
{
    // With more digits than this, a float's own bits are the shorter form.
    const double limit = floats ? 0x1p22 : 0x1p52;
    std::vector<std::int64_t> digits(values.size());
    for (std::size_t places = 0; places < powersOfTen.size(); ++places) {
        const double scale = powersOfTen[places];
        std::size_t i = 0;
        for (; i < values.size(); ++i) {
            const double scaled = values[i] * scale;
            if (std::isnan(scaled) || std::abs(scaled) >= limit) {
                return false;
            }
            digits[i] = static_cast<std::int64_t>(scaled + std::copysign(0.5, scaled));
            if (bitsOf(fromDecimal(digits[i], scale, floats)) != bitsOf(values[i])) {
                break;
            }
        }
        if (i == values.size()) {
            putNumber(floats ? FloatDecimals : Decimals);
            putNumber(places);
            putIntegers(digits);
            return true;
        }
    }
    return false;
}

// A converter's steps times an odd factor fill all 64 bits, but take few different values.
bool ColumnWriter::putAsTable(std::span<const double> values)
{
    std::vector<std::int64_t> table(values.size());
    std::ranges::transform(values, table.begin(), bitsOf);
    std::ranges::sort(table);
    table.erase(std::unique(table.begin(), table.end()), table.end());
    if (table.size() > values.size() / 2) {
        return false;
    }
    std::vector<std::int64_t> indexes(values.size());
    std::ranges::transform(values, indexes.begin(), [&table](double value) {
        return std::ranges::lower_bound(table, bitsOf(value)) - table.begin();
    });
    putNumber(ValueTable);
    putCount(table.size());
    putIntegers(table);
    putIntegers(indexes);
    return true;
}

void ColumnWriter::putReals(std::span<const double> values)
{
    const bool floats = std::ranges::all_of(values, isFloat);
    if (putAsDecimals(values, floats)) {
        return;
    }
    if (floats) {
        std::vector<std::int64_t> bits(values.size());
        std::ranges::transform(values, bits.begin(),
                               [](double value) { return std::bit_cast<std::int32_t>(static_cast<float>(value)); });
        putNumber(FloatBits);
        putIntegers(bits);
    } else if (!putAsTable(values)) {
        putRealsQuickly(values);
    }
}

void ColumnWriter::putRealsQuickly(std::span<const double> values)
{
    std::vector<std::int64_t> bits(values.size());
    std::ranges::transform(values, bits.begin(), bitsOf);
    putNumber(DoubleBits);
    putIntegers(bits);
}

QByteArray ColumnWriter::finish() const
{
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    ZSTD_CCtx_reset(context.get(), ZSTD_reset_session_only);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, 1);
    // Short repeats in noise are chance, and cost more as matches than as bytes.
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_minMatch, 7);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    ZSTD_CCtx_setPledgedSrcSize(context.get(), m_bytes.size());

    const std::size_t room = ZSTD_compressBound(m_bytes.size()) + 8 * m_planeEnds.size();
    QByteArray frame(static_cast<qsizetype>(room), Qt::Uninitialized);
    ZSTD_outBuffer out{frame.data(), room, 0};
    ZSTD_inBuffer in{m_bytes.data(), 0, 0};
    // A flush ends a zstd block, so each plane is coded by its own statistics.
    for (const std::size_t end : m_planeEnds) {
        in.size = end;
        ZSTD_compressStream2(context.get(), &out, &in, ZSTD_e_flush);
    }
    in.size = m_bytes.size();
    if (ZSTD_compressStream2(context.get(), &out, &in, ZSTD_e_end) != 0) {
        throw std::bad_alloc(); // With room for the worst case, only memory can be lacking.
    }
    frame.truncate(static_cast<qsizetype>(out.pos));
    return frame;
}

ColumnReader::ColumnReader(const QByteArray& frame)
{
    thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    const auto frameSize = static_cast<std::size_t>(frame.size());
    const auto size = ZSTD_getFrameContentSize(frame.data(), frameSize);
    if (size <= maxFrameContent) {
        m_bytes.resize(size);
        m_sound = ZSTD_decompressDCtx(context.get(), m_bytes.data(), size, frame.data(), frameSize) == size;
    }
}

std::uint64_t ColumnReader::takeNumber()
{
    std::uint64_t number = 0;
    for (int shift = 0; m_sound && shift < 64 && m_position < m_bytes.size(); shift += 7) {
        const std::uint8_t byte = m_bytes[m_position++];
        number |= std::uint64_t{byte & 0x7FU} << shift;
        if (byte < 0x80) {
            return number;
        }
    }
    m_sound = false;
    return 0;
}

std::size_t ColumnReader::takeCount()
{
    const std::uint64_t count = takeNumber();
    m_sound = m_sound && count <= maxCount;
    return m_sound ? count : 0;
}

std::vector<std::int64_t> ColumnReader::takeIntegers(std::size_t count)
{
    std::vector<std::int64_t> values(count);
    if (count == 0) {
        return values;
    }
    std::uint64_t value = unzigzag(takeNumber());
    const std::uint64_t width = takeNumber();
    const std::size_t length = count - 1;
    m_sound = m_sound && width <= 8 && width * length <= m_bytes.size() - m_position;
    if (!m_sound) {
        return values;
    }
    const std::uint8_t* const planes = m_bytes.data() + m_position;
    m_position += width * length;
    for (std::size_t plane = 0; plane < width; ++plane) {
        const std::uint8_t* const bytes = planes + plane * length;
        for (std::size_t i = 0; i < length; ++i) {
            values[i + 1] |= static_cast<std::int64_t>(std::uint64_t{bytes[i]} << (8 * plane));
        }
    }
    for (std::int64_t& each : values) {
        value += unzigzag(static_cast<std::uint64_t>(each));
        each = static_cast<std::int64_t>(value);
    }
    return values;
}

std::vector<double> ColumnReader::takeReals(std::size_t count)
{
    std::vector<double> values(count);
    const auto convert = [&](auto toReal) { std::ranges::transform(takeIntegers(count), values.begin(), toReal); };
    const std::uint64_t form = takeNumber();
    if (form == DoubleBits) {
        convert([](std::int64_t bits) { return std::bit_cast<double>(bits); });
    } else if (form == FloatBits) {
        convert([](std::int64_t bits) -> double { return std::bit_cast<float>(static_cast<std::int32_t>(bits)); });
    } else if (form == Decimals || form == FloatDecimals) {
        const std::uint64_t places = takeNumber();
        m_sound = m_sound && places < powersOfTen.size();
        const double scale = powersOfTen[m_sound ? places : 0];
        convert([scale, form](std::int64_t digits) { return fromDecimal(digits, scale, form == FloatDecimals); });
    } else if (form == ValueTable) {
        const std::vector<std::int64_t> table = takeIntegers(takeCount());
        convert([this, &table](std::int64_t index) {
            m_sound = m_sound && static_cast<std::size_t>(index) < table.size();
            return m_sound ? std::bit_cast<double>(table[static_cast<std::size_t>(index)]) : 0;
        });
    } else {
        m_sound = false;
    }
    return values;
}

} // namespace app::history
