#pragma once

#include "devices/core/model.h"
#include "devices/links/can/can_port.h"

namespace devices::links {

/// What the kinds of link on a CAN bus share. They differ in their key and in what they make of the frames.
class CanLinkKind : public LinkKind {
public:
    virtual std::unique_ptr<Transport> transportOn(std::unique_ptr<CanPort> port, const StationLayout& layout,
                                                   std::size_t link) const = 0;

    std::vector<Option> options() const override;
    std::optional<ConfigProblem> check(const StationLayout& layout, std::size_t link) const override;
    std::unique_ptr<Transport> makeTransport(const StationLayout& layout, std::size_t link) const final;
};

/// `kind = "can"`: each message is one frame, and its address is the frame's identifier.
const CanLinkKind& canLink();

} // namespace devices::links
