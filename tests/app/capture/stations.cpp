#include "tests/app/capture/stations.h"

#include "app/station/captured_layout.h"
#include "app/station/station_file.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/devices/serial_rig.h"

namespace tests::traffic {

using namespace devices;

StationLayout layoutOf(const char* station)
{
    auto layout = app::parseCapturedLayout(QString::fromUtf8(station));
    if (!layout) {
        throw std::runtime_error(layout.error().toStdString());
    }
    return std::move(*layout);
}

std::unique_ptr<LinkRig> rigOf(const char* station)
{
    StationLayout layout = layoutOf(station);
    std::unique_ptr<LinkRig> rig;
    if (layout.links[0].kind->dissector()->format() == WireFormat::SocketCan) {
        rig = std::make_unique<CanRig>(std::move(layout));
    } else {
        rig = std::make_unique<SerialRig>(std::move(layout));
    }
    rig->keepWire = true;
    return rig;
}

app::capture::Capture captureOf(const StationLayout& layout, const std::vector<WireRecord>& records,
                                app::capture::Ring::Limits limits)
{
    app::capture::Capture capture{app::capture::describeLinks(layout, true, app::formatStationFile),
                                  app::capture::Ring(layout, limits)};
    capture.ring.deliver({.wire = records});
    return capture;
}

std::vector<TracedRecord> recordsIn(const app::capture::Ring& ring)
{
    std::vector<app::capture::Ring::Cursor> cursors;
    return ring.readAll(cursors);
}

std::vector<Dissection> decodeAll(const StationLayout& layout, const std::vector<TracedRecord>& records)
{
    const auto decoder = LinkDecoder::of(layout, 0);
    std::vector<Dissection> meanings;
    meanings.reserve(records.size());
    for (const TracedRecord& traced : records) {
        meanings.push_back(decoder->decode(traced));
    }
    return meanings;
}

std::map<QString, double> valuesIn(const StationLayout& layout, const Dissection& meaning)
{
    std::map<QString, double> values;
    for (const Dissection::Value& value : meaning.values) {
        if (value.number) {
            values[layout.devices.at(meaning.device.value()).description.signalTable.at(value.signal).key] =
                *value.number;
        }
    }
    return values;
}

QString fieldIn(const Dissection& meaning, const QString& name)
{
    const auto field = std::ranges::find(meaning.fields, name, &Dissection::Field::name);
    return field == meaning.fields.end() ? QString() : field->text;
}

} // namespace tests::traffic
