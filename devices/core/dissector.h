#pragma once

// Puts a link's traffic into words. A dissector has no state and makes decoders, which each follow one stream of
// records. The bytes may come from a file, so a decoder must take any.

#include "devices/core/layout.h"
#include "devices/core/transport.h"

#include <QCoreApplication>

#include <deque>
#include <functional>
#include <span>

namespace devices {

/// A record in a stream that may have gaps.
struct TracedRecord {
    WireRecord record;
    std::uint64_t skipped = 0; ///< So many of its link's records before it were not kept.

    bool operator==(const TracedRecord&) const = default;
};

/// What one record means.
struct Dissection {
    enum class Role {
        Other,
        Request, ///< It awaits a reply.
        Reply,
        Plumbing, ///< It only carries a part of a message, or a token.
    };
    /// A row of the device's signal table. It has no number where the frame only names it.
    struct Value {
        std::size_t signal = 0;
        std::optional<double> number;
    };
    struct Field {
        QString name;
        QString text;
    };

    Role role = Role::Other;
    bool failure = false; ///< A refusal, or a frame that makes no sense.
    std::optional<std::size_t> device;
    QString summary;
    std::vector<Value> values;
    std::vector<Field> fields; ///< What else is worth a closer look.

    /// Earlier records, by how many records ago.
    std::optional<std::size_t> request;    ///< What this one answers.
    std::optional<std::size_t> unanswered; ///< Our last request, if this is the next and no reply came between.
    Duration delay{};                      ///< Since the request.
};

/// "0C F3 00".
QString hexText(const QByteArray& bytes);

/// Follows one device. It overrides what its kinds of link ask.
class DeviceDecoder {
public:
    virtual ~DeviceDecoder() = default;

    /// On a link that carries the device's own protocol. None if the message is another device's.
    virtual std::optional<Dissection::Role> roleOf(const Message& /*message*/, bool /*sent*/) const { return {}; }
    virtual bool answers(const Message& /*request*/, const Message& /*reply*/) const { return false; }
    /// `out` has the role. `request` is null unless this is known to answer it.
    virtual void describe(const Message& /*message*/, const Message* /*request*/, Dissection& /*out*/) {}

    struct Registers {
        int first = 0;
        int count = 0;
        bool written = false;
        std::span<const std::uint16_t> words; ///< Empty where the frame only names them.
    };
    /// On Modbus. False if they are another device's.
    virtual bool registers(const Registers& /*registers*/, Dissection& /*out*/) { return false; }

    /// A process image or a poll, to the device and from it. False if the size is wrong.
    virtual bool outputs(const QByteArray& /*image*/, Dissection& /*out*/) { return false; }
    virtual bool inputs(const QByteArray& /*image*/, Dissection& /*out*/) { return false; }
};

class DeviceDissector {
public:
    virtual ~DeviceDissector() = default;

    virtual std::unique_ptr<DeviceDecoder> makeDecoder(const Device& device, const LinkConfig& link) const = 0;
    /// For a reply that comes once and without which later ones cannot be read, such as a scale. The latest of each
    /// key outlasts the traffic around it.
    virtual std::optional<int> lastingKey(const Message& /*reply*/) const { return {}; }
};

/// The dissector of a model whose decoder is made from the device and its link.
template <typename Decoder>
class PlainDeviceDissector : public DeviceDissector {
public:
    std::unique_ptr<DeviceDecoder> makeDecoder(const Device& device, const LinkConfig& link) const override
    {
        return std::make_unique<Decoder>(device, link);
    }
};

/// Follows one link, and pairs its requests with their replies. The layout must outlive it.
class LinkDecoder {
    Q_DECLARE_TR_FUNCTIONS(Traffic)

public:
    /// Of itself, it knows only what a record's kind says.
    LinkDecoder(const StationLayout& layout, std::size_t link);
    virtual ~LinkDecoder() = default;
    /// The one for the link's kind.
    static std::unique_ptr<LinkDecoder> of(const StationLayout& layout, std::size_t link);

    Dissection decode(const TracedRecord& traced);

protected:
    /// For a record that is no echo, damaged frame or noise.
    virtual void decodeFrame(const WireRecord& /*record*/, Dissection& /*out*/) {}
    virtual void decodeNoise(const WireRecord& record, Dissection& out);
    /// Records were skipped.
    virtual void interrupted() {}

    /// Notes the present record as a request.
    void ask(const Message& request, Dissection& out);
    /// Notes it as a reply, and finds the request that it answers. The device becomes that of the request.
    std::optional<Message> answer(const std::function<bool(const Message& request)>& fits, Dissection& out);
    /// For a link that carries its devices' own protocol.
    void decodeOwn(const Message& message, Dissection& out);
    /// The first device with this address becomes that of `out`. Null if there is none.
    DeviceDecoder* decoderAt(int address, Dissection& out) const;
    /// For bytes that the link's protocol does not allow.
    static void malformed(Dissection& out);

    const StationLayout& m_layout;
    std::map<std::size_t, std::unique_ptr<DeviceDecoder>> m_decoders; ///< By device.

private:
    struct Pending {
        Message request;
        std::optional<std::size_t> device;
        std::size_t number = 0;
        WireRecord::Time time;
        bool own = false;
    };

    bool m_listensOnly;
    std::deque<Pending> m_pending;
    std::optional<std::size_t> m_awaited; ///< The number of our last request, until it is answered.
    std::size_t m_number = 0;
    WireRecord::Time m_time;
    WireRecord::Kind m_kind = WireRecord::Kind::Sent;
};

/// What the records of a link hold. The numbers are the link types of captures.
enum class WireFormat : std::uint16_t {
    Serial = 147,
    ModbusRtu = 148,
    Profibus = 150, ///< Older captures have 149, which Wireshark takes for Apple's PKTAP.
    SocketCan = 227,
    ModbusTcp = 252, ///< Captured as Wireshark's "upper PDU".
};

class LinkDissector {
public:
    virtual ~LinkDissector() = default;

    virtual WireFormat format() const = 0;
    virtual std::unique_ptr<LinkDecoder> makeDecoder(const StationLayout& layout, std::size_t link) const = 0;
    /// A record's bytes as people write them.
    virtual QString bytesText(const QByteArray& bytes) const { return hexText(bytes); }
    /// As DeviceDissector::lastingKey(), for a device on the record's link. It is called on the link's thread.
    virtual std::optional<int> lastingKey(const DeviceDissector& /*device*/, const WireRecord& /*record*/) const
    {
        return {};
    }
};

/// The dissector of a kind of link whose decoder is made from the layout and the link.
template <typename Decoder, WireFormat wireFormat>
class PlainLinkDissector : public LinkDissector {
public:
    WireFormat format() const override { return wireFormat; }
    std::unique_ptr<LinkDecoder> makeDecoder(const StationLayout& layout, std::size_t link) const override
    {
        return std::make_unique<Decoder>(layout, link);
    }
};

} // namespace devices
