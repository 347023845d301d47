#include "devices/coolvac/dissector.h"

#include "devices/coolvac/signals.h"
#include "devices/links/profibus/profibus_dissector.h"

namespace devices::coolvac {
namespace {

class TelegramDecoder final : public links::profibus::SlaveDecoder {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    TelegramDecoder(const Device& device, const LinkConfig& /*link*/)
        : SlaveDecoder(device.config, Setup::of(device.config).slave()),
          m_setup(Setup::of(device.config)),
          m_rows(signalRows(m_setup))
    {
    }

private:
    void describeOutputs(const QByteArray& image, Dissection& out) override
    {
        const Telegram telegram = Telegram::from(image);
        QStringList parts{out.summary, tr("pump %1").arg(telegram.pump)};
        const std::array<std::pair<unsigned, QString>, 7> names{{
            {control_bit::enable, tr("control enabled")},
            {control_bit::start, tr("start")},
            {control_bit::totalRegeneration, tr("total regeneration")},
            {control_bit::fastRegeneration, tr("fast regeneration")},
            {control_bit::takeSetpoints, tr("take the set points")},
            {control_bit::resetError, tr("reset the error")},
            {control_bit::init, tr("initialise")},
        }};
        for (const auto& [bit, name] : names) {
            if ((telegram.bits & bit) != 0) {
                parts << name;
            }
        }
        if (telegram.id == task_id::write) {
            parts << tr("write parameter %1").arg(telegram.number);
            addParameter(telegram, telegram.value, parts, out);
        } else if (telegram.id != task_id::none) {
            parts << tr("read parameter %1").arg(nameOf(telegram, telegram.id == task_id::readElement));
            addParameter(telegram, std::nullopt, parts, out);
        }
        out.summary = parts.join(u", ");
    }

    void describeInputs(const QByteArray& image, Dissection& out) override
    {
        const Telegram telegram = Telegram::from(image);
        QStringList parts{out.summary, tr("pump %1").arg(telegram.pump)};
        if (const auto answer = telegram.answer()) {
            const bool isElement = telegram.id == answer_id::wordElement || telegram.id == answer_id::doubleWordElement;
            parts << tr("parameter %1").arg(nameOf(telegram, isElement));
            if (*answer) {
                addParameter(telegram, **answer, parts, out);
            } else {
                out.failure = true;
                parts.last() += ": " + answer->error().text();
            }
        }
        // Cut off from the pump, the module can only repeat old bits.
        const bool cutOff = (telegram.bits & status_bit::networkError) != 0;
        const auto part = m_setup.partOf(telegram.pump);
        for (std::size_t signal = 0; part && signal < m_rows.size(); ++signal) {
            const Source& source = m_rows[signal].source;
            if (m_rows[signal].info.part != part || (cutOff && source.mask != status_bit::networkError)) {
                continue;
            }
            if (source.kind == Source::Kind::State) {
                out.values.push_back({signal, static_cast<int>(stateOf(telegram.bits))});
            } else if (source.kind == Source::Kind::Status) {
                out.values.push_back({signal, source.decode(telegram.bits)});
            }
        }
        if (m_setup.hasParameters) {
            out.fields.push_back({tr("Stages 1 and 2, in whole kelvins"),
                                  QStringLiteral("%1 K, %2 K").arg(telegram.t1).arg(telegram.t2)});
        }
        out.summary = parts.join(u", ");
    }

    static QString nameOf(const Telegram& telegram, bool isElement)
    {
        const QString number = QString::number(telegram.number);
        return isElement ? QStringLiteral("%1[%2]").arg(number).arg(telegram.index) : number;
    }

    /// A value that is no signal's whole value follows the last part as a bare number.
    void addParameter(const Telegram& telegram, std::optional<std::uint32_t> raw, QStringList& parts,
                      Dissection& out) const
    {
        bool decoded = false;
        const auto part = m_setup.partOf(telegram.pump);
        for (std::size_t signal = 0; part && signal < m_rows.size(); ++signal) {
            const Source& source = m_rows[signal].source;
            if (m_rows[signal].info.part.value_or(*part) != part || source.parameter.number != telegram.number) {
                continue;
            }
            if (source.kind == Source::Kind::Text || source.kind == Source::Kind::Log) {
                out.values.push_back({signal});
            } else if ((source.kind == Source::Kind::Number || source.kind == Source::Kind::Float) &&
                       source.parameter.key() == telegram.key()) {
                out.values.push_back({signal, raw ? std::optional(source.decode(*raw)) : std::nullopt});
                decoded = true;
            }
        }
        if (raw && !decoded) {
            parts.last() += " = " + QString::number(*raw);
        }
    }

    Setup m_setup;
    std::vector<SignalRow> m_rows;
};

} // namespace

const DeviceDissector& dissector()
{
    static const PlainDeviceDissector<TelegramDecoder> instance;
    return instance;
}

} // namespace devices::coolvac
