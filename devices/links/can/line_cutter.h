#pragma once

#include <QByteArray>

#include <algorithm>
#include <cctype>
#include <utility>
#include <vector>

namespace devices::links {

inline bool isHex(const QByteArray& text)
{
    return std::ranges::all_of(text, [](unsigned char character) { return std::isxdigit(character) != 0; });
}

/// Cuts the text of a CAN adapter into lines, however it is batched. A bell is a line, and a carriage return alone is
/// an empty one.
class LineCutter {
public:
    std::vector<QByteArray> cut(const QByteArray& bytes)
    {
        std::vector<QByteArray> lines;
        for (const char byte : bytes) {
            if (byte == '\a') {
                m_line = "\a";
            }
            if (byte != '\r' && byte != '\n' && byte != '\a') {
                m_line.append(m_line.size() < tooLong ? 1 : 0, byte);
            } else if (!m_line.isEmpty() || byte == '\r') {
                lines.push_back(std::exchange(m_line, {}));
            }
        }
        return lines;
    }

private:
    /// More than any frame has, so what is cut off here never decodes.
    static constexpr qsizetype tooLong = 200;

    QByteArray m_line;
};

} // namespace devices::links
