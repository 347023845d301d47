#pragma once

#include "app/gui/launcher.h"
#include "app/gui/main_window.h"
#include "tests/paths.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "tests/support/widgets/user.h"

#include <QAction>
#include <QApplication>
#include <QSettings>

namespace tests {

constexpr const char* smallStation = R"(name = "Bench"
[links.psu]
kind = "serial"
port = "/dev/ttyUSB0"
[devices.plasma]
model = "truplasma-bipolar-4000"
link = "psu"
variant = "2x20kW"
)";

/// The real windows on the real station, driver and simulators.
class WindowTest : public testing::Test {
protected:
    WindowTest()
    {
        QLocale::setDefault(QLocale::c());
        widgets::applyTheme(widgets::ThemeMode::Light);
        folder.write("bench.toml", smallStation);
        // A copy, so that tests that run side by side do not share the demo's history.
        QFile::copy(sourcePath("resources/demo.toml"), folder.path("demo.toml"));
    }

    void open(const QString& file, bool simulate = true)
    {
        launcher.emplace(settings, simulate);
        finished = false;
        QObject::connect(&*launcher, &app::gui::Launcher::finished, [this] { finished = true; });
        launcher->openFile(folder.path(file));
        if (window() != nullptr) {
            window()->resize(1366, 740); // What a title bar leaves of 768 lines.
            window()->activateWindow();
        }
        QApplication::processEvents();
    }

    app::gui::MainWindow* window() { return launcher->mainWindow(); }
    void trigger(const QString& action) { window()->findChild<QAction*>(action)->trigger(); }

    void press(const QString& name)
    {
        QWidget* button = shown(window(), name);
        ASSERT_TRUE(eventually([button] { return button->isEnabled(); })) << name.toStdString();
        click(button);
    }

    Workspace folder;
    QSettings settings{folder.path("window.ini"), QSettings::IniFormat};
    bool finished = false;
    std::optional<app::gui::Launcher> launcher;
};

} // namespace tests
