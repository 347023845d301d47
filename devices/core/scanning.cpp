#include "devices/core/scanning.h"

#include <QCoreApplication>

#include <algorithm>

namespace devices {

std::optional<Message> Prober::askTwice(const Message& request, const Accepts& accepts)
{
    const auto reply = ask(request, accepts);
    return reply ? reply : ask(request, accepts);
}

std::vector<const DeviceModel*> ScanOrder::candidates() const
{
    std::vector<const DeviceModel*> fitting;
    std::ranges::copy_if(models, std::back_inserter(fitting), [this](const DeviceModel* model) {
        return model->fingerprint() != nullptr && attachmentOf(*model, link.kind->key());
    });
    return fitting;
}

Finding ScanOrder::recognise(const Nameplate& plate, Prober* prober, const QString& identity) const
{
    Finding finding;
    for (const DeviceModel* model : candidates()) {
        if (const auto known = model->fingerprint()->recognise(plate, prober)) {
            finding = *known;
            finding.model = model;
            break;
        }
    }
    finding.address = plate.address;
    if (finding.identity.isEmpty()) {
        finding.identity = identity;
    }
    return finding;
}

Finding ScanOrder::recogniseOverheard(int address, std::pair<int, int> cycle) const
{
    Finding finding = recognise({.address = address, .cycle = cycle}, nullptr,
                                QCoreApplication::translate("Scan", "Overheard, with %1 bytes to it and %2 from it")
                                    .arg(cycle.first)
                                    .arg(cycle.second));
    if (finding.model != nullptr) {
        const QString doubt =
            QCoreApplication::translate("Scan", "Only these sizes suggest the model; check that it is one.");
        finding.note = (doubt + u' ' + finding.note).trimmed();
    }
    return finding;
}

std::vector<int> addressesFrom(int first, int last, const std::vector<int>& except)
{
    std::vector<int> addresses;
    for (int address = first; address <= last; ++address) {
        if (std::ranges::count(except, address) == 0) {
            addresses.push_back(address);
        }
    }
    return addresses;
}

std::optional<Attachment> attachmentOf(const DeviceModel& model, const QString& linkKind)
{
    const std::vector<Attachment> all = model.attachments();
    const auto found = std::ranges::find(all, linkKind, &Attachment::linkKind);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

std::vector<Attachment> withWiring(std::vector<Attachment> attachments, QString (*notes)(const QString& linkKind))
{
    for (Attachment& attachment : attachments) {
        attachment.wiring = notes(attachment.linkKind);
    }
    return attachments;
}

} // namespace devices
