#include "app/station/station_file.h"

#include "app/alarms/limit.h"
#include "app/station/layout_reader.h"
#include "app/station/limit_reader.h"
#include "app/station/option_value.h"
#include "devices/core/values.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace app {
namespace {

struct StationText {
    Q_DECLARE_TR_FUNCTIONS(StationFile)
};

/// Of a file that names none, too.
constexpr std::int64_t stationFormat = 1;

/// "500MB", "1.5 GiB".
std::optional<double> parseByteSize(const QString& text)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^([\d.,]+)\s*([kmgt])(i?)b$)"));
    const QRegularExpressionMatch match = pattern.match(text.toLower());
    const auto number = devices::parseNumber(match.capturedView(1));
    if (!number) {
        return std::nullopt;
    }
    const qsizetype power = QStringView(u"kmgt").indexOf(match.capturedView(2)) + 1;
    return *number * std::pow(match.capturedLength(3) > 0 ? 1024 : 1000, power);
}

void readHistoryLimits(TableReader& table, HistorySettings& settings)
{
    // The lower limit keeps "6m", meant as months, from deleting all but six minutes.
    const devices::Range ages{devices::toSeconds(std::chrono::hours(1)), devices::toSeconds(std::chrono::days(3650))};
    settings.maxAge = table.read<devices::Duration>({.key = "max_age",
                                                     .type = devices::OptionType::Time,
                                                     .fallback = devices::Duration(std::chrono::days(90)),
                                                     .range = ages});
    if (const auto size = table.read<QString>({.key = "max_size", .fallback = QStringLiteral("2GB")})) {
        const auto bytes = parseByteSize(*size);
        if (bytes && devices::Range{1e6, 1e14}.contains(*bytes)) {
            settings.maxBytes = std::llround(*bytes);
        } else {
            table.complain("max_size", StationText::tr("max_size cannot be \"%1\".").arg(*size),
                           StationText::tr("Write a size from \"1MB\" to \"100TB\", such as \"2GB\"."));
        }
    }
}

HistorySettings readHistorySettings(TableReader& file, const QFileInfo& station)
{
    HistorySettings settings;
    settings.simulated = file.read<bool>({.key = "simulated", .type = devices::OptionType::Flag}).value_or(false);
    if (auto table = file.table("history")) {
        settings.path = table->read<QString>({.key = "path"}).value_or(QString());
        readHistoryLimits(*table, settings);
        table->refuseOtherKeys();
    }
    if (settings.path.isEmpty()) {
        settings.path = station.completeBaseName() + ".history";
    } else if (settings.path.startsWith(u"~/")) {
        settings.path.replace(0, 1, QDir::homePath());
    }
    settings.path = station.absoluteDir().absoluteFilePath(settings.path);
    return settings;
}

QString tomlKey(const QString& name)
{
    static const QRegularExpression bare(QStringLiteral("^[A-Za-z0-9_-]+$"));
    return name.contains(bare) ? name : tomlString(name);
}

QString settingLine(const QString& key, const devices::OptionValue& value)
{
    return key + " = " + formatOptionValue(value) + u'\n';
}

QString settingLines(const devices::Options& options)
{
    QString lines;
    for (const auto& [key, value] : options.values) {
        lines += settingLine(key, value);
    }
    return lines;
}

} // namespace

HistorySettings StationFile::historyFor(bool simulated) const
{
    HistorySettings settings = history;
    if (simulated && !isDemo()) {
        const qsizetype suffix = QFileInfo(settings.path).suffix().size();
        settings.path.insert(settings.path.size() - (suffix > 0 ? suffix + 1 : 0), ".simulated");
    }
    return settings;
}

std::expected<StationFile, text::Problems> parseStationFile(const QString& text, const QString& path,
                                                            const Catalogue& catalogue)
{
    const auto document = parseToml(text, path);
    if (!document) {
        return std::unexpected(text::Problems{document.error()});
    }
    text::Problems problems;
    TableReader file(*document, {}, problems);
    const auto format =
        file.read<std::int64_t>({.key = "format", .type = devices::OptionType::Integer, .fallback = stationFormat});
    if (format > stationFormat) { // Its other keys may all be right, so none is complained of.
        return std::unexpected(
            text::Problems{{path, file.lineOf("format"),
                            StationText::tr("The file has format %1, and this version of Chamberlain reads format %2.")
                                .arg(*format)
                                .arg(stationFormat),
                            StationText::tr("Use a newer version.")}});
    }
    if (format && format != stationFormat) {
        file.complain("format", StationText::tr("There is no format %1.").arg(*format),
                      StationText::tr("Remove the line."));
    }
    StationFile station{.path = path};
    const QString name = file.read<QString>({.key = "name"}).value_or(QString());
    station.layout = LayoutReader::read(file, catalogue, station.warnings);
    station.layout.name = name.isEmpty() ? QFileInfo(path).completeBaseName() : name;
    station.alarms.limits = readLimits(file, problems.empty() ? &station.layout : nullptr);
    station.history = readHistorySettings(file, QFileInfo(path));
    file.refuseOtherKeys();
    if (problems.empty() && station.layout.devices.empty()) {
        file.complain("devices", StationText::tr("The station has no devices."),
                      StationText::tr("Add a [links.NAME] table with kind and port, and a [devices.NAME] table with "
                                      "model and link."));
    }

    for (text::Problem& problem : problems.empty() ? station.warnings : problems) {
        problem.file = path;
    }
    if (!problems.empty()) {
        std::ranges::stable_sort(problems, {}, &text::Problem::line);
        return std::unexpected(problems);
    }
    return station;
}

QString formatStationFile(const devices::StationLayout& layout)
{
    QString text = settingLine("name", layout.name);
    for (const devices::LinkConfig& link : layout.links) {
        text += "\n[links." + tomlKey(link.name) + "]\n";
        text += settingLine("kind", link.kind->key()) + settingLine("port", link.port) + settingLines(link.options);
    }
    for (const devices::Device& device : layout.devices) {
        const devices::DeviceConfig& config = device.config;
        text += "\n[devices." + tomlKey(config.name) + "]\n";
        text += settingLine("model", config.model->key()) + settingLine("link", layout.links[config.link].name);
        text += settingLine("address", std::int64_t{config.address}) + settingLines(config.options);
        if (config.label != config.name) {
            text += settingLine("label", config.label);
        }
        if (config.readOnly) {
            text += settingLine("read_only", true);
        }
        if (config.poll) {
            text += settingLine("poll", *config.poll);
        }
    }
    return text;
}

QString formatLimits(const std::vector<alarms::LimitSpec>& limits)
{
    QString text;
    for (const alarms::LimitSpec& spec : limits) {
        text += "\n[alarms." + tomlKey(spec.name) + "]\n";
        for (const QString& key : alarms::limitKeys()) {
            text += spec.values.contains(key) ? settingLine(key, spec.value(key)) : QString();
        }
    }
    return text;
}

} // namespace app
