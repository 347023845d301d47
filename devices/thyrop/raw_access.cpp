#include "devices/thyrop/raw_access.h"

#include "devices/thyrop/task.h"

#include <QCoreApplication>

namespace devices::thyrop {
namespace {

enum RegisterSpace : std::size_t { HoldingWord, HoldingFloat, InputWord };

class CardRawAccess final : public RawAccess {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    std::vector<RawSpace> spaces(const Device& /*device*/, const LinkConfig& /*link*/) const override
    {
        const auto upTo = [](int last) { return std::vector<RawField>{{"address", tr("Register"), 0, last}}; };
        return {{"register", tr("Holding register"), upTo(0xFFFF), RawFormat::Unsigned, 2},
                {"float", tr("Float in two registers"), upTo(0xFFFE), RawFormat::Float, 4, false},
                {"input_register", tr("Input register"), upTo(0xFFFF), RawFormat::Unsigned, 2, false}};
    }

    std::optional<QString> usedFor(const Device& /*device*/, const LinkConfig& /*link*/,
                                   const AccessRaw& action) const override
    {
        const int address = action.address[0];
        for (const SignalRow& row : signalTable().rows) {
            if (row.field.span().contains({address})) {
                return row.info.key;
            }
        }
        const bool commands = address >= registers::acknowledge && address <= registers::externalError;
        return commands ? std::optional(tr("a command")) : std::nullopt;
    }
};

} // namespace

const RawAccess& rawAccess()
{
    static const CardRawAccess instance;
    return instance;
}

void accessRegister(DriverHost& host, const std::shared_ptr<Task>& task, const AccessRaw& action)
{
    const auto ask = [task](const Message& message, Traffic kind, const RawSteps::Handler& then) {
        const auto done = [then](const modbus::Reply& reply) {
            if (!reply) {
                then(std::unexpected(reply.error().exception ? std::optional(reply.error().text()) : std::nullopt));
                return;
            }
            QByteArray data;
            for (const std::uint16_t word : *reply) { // The low word comes first.
                data.prepend(rawUnsigned(word, 2));
            }
            then(data);
        };
        task->enqueue(modbus::jobFor(message, done, traffic::any | kind));
    };
    const int unit = host.device().config.address;
    const int address = action.address[0];
    const Message query = modbus::readRequest(unit, address, action.space == HoldingFloat ? 2 : 1,
                                              action.space == InputWord ? QModbusPdu::ReadInputRegisters
                                                                        : QModbusPdu::ReadHoldingRegisters);
    const auto read = [=](const RawSteps::Handler& then) { ask(query, 0, then); };
    const auto write = [=](const QByteArray& data, const RawSteps::Handler& then) {
        const auto word = static_cast<std::uint16_t>(unsignedOfRaw(data));
        ask(modbus::writeSingleRequest(unit, address, word), traffic::parameter, then);
    };
    carryOutRaw(host, task->request(), action, {read, write});
}

} // namespace devices::thyrop
