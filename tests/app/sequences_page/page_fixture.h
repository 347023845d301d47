#pragma once

#include "app/gui/sequences/sequence_editor.h"
#include "app/gui/sequences/sequence_file.h"
#include "app/gui/sequences/sequences_page.h"
#include "app/station/session.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"
#include "tests/support/widgets/user.h"

#include <QApplication>

#include <gmock/gmock.h>

namespace tests {

/// The Sequences page on a real station, with a simulated TruPlasma named "supply".
class SequencesPageTest : public testing::Test {
protected:
    SequencesPageTest()
    {
        QLocale::setDefault(QLocale::c());
        widgets::applyTheme(widgets::ThemeMode::Light);
        folder.write("bench.toml", "[links.psu]\nkind = 'serial'\nport = '" + folder.path("tty").toUtf8() +
                                       "'\n[devices.supply]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\n");
        file = app::loadStationFile(folder.path("bench.toml")).value();
        session = app::Session::open({.layout = file.layout, .simulate = true}).value();
        context.emplace(session->station());
        QObject::connect(&*context, &widgets::PanelContext::noticed,
                         [this](widgets::Tone /*tone*/, const QString& text) { notices += text.toStdString(); });
        openPage();
    }

    void openPage()
    {
        page.emplace(*context, session->station(), file, true);
        page->resize(1150, 600);
        page->show();
        page->activateWindow();
        QApplication::processEvents();
        editor = shown<app::gui::SequenceEditor>(&*page);
        editor->setFocus();
    }

    void press(const QString& name)
    {
        QWidget* button = shown(&*page, name);
        ASSERT_TRUE(eventually([button] { return button->isEnabled(); })) << name.toStdString();
        click(button);
    }

    static bool asks(const char* words)
    {
        return eventually([words] { return textOf(openQuestion()).contains(words); });
    }

    Workspace folder;
    app::StationFile file;
    std::string notices;
    std::unique_ptr<app::Session> session;
    std::optional<widgets::PanelContext> context;
    std::optional<app::gui::SequencesPage> page;
    app::gui::SequenceEditor* editor = nullptr;
};

} // namespace tests
