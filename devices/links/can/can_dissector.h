#pragma once

#include "devices/core/dissector.h"
#include "devices/links/can/can_frame.h"

namespace devices::links {

/// Follows a CAN bus whose frames are its devices' own protocol, unless a subclass makes something else of them.
class CanDecoder : public LinkDecoder {
    Q_DECLARE_TR_FUNCTIONS(Traffic)

public:
    using LinkDecoder::LinkDecoder;

protected:
    /// For a data frame with an 11-bit identifier.
    virtual void decodeCan(const CanFrame& frame, Dissection& out) { decodeOwn({frame.id, frame.data}, out); }

private:
    void decodeFrame(const WireRecord& record, Dissection& out) final;
    void decodeNoise(const WireRecord& record, Dissection& out) final;
};

class CanDissector : public PlainLinkDissector<CanDecoder, WireFormat::SocketCan> {
public:
    /// The identifier and the data: "5FE  01 4B".
    QString bytesText(const QByteArray& bytes) const override;
    std::optional<int> lastingKey(const DeviceDissector& device, const WireRecord& record) const override;
};

const LinkDissector& canDissector();

} // namespace devices::links
