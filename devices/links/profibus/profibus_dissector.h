#pragma once

#include "devices/core/dissector.h"
#include "devices/links/profibus/slave.h"

namespace devices::links::profibus {

/// What the decoders of DP slaves share: the sizes of their images, and where a gateway keeps them.
class SlaveDecoder : public DeviceDecoder {
public:
    SlaveDecoder(const DeviceConfig& device, const Slave& slave);

    bool registers(const Registers& registers, Dissection& out) final;
    bool outputs(const QByteArray& image, Dissection& out) final;
    bool inputs(const QByteArray& image, Dissection& out) final;

protected:
    /// The image has the right size.
    virtual void describeOutputs(const QByteArray& image, Dissection& out) = 0;
    virtual void describeInputs(const QByteArray& image, Dissection& out) = 0;

private:
    int m_outputSize;
    int m_inputSize;
    std::optional<GatewayMap> m_map;
};

const LinkDissector& dissector();

} // namespace devices::links::profibus
