#include "tests/benchmarks/load/plant.h"

#include "app/history/reader.h"
#include "app/text/text_file.h"
#include "tests/paths.h"

#include <QSettings>

namespace bench {
namespace {

/// Qt's screen without a display is 800 pixels wide, which would make the window cheaper than any user's.
constexpr const char* fullHdScreen =
    R"({"screens": [{"name": "bench", "x": 0, "y": 0, "width": 1920, "height": 1080, "logicalDpi": 96}]})";

app::StationFile stationAt(const QString& path)
{
    const auto file = app::loadStationFile(path);
    if (!file) {
        qFatal("%s", qPrintable(app::text::describe(file.error())));
    }
    return *file;
}

void writeOrEnd(const QString& path, const QString& text)
{
    if (!app::text::writeTextFile(path, text)) {
        qFatal("%s cannot be written.", qPrintable(path));
    }
}

devices::StationLayout copiesOf(const devices::StationLayout& demo, int copies)
{
    devices::StationLayout all{.name = demo.name};
    for (int copy = 1; copy <= copies; ++copy) {
        const std::size_t firstLink = all.links.size();
        const QString number = QString::number(copy);
        for (devices::LinkConfig link : demo.links) {
            link.name += number;
            link.port += number;
            all.links.push_back(link);
        }
        for (devices::Device device : demo.devices) {
            device.config.name += number;
            device.config.label += u' ' + number;
            device.config.link += firstLink;
            all.devices.push_back(device);
        }
    }
    return all;
}

/// The window keeps a group of settings for each station, and here it knows only one.
QString pageSettingIn(const QSettings& settings)
{
    return settings.childGroups().filter("layout_").value(0) + "/page";
}

} // namespace

const char* nameOf(Program program)
{
    return program == Program::Window ? "chamberlain" : "chamberlain-cli log";
}

Plant::Plant(int copies)
{
    const devices::StationLayout demo = stationAt(tests::sourcePath("resources/demo.toml")).layout;
    writeOrEnd(m_folder.filePath("plant.toml"), app::formatStationFile(copiesOf(demo, copies)));
    QStringList arguments{"simulate", "plant.toml", "--write", "served.toml"};
    for (int copy = 1; copy <= copies; ++copy) {
        for (const int output : {1, 2}) {
            arguments << "--fault" << QString("plasma%1.out%2.front_panel").arg(copy).arg(output);
        }
    }
    m_simulators.emplace(tests::programPath("chamberlain-cli"), arguments, folder());
    m_simulators->awaitFile(m_folder.filePath("served.toml"));
    m_station = stationAt(m_folder.filePath("served.toml"));
}

std::unique_ptr<Child> Plant::startWindow() const
{
    QStringList arguments{m_station.path, "--lang", "en"};
    if (qEnvironmentVariable("QT_QPA_PLATFORM") == u"offscreen") {
        writeOrEnd(m_folder.filePath("screen.json"), fullHdScreen);
        arguments << "-platform" << "offscreen:configfile=screen.json";
    }
    auto window = std::make_unique<Child>(tests::programPath("chamberlain"), arguments, folder());
    window->awaitFile(m_station.history.path);
    return window;
}

/// As a user does: the window opens where it was left.
void Plant::choosePage(const QString& page)
{
    startWindow()->stop();
    QFile::remove(m_station.history.path);
    QSettings settings(m_folder.filePath("chamberlain/window.ini"), QSettings::IniFormat);
    settings.setValue(pageSettingIn(settings), page);
    m_page = page;
}

std::unique_ptr<Child> Plant::start(Program program, const QString& page)
{
    if (program == Program::Window) {
        choosePage(page);
        return startWindow();
    }
    auto log =
        std::make_unique<Child>(tests::programPath("chamberlain-cli"), QStringList{"log", m_station.path}, folder());
    log->awaitFile(m_station.history.path);
    return log;
}

Plant::Work Plant::finish(Child& child) const
{
    child.stop();
    const QSettings settings(m_folder.filePath("chamberlain/window.ini"), QSettings::IniFormat);
    if (settings.value(pageSettingIn(settings)).toString() != m_page) {
        qFatal("The window did not show the page \"%s\".", qPrintable(m_page));
    }
    const auto opened = app::history::Reader::open(m_station.history.path);
    if (!opened) {
        qFatal("%s", qPrintable(opened.error()));
    }
    app::history::Reader& reader = **opened;
    Work work;
    const auto outcome = reader.read([&] {
        const app::history::Span span = reader.contents().extent.value_or(app::history::Span{0, 1});
        const auto highest = [&](const QString& name) {
            double most = 0;
            for (const app::history::Bucket& bucket : reader.overview(reader.contents().find(name)->key, span, 10)) {
                most = bucket.count > 0 ? std::max(most, bucket.max) : most;
            }
            return most;
        };
        for (const devices::Device& device : m_station.layout.devices) {
            work.requestsPerSecond +=
                1000 * highest(device.config.name + ".link.requests") / static_cast<double>(span.to - span.from);
            work.troubledDevices += highest(device.config.name + ".link.state") > 0 ? 1 : 0;
        }
    });
    if (!outcome) {
        qFatal("%s", qPrintable(outcome.error()));
    }
    return work;
}

} // namespace bench
