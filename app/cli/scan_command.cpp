#include "app/cli/scan_command.h"

#include "app/capture/port_tap.h"
#include "app/cli/station_options.h"
#include "app/scan/entries.h"
#include "app/scan/scan_run.h"
#include "app/station/catalogue.h"
#include "app/station/option_value.h"
#include "app/station/station_file.h"
#include "app/station/termination.h"
#include "app/text/suggestion.h"
#include "devices/core/timing_check.h"

#include <QElapsedTimer>
#include <QEventLoop>

#include <algorithm>

namespace app::cli {
namespace {

using devices::ScanEnd;

struct ScanCommandText {
    Q_DECLARE_TR_FUNCTIONS(ScanCommand)
};

QStringList kindKeys()
{
    QStringList keys;
    for (const devices::LinkKind* kind : linkKinds()) {
        keys << kind->key();
    }
    return keys;
}

std::optional<QString> fixSetting(devices::LinkConfig& link, const QString& key, const QString& text)
{
    const std::vector<devices::Option> options = link.kind->options();
    const auto option = std::ranges::find(options, key, &devices::Option::key);
    if (option == options.end()) {
        return ScanCommandText::tr("A %1 link has no %2.").arg(link.kind->key(), key);
    }
    const auto value = parseOptionValue(*option, text);
    if (!value) {
        return (value.error().cause + u' ' + value.error().suggestion).trimmed();
    }
    link.options.values[key] = *value;
    return std::nullopt;
}

std::expected<devices::ScanOrder, QString> orderOf(const Invocation& invocation)
{
    const QString& word = invocation.operands[0];
    const qsizetype index = kindKeys().indexOf(word.trimmed().toLower());
    if (index < 0) {
        return std::unexpected(ScanCommandText::tr("Unknown kind of link \"%1\".").arg(word) + u' ' +
                               text::suggest(word, kindKeys()));
    }
    const devices::LinkKind& kind = *linkKinds()[static_cast<std::size_t>(index)];
    const QCommandLineParser& options = invocation.options;
    devices::ScanOrder order = scan::orderFor(kind, invocation.operands[1]);
    order.firstOnly = options.isSet("first");
    if (options.isSet("address")) {
        bool isNumber = false;
        order.address = options.value("address").toInt(&isNumber);
        if (!isNumber) {
            return std::unexpected(
                ScanCommandText::tr("--address must be a whole number, not \"%1\".").arg(options.value("address")));
        }
    }
    if (const auto problem = scan::checkOrder(order)) {
        return std::unexpected(*problem);
    }
    for (const auto& [flag, key] : {std::pair("speed", kind.scanner()->speedKey()), {"parity", "parity"}}) {
        if (const auto problem =
                options.isSet(flag) ? fixSetting(order.link, key, options.value(flag)) : std::nullopt) {
            return std::unexpected(*problem);
        }
    }
    for (const QString line : {"rts", "dtr"}) {
        if (const auto problem = options.isSet("no-" + line) ? fixSetting(order.link, line, "false") : std::nullopt) {
            return std::unexpected(*problem);
        }
    }
    return order;
}

ScanEnd watchScan(const devices::ScanOrder& order, capture::PortTap* tap, Console& console,
                  std::vector<devices::Finding>& findings)
{
    constexpr qint64 reportEveryMs = 2000;
    ScanEnd end;
    QEventLoop loop;
    QElapsedTimer sinceReport;
    const Termination termination;
    scan::ScanRun run(order, tap);
    QObject::connect(&termination, &Termination::requested, &run, &scan::ScanRun::cancel);
    QObject::connect(&run, &scan::ScanRun::progressed, &loop, [&](double share, const QString& step) {
        if (!sinceReport.isValid() || sinceReport.hasExpired(reportEveryMs)) {
            sinceReport.start();
            console.report(QStringLiteral("%1 %  %2").arg(static_cast<int>(100 * share), 3).arg(step));
        }
    });
    QObject::connect(&run, &scan::ScanRun::found, &loop, [&](const devices::Finding& finding) {
        findings.push_back(finding);
        console.report(ScanCommandText::tr("Found: %1").arg(scan::describe(finding)));
    });
    QObject::connect(&run, &scan::ScanRun::finished, &loop, [&](const ScanEnd& result) {
        end = result;
        loop.quit();
    });
    loop.exec();
    return end;
}

ExitStatus scanPort(const Invocation& invocation)
{
    Console& console = invocation.console;
    const auto order = orderOf(invocation);
    if (!order) {
        return console.badInput(order.error());
    }
    std::unique_ptr<capture::PortTap> tap;
    if (invocation.options.isSet("capture")) {
        auto opened = capture::PortTap::open(order->link, invocation.options.value("capture"));
        if (!opened) {
            return console.badInput(opened.error());
        }
        tap = std::move(*opened);
    }
    if (const QString caution = scan::cautionFor(*order); !caution.isEmpty()) {
        console.report(caution);
    }
    std::vector<devices::Finding> findings;
    const ScanEnd end = watchScan(*order, tap.get(), console, findings);
    const QString captureProblem = tap ? tap->finish() : QString();
    const bool foundModel = std::ranges::any_of(findings, [](const auto& each) { return each.model != nullptr; });
    if (!findings.empty()) {
        const QString entries = scan::formatEntries(order->link, findings);
        console.print(entries.trimmed());
        // So many devices may be too many for the speed.
        const auto station = parseStationFile(entries, "scan", {linkKinds(), deviceModels(), devices::checkTiming});
        if (foundModel && !station) {
            console.report(station.error());
        }
    }
    if (end.kind == ScanEnd::Kind::Cancelled) {
        console.report(ScanCommandText::tr("The scan was stopped before its end."));
    } else if (end.kind == ScanEnd::Kind::Finished && findings.empty()) {
        console.report(ScanCommandText::tr("Nothing answered on %1. Check the kind of link, the cable, and that the "
                                           "device is switched on.")
                           .arg(order->link.port));
    }
    if (!end.text.isEmpty()) {
        console.report(end.text);
    }
    if (!captureProblem.isEmpty()) {
        console.report(captureProblem);
        return ExitStatus::Failed;
    }
    return foundModel && end.kind != ScanEnd::Kind::PortFailed ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command scanCommand()
{
    return {.name = "scan",
            .operands = {"KIND", "PORT"},
            .summary = ScanCommandText::tr("Find the devices on a port, and print their station file entries"),
            .details =
                ScanCommandText::tr(
                    "Tries the speeds, parities and addresses that the devices of this kind of link can have, "
                    "factory settings first. It opens PORT and no other, listens before it sends, keeps quiet "
                    "beside another master, and changes no set point, output or setting. Each device is reported "
                    "as it is found; the entries follow at the end, also after Ctrl-C. The exit status is 1 if no "
                    "known device was found.\n\nKIND is one of: %1.")
                    .arg(kindKeys().join(u", ")),
            .examples = {"modbus-rtu /dev/ttyUSB0 > heater.toml", "serial /dev/ttyS0 --first",
                         "can slcan:/dev/ttyACM0 --speed 250000", "modbus-tcp tcp://gateway:502 --address 17"},
            .options = {{"speed", ScanCommandText::tr("Try only this baud or bit rate."), "BIT/S"},
                        {"parity", ScanCommandText::tr("Try only this parity: none, even or odd."), "PARITY"},
                        {"address", ScanCommandText::tr("Try only this address."), "NUMBER"},
                        QCommandLineOption(
                            "no-rts", ScanCommandText::tr("Keep RTS low. Some RS-485 adapters send while it is high.")),
                        QCommandLineOption("no-dtr", ScanCommandText::tr("Keep DTR low.")),
                        QCommandLineOption("first", ScanCommandText::tr("Stop at the first device.")),
                        captureOption()},
            .run = scanPort};
}

} // namespace app::cli
