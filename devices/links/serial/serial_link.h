#pragma once

#include "devices/core/framing.h"
#include "devices/core/model.h"
#include "devices/links/serial/byte_port.h"

namespace devices::links {

/// What the kinds of link on a serial line share. They differ in their key and their frames.
class SerialLinkKind : public LinkKind {
public:
    /// Null on a link without devices, if the frames are the devices' own.
    virtual const Framing* framing(const StationLayout& layout, std::size_t link) const = 0;
    /// What makeTransport() puts on the link's port.
    virtual std::unique_ptr<Transport> transportOn(std::unique_ptr<BytePort> port, const StationLayout& layout,
                                                   std::size_t link) const;

    std::vector<Option> options() const override;
    std::optional<ConfigProblem> check(const StationLayout& layout, std::size_t link) const override;
    std::unique_ptr<Transport> makeTransport(const StationLayout& layout, std::size_t link) const override;
};

/// `kind = "serial"`: a line that carries its devices' own protocol.
const SerialLinkKind& serialLink();

} // namespace devices::links
