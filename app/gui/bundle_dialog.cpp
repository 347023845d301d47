#include "app/gui/bundle_dialog.h"

#include "app/history/recorder.h"
#include "app/snapshots/settings_reader.h"
#include "app/station/session.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

namespace app::gui {
namespace {

/// Reading takes the first half of the bar, and packing the second.
constexpr int bundleHalfway = 500;

} // namespace

BundleDialog::BundleDialog(QWidget* parent, Session& session, const StationFile& file)
    : QDialog(parent),
      m_session(session),
      m_materials(bundle::materialsOf(
          file, session.recorder() != nullptr ? session.recorder()->status().path : file.history.path,
          session.simulation() != nullptr)),
      m_description(new QPlainTextEdit),
      m_path(new QLineEdit(
          widgets::trend::suggestFileName(tr("Support %1").arg(file.layout.name), QDateTime::currentMSecsSinceEpoch()) +
          ".zip")),
      m_progress(new QProgressBar),
      m_status(widgets::makeParagraph({})),
      m_browse(widgets::trend::makeButton(tr("Browse\u2026"), "bundleBrowse")),
      m_skip(widgets::trend::makeButton(tr("Do not wait for the settings"), "bundleSkip")),
      m_start(widgets::trend::makeButton(tr("Save bundle"), "bundleStart")),
      m_close(widgets::trend::makeButton({}, "bundleClose"))
{
    using widgets::TextRole;
    setObjectName("bundleDialog");
    setWindowTitle(tr("Support bundle"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(620, 400);
    m_description->setObjectName("bundleDescription");
    m_description->setTabChangesFocus(true);
    m_description->setPlaceholderText(tr("What did you see, when, and what was changed before?"));
    m_description->setAccessibleName(tr("What happened (optional)"));
    m_path->setObjectName("bundlePath");
    m_path->setAccessibleName(tr("File"));
    m_progress->setRange(0, 2 * bundleHalfway);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_status->setObjectName("bundleStatus");
    m_status->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_start->setProperty("tone", "accent");

    auto* place = new QHBoxLayout;
    place->addWidget(widgets::makeLabel(tr("File")));
    place->addWidget(m_path, 1);
    place->addWidget(m_browse);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_skip);
    buttons->addStretch();
    buttons->addWidget(m_close);
    buttons->addWidget(m_start);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(18, 16, 18, 16);
    column->setSpacing(10);
    column->addWidget(widgets::makeParagraph(
        tr("One zip file for a service desk: versions, the station file, identities, settings, link health, recent "
           "traffic, the journal, the last hour of the history and the program's log. Devices need not answer. Nothing "
           "is changed, and nothing is sent anywhere.")));
    column->addWidget(widgets::makeLabel(tr("What happened (optional)"), TextRole::Muted));
    column->addWidget(m_description, 1);
    column->addLayout(place);
    column->addWidget(m_progress);
    column->addWidget(m_status);
    column->addLayout(buttons);

    connect(m_browse, &QPushButton::clicked, this, [this] {
        widgets::trend::askForNewFile(
            this, m_path->text(), {tr("Zip archive") + " (*.zip)"},
            [this](const QString& path, qsizetype) { m_path->setText(m_approvedPath = path); });
    });
    connect(m_start, &QPushButton::clicked, this, &BundleDialog::confirm);
    connect(m_path, &QLineEdit::returnPressed, this, &BundleDialog::confirm);
    connect(m_close, &QPushButton::clicked, this, &BundleDialog::reject);
    setBusy(false, {});
}

BundleDialog::~BundleDialog()
{
    m_cancelled = true;
}

void BundleDialog::reject()
{
    m_cancelled = true;
    QDialog::reject();
}

void BundleDialog::confirm()
{
    if (m_path->text().trimmed().isEmpty()) {
        m_status->setText(tr("Name the file."));
        return;
    }
    const QFileInfo file(m_path->text().trimmed());
    const QString path = file.absoluteFilePath();
    if (const auto allowed = bundle::checkBundlePath(m_materials, path); !allowed) {
        m_status->setText(allowed.error());
    } else if (!file.exists() || path == m_approvedPath) {
        readSettings(path);
    } else {
        auto* question = new widgets::Question(this, widgets::Tone::Warning, tr("Replace what is there?"), path);
        question->addAcceptButton(tr("Replace"));
        connect(question, &QDialog::accepted, this, [this, path] { readSettings(path); });
        question->show();
    }
}

void BundleDialog::readSettings(const QString& path)
{
    if (!m_start->isEnabled()) {
        return;
    }
    m_approvedPath.clear();
    m_reader = new snapshots::SettingsReader(m_session.station(), this);
    connect(m_reader, &snapshots::SettingsReader::progressed, this,
            [this](int done, int total) { m_progress->setValue(bundleHalfway * done / total); });
    // Now, before the reads push the seconds around a fault out of the ring.
    bundle::Materials materials = m_materials;
    bundle::addTraffic(materials, m_session);
    const auto goOn = [this, path, materials] { pack(path, materials); };
    connect(m_reader, &snapshots::SettingsReader::finished, this, goOn);
    connect(m_skip, &QPushButton::clicked, m_reader, goOn);
    m_progress->setValue(0);
    setBusy(true, tr("Reading the settings\u2026"));
    m_reader->start();
}

void BundleDialog::pack(const QString& path, bundle::Materials materials)
{
    materials.description = m_description->toPlainText();
    bundle::addLiveState(materials, m_session, m_reader->soFar());
    m_reader->disconnect(this);
    m_skip->disconnect(m_reader);
    std::exchange(m_reader, nullptr)->deleteLater();
    setBusy(true, tr("Packing\u2026"));
    m_packer.start([this, path, materials = std::move(materials), recorder = m_session.recorder()] {
        if (recorder != nullptr) {
            recorder->flush();
        }
        const auto packed = bundle::pack(materials, path, [this](double share) {
            QMetaObject::invokeMethod(this,
                                      [this, share] { m_progress->setValue(qRound(bundleHalfway * (1 + share))); });
            return !m_cancelled;
        });
        QMetaObject::invokeMethod(this, [this, path, packed] {
            if (!packed) {
                setBusy(false, packed.error());
                return;
            }
            widgets::trend::rememberFolderOf(path);
            const QString saved =
                tr("The bundle is in %1 (%2).").arg(path, locale().formattedDataSize(packed->bytes, 1));
            setBusy(false, packed->gaps.isEmpty()
                               ? saved
                               : saved + u'\n' + tr("Its summary says what could not be read, and why."));
        });
    });
}

void BundleDialog::setBusy(bool busy, const QString& status)
{
    m_status->setText(status);
    m_path->setEnabled(!busy);
    m_browse->setEnabled(!busy);
    m_start->setEnabled(!busy);
    m_skip->setVisible(m_reader != nullptr);
    m_progress->setVisible(busy);
    m_close->setText(busy ? tr("Cancel") : tr("Close"));
}

void showBundleDialog(QWidget* origin, Session& session, const StationFile& file)
{
    auto* dialog = origin->window()->findChild<BundleDialog*>();
    if (dialog == nullptr || !dialog->isVisible()) {
        dialog = new BundleDialog(origin->window(), session, file);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace app::gui
