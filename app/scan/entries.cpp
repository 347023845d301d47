#include "app/scan/entries.h"

#include "app/station/option_value.h"

#include <QCoreApplication>

#include <algorithm>

namespace app::scan {
namespace {

using namespace devices;

struct EntryText {
    Q_DECLARE_TR_FUNCTIONS(Scan)
};

/// A device chooses its own name, which must not end the comment or steer the terminal.
QString oneLine(QString text)
{
    std::ranges::replace_if(text, [](QChar each) { return !each.isPrint(); }, u' ');
    return text.simplified();
}

QString assignments(const Options& options)
{
    QString lines;
    for (const auto& [key, value] : options.values) {
        lines += key + " = " + formatOptionValue(value) + u'\n';
    }
    return lines;
}

} // namespace

Options linkSettingsFor(const LinkKind& kind, const std::vector<Finding>& findings)
{
    Options settings = findings.empty() ? Options() : findings.front().linkOptions;
    Options usual;
    usual.fillFrom(kind.options());
    const auto taken = [&findings](std::int64_t address) {
        return std::ranges::count(findings, address, &Finding::address) > 0;
    };
    if (const auto master = usual.find<std::int64_t>("master_address"); master && taken(*master)) {
        std::int64_t free = 0;
        while (taken(free)) {
            ++free;
        }
        settings.values["master_address"] = free;
    }
    return settings;
}

QString freeName(const QString& key, const QStringList& taken)
{
    const QString stem = key.section(u'-', 0, 0);
    QString name = stem;
    for (int number = 2; taken.contains(name, Qt::CaseInsensitive); ++number) {
        name = stem + QString::number(number);
    }
    return name;
}

QString describe(const Finding& finding)
{
    const QString what = finding.model != nullptr ? finding.model->label() : EntryText::tr("Unknown device");
    const auto baud = finding.linkOptions.find<std::int64_t>("baud");
    const auto speed = baud ? baud : finding.linkOptions.find<std::int64_t>("bitrate");
    const QString address = QString::number(finding.address);
    return oneLine(speed ? EntryText::tr("%1 at address %2, %3 bit/s: %4")
                               .arg(what, address, QString::number(*speed), finding.identity)
                         : EntryText::tr("%1 at address %2: %3").arg(what, address, finding.identity));
}

QString formatEntries(const LinkConfig& link, const std::vector<Finding>& findings)
{
    const QString linkName = freeName(link.kind->key(), {});
    Options settings = linkSettingsFor(*link.kind, findings);
    settings.values.insert(link.options.values.begin(), link.options.values.end());
    QString text = "[links." + linkName + "]\nkind = " + tomlString(link.kind->key()) +
                   "\nport = " + tomlString(link.port) + u'\n' + assignments(settings);

    std::vector<Finding> byAddress = findings;
    std::ranges::sort(byAddress, {}, &Finding::address);
    QStringList names;
    for (const Finding& finding : byAddress) {
        text += "\n# " + describe(finding) + u'\n';
        if (!finding.note.isEmpty()) {
            text += "# " + oneLine(finding.note) + u'\n';
        }
        if (finding.model != nullptr) {
            names << freeName(finding.model->key(), names);
            text += "[devices." + names.last() + "]\nmodel = " + tomlString(finding.model->key()) +
                    "\nlink = " + tomlString(linkName) + "\naddress = " + QString::number(finding.address) + u'\n' +
                    assignments(finding.deviceOptions);
        }
    }
    return text;
}

} // namespace app::scan
