#pragma once

#include "app/capture/interface.h"

class QIODevice;

namespace app::capture {

/// Reads a capture a packet at a time. Its memory does not depend on the file.
class PacketReader {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    static constexpr qsizetype longestBlock = qsizetype{1} << 20;
    static constexpr std::size_t mostInterfaces = 256;

    /// The reader for the format that the input starts with, or why there is none. It gives packets as the file has
    /// them.
    static std::expected<std::unique_ptr<PacketReader>, QString> of(QIODevice& input);
    virtual ~PacketReader() = default;

    /// None at the end, or at a problem. The record's link is an index into interfaces().
    virtual std::optional<devices::TracedRecord> next() = 0;
    /// Those met so far, each once.
    const std::vector<Interface>& interfaces() const { return m_interfaces; }
    /// Why the rest of the file cannot be read, as a sentence. Empty if nothing is wrong.
    const QString& problem() const { return m_problem; }
    /// What has been assumed or left out so far.
    virtual QStringList notes() const { return {}; }

protected:
    bool fail(const QString& problem);
    /// Adds the interface if it is new. It fails if there are too many.
    std::optional<std::size_t> indexOf(Interface interface);

private:
    std::vector<Interface> m_interfaces;
    QString m_problem;
};

} // namespace app::capture
