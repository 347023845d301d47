#include "app/gui/editor/wording.h"

#include "app/editing/station_draft.h"
#include "app/station/catalogue.h"
#include "devices/core/scanning.h"

#include <QCoreApplication>
#include <QHash>

#include <algorithm>

namespace app::gui::editor {
namespace {

struct EditorWords {
    Q_DECLARE_TR_FUNCTIONS(app::gui::editor::Wording)
};

} // namespace

QString labelOfKind(const QString& kind)
{
    const QHash<QString, QString> labels{
        {"serial", EditorWords::tr("Serial line")},
        {"modbus-rtu", "Modbus RTU"},
        {"modbus-tcp", "Modbus TCP"},
        {"can", "CAN"},
        {"devicenet", "DeviceNet"},
        {"profibus", "PROFIBUS-DP"},
    };
    return labels.value(kind, kind);
}

QString labelOfKey(const QString& key)
{
    const QHash<QString, QString> labels{
        {editing::StationDraft::ownName, EditorWords::tr("Name")},
        {"name", EditorWords::tr("Name")},
        {"kind", EditorWords::tr("Kind")},
        {"port", EditorWords::tr("Port")},
        {"baud", EditorWords::tr("Baud rate")},
        {"bitrate", EditorWords::tr("Bit rate")},
        {"parity", EditorWords::tr("Parity")},
        {"stop_bits", EditorWords::tr("Stop bits")},
        {"timeout", EditorWords::tr("Time-out")},
        {"dtr", "DTR"},
        {"rts", "RTS"},
        {"master_address", EditorWords::tr("Master address")},
        {"listen_only", EditorWords::tr("Listen only")},
        {"listen_time", EditorWords::tr("Listening time")},
        {"retries", EditorWords::tr("Retries")},
        {"min_tsdr", EditorWords::tr("Reply delay")},
        {"packet_rate", EditorWords::tr("Packet rate")},
        {"label", EditorWords::tr("Label")},
        {"model", EditorWords::tr("Model")},
        {"link", EditorWords::tr("Link")},
        {"address", EditorWords::tr("Address")},
        {"poll", EditorWords::tr("Poll period")},
        {"read_only", EditorWords::tr("Read only")},
        {"variant", EditorWords::tr("Variant")},
        {"pumps", EditorWords::tr("Pumps")},
        {"controller", EditorWords::tr("Pump controller")},
        {"ppo", EditorWords::tr("PPO type")},
        {"heads", EditorWords::tr("Cold heads")},
        {"simulation_speed", EditorWords::tr("Simulation speed")},
        {"device_class", EditorWords::tr("Device class")},
        {"channels", EditorWords::tr("Channels")},
        {"max_voltage", EditorWords::tr("Voltage limits")},
        {"ident_number", EditorWords::tr("Ident number")},
        {"voltage_scale", EditorWords::tr("Voltage scale")},
        {"current_scale", EditorWords::tr("Current scale")},
        {"power_scale", EditorWords::tr("Power scale")},
        {"user_parameters", EditorWords::tr("User parameter bytes")},
        {"input_register", EditorWords::tr("Input register")},
        {"output_register", EditorWords::tr("Output register")},
    };
    return labels.value(key, key);
}

std::vector<const devices::DeviceModel*> modelsOn(const devices::LinkKind& kind)
{
    std::vector<const devices::DeviceModel*> models = deviceModels();
    std::erase_if(models, [&kind](const auto* model) { return !devices::attachmentOf(*model, kind.key()); });
    return models;
}

QString modelLabelsOn(const devices::LinkKind& kind)
{
    QStringList labels;
    std::ranges::transform(modelsOn(kind), std::back_inserter(labels), &devices::DeviceModel::label);
    return labels.join(u", ");
}

} // namespace app::gui::editor
