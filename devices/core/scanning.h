#pragma once

// What a scan of one port needs from a kind of link, from a family of devices, and from whoever runs it.

#include "devices/core/model.h"
#include "devices/core/transport.h"

#include <functional>

namespace devices {

namespace links {
class BytePort;
class CanPort;
struct CanSettings;
struct LineSettings;
} // namespace links

/// Something that has answered a scan.
struct Finding {
    const DeviceModel* model = nullptr; ///< Null if it is none of the catalogue's.
    int address = 0;
    QString identity;      ///< What it says of itself.
    QString note;          ///< What the scan could not find out, and the user should check.
    Options deviceOptions; ///< Those that the scan could tell.
    Options linkOptions;   ///< The speed and so on at which it answered.
};

/// What a bus tells of any of its devices, by the bus's own means.
struct Nameplate {
    int address = 0;
    std::optional<int> maker;   ///< DeviceNet's vendor ID.
    std::optional<int> product; ///< A Modbus server ID, a PROFIBUS ident number, or a DeviceNet product code.
    quint32 serialNumber = 0;
    QString name;
    QByteArray configuration; ///< A PROFIBUS slave's modules.
    /// Bytes to and from it in another master's cycle. An overheard device shows no more than these.
    std::optional<std::pair<int, int>> cycle;
};

/// A port during a scan, at one speed.
class Prober {
public:
    using Accepts = std::function<bool(const Message&)>;

    virtual ~Prober() = default;
    /// Waits for the reply, without `patience` for the link's time-out. It sends nothing beside another master.
    virtual std::optional<Message> ask(const Message& request, const Accepts& accepts,
                                       std::optional<Duration> patience = std::nullopt) = 0;
    /// For a read that may be repeated.
    std::optional<Message> askTwice(const Message& request, const Accepts& accepts);
    /// For a frame that ends what an ask() has begun, and is due even if another master has appeared since.
    virtual void tell(const Message& message) = 0;
};

/// How one protocol asks who is there. Nothing that it sends may change a set point, an output or a setting.
class RollCall {
public:
    virtual ~RollCall() = default;

    /// What the protocol demands of a node before it may call. False if it may not.
    virtual bool join(Prober& /*prober*/) { return true; }
    virtual std::vector<Message> calls(int address) const = 0;
    /// Who answers a call with this frame, however late it comes.
    virtual std::optional<int> respondent(const Message& frame) const = 0;
    /// Whether a device sends this frame without any other master being there.
    virtual bool isInnocent(const Message& /*frame*/) const { return false; }
    virtual Finding identify(Prober& prober, int address, const Message& answer) const = 0;
    /// The devices in another master's traffic, if a link can follow that.
    virtual std::vector<Finding> overheard(const std::vector<Message>& /*frames*/) const { return {}; }
};

/// How a scan recognises a model. It has no state.
class Fingerprint {
public:
    /// Where the model may be found, the likeliest first.
    struct Habits {
        std::vector<int> speeds;
        bool anyParity = false;
        /// Each round is tried at every speed before the next begins.
        std::vector<std::vector<int>> rounds;
        Duration longestPause{}; ///< Between the frames of a master that runs it.
    };

    virtual ~Fingerprint() = default;

    /// On a bus that has no speeds and addresses of its own.
    virtual Habits habits() const { return {}; }
    /// If the model speaks a protocol of its own on a `serial` or `can` link.
    virtual std::unique_ptr<RollCall> rollCall() const { return nullptr; }
    /// On a bus with a roll call of its own. `prober` is null for a device that was only overheard.
    virtual std::optional<Finding> recognise(const Nameplate& /*plate*/, Prober* /*prober*/) const
    {
        return std::nullopt;
    }
    /// What even a read does to the device, if anything.
    virtual QString caution() const { return {}; }
};

struct ScanOrder {
    LinkConfig link; ///< The options that it has are fixed; the scan varies only the others.
    std::vector<const DeviceModel*> models;
    std::optional<int> address; ///< No other is called.
    bool firstOnly = false;

    /// Those of the models that have a fingerprint, and attach to the link.
    std::vector<const DeviceModel*> candidates() const;
    /// The first candidate's verdict on the device, or a finding without a model that has this identity.
    Finding recognise(const Nameplate& plate, Prober* prober, const QString& identity) const;
    /// The same for a device in another master's cycle, with so many bytes to it and from it.
    Finding recogniseOverheard(int address, std::pair<int, int> cycle) const;
};

struct ScanEnd {
    enum class Kind { Finished, Cancelled, OtherMaster, PortFailed };

    Kind kind = Kind::Finished;
    QString text; ///< The cause and what to do, or what a finished scan has left out. It may be empty.
};

/// The surroundings of a scan, which runs from start to end in one call, on a thread of its own.
class ScanHost {
public:
    virtual ~ScanHost() = default;

    virtual MonoTime now() const = 0;
    /// Lets the ports work, until something has happened or the time has come.
    virtual void idle(MonoTime until) = 0;
    virtual bool cancelled() const = 0;
    /// `share` runs from 0 to 1.
    virtual void progress(double share, const QString& step) = 0;
    virtual void found(const Finding& finding) = 0;

    virtual std::unique_ptr<links::BytePort> bytePort(const links::LineSettings& settings) = 0;
    virtual std::unique_ptr<links::CanPort> canPort(const links::CanSettings& settings) = 0;
};

/// How a scan searches a port of one kind of link. It has no state.
class LinkScanner {
public:
    enum class Medium { Serial, Can, Network };

    virtual ~LinkScanner() = default;

    virtual Medium medium() const = 0;
    /// The order must have a candidate.
    virtual ScanEnd scan(const ScanOrder& order, ScanHost& host) const = 0;

    /// The option that holds the speed of the line.
    QString speedKey() const { return medium() == Medium::Can ? QStringLiteral("bitrate") : QStringLiteral("baud"); }
};

/// From `first` to `last`, without those that are `except`ed.
std::vector<int> addressesFrom(int first, int last, const std::vector<int>& except = {});

/// None if the model does not attach to this kind of link.
std::optional<Attachment> attachmentOf(const DeviceModel& model, const QString& linkKind);

/// Gives each attachment the notes for its kind of link.
std::vector<Attachment> withWiring(std::vector<Attachment> attachments, QString (*notes)(const QString& linkKind));

} // namespace devices
