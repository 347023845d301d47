#include "app/gui/snapshots/snapshots_page.h"

#include "app/gui/snapshots/difference_table.h"
#include "app/gui/snapshots/restore_questions.h"
#include "app/snapshots/model_tables.h"
#include "app/snapshots/snapshot_file.h"
#include "devices/core/model.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QComboBox>
#include <QDateTime>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>

namespace app::gui {

using snapshots::Snapshot;

namespace {

/// The entries of the two lists that come before the opened files.
constexpr int equipmentEntry = 0;
constexpr int nothingEntry = 0;
constexpr int factoryEntry = 1;

constexpr qsizetype warningsShown = 4;

QString firstLinesOf(const QStringList& lines, qsizetype count)
{
    QStringList shown = lines.mid(0, count);
    if (lines.size() > count) {
        shown << SnapshotsPage::tr("Further messages: %1").arg(lines.size() - count);
    }
    return shown.join(u'\n');
}

QString timeOf(const Snapshot& snapshot)
{
    return QDateTime::fromMSecsSinceEpoch(snapshot.time.value_or(devices::UtcTime()).time_since_epoch().count())
        .toString(u"yyyy-MM-dd HH:mm:ss");
}

std::vector<snapshots::Difference> allSettingsOf(const Snapshot& snapshot)
{
    std::vector<snapshots::Difference> rows;
    for (const snapshots::DeviceSnapshot& device : snapshot.devices) {
        for (const snapshots::Entry& entry : device.settings) {
            rows.push_back({device.name, entry.key, entry.label, entry.unit, entry.value});
        }
    }
    return rows;
}

void replaceDevices(Snapshot& snapshot, const Snapshot& some)
{
    for (snapshots::DeviceSnapshot& device : snapshot.devices) {
        if (const snapshots::DeviceSnapshot* fresh = some.find(device.name)) {
            device = *fresh;
        }
    }
}

} // namespace

void SnapshotsPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (!std::exchange(m_shownBefore, true) && m_reader == nullptr) {
        readLive({});
    }
    followEquipment();
}

void SnapshotsPage::followEquipment()
{
    if (isVisible() && m_live && snapshots::catchUp(*m_live, m_context.station())) {
        compare();
    }
}

void SnapshotsPage::readLive(const QStringList& deviceNames, std::function<void(const Snapshot&)> then)
{
    delete m_reader;
    m_taking = then != nullptr;
    m_reader = new snapshots::SettingsReader(m_context.station(), this);
    m_progress->setValue(0);
    connect(m_reader, &snapshots::SettingsReader::progressed, this, [this](int done, int total) {
        m_progress->setMaximum(total);
        m_progress->setValue(done);
    });
    if (!m_live && deviceNames.isEmpty()) { // One slow device must not keep the page empty.
        connect(m_reader, &snapshots::SettingsReader::deviceEnded, this, [this] {
            m_live = m_reader->soFar();
            m_live->simulated = m_simulated;
            compare();
        });
    }
    connect(m_reader, &snapshots::SettingsReader::finished, this,
            [this, whole = deviceNames.isEmpty(), then = std::move(then)](Snapshot found) {
                std::exchange(m_reader, nullptr)->deleteLater();
                found.simulated = m_simulated;
                if (whole) {
                    m_live = found;
                } else if (m_live) {
                    replaceDevices(*m_live, found);
                }
                compare();
                if (then) {
                    then(found);
                }
            });
    m_reader->start(deviceNames);
    refreshControls();
}

void SnapshotsPage::onDisk(std::function<std::function<void()>()> work)
{
    m_disk.start([this, work = std::move(work)] { QMetaObject::invokeMethod(this, work(), Qt::QueuedConnection); });
}

void SnapshotsPage::complain(const QString& title, const QString& text)
{
    (new widgets::Question(this, widgets::Tone::Warning, title, firstLinesOf(text.split(u'\n'), 8)))->show();
}

void SnapshotsPage::openFile(const QString& path)
{
    onDisk([this, path] {
        return [this, path, file = snapshots::loadSnapshot(path)] {
            if (!file) {
                complain(tr("The snapshot cannot be opened"), text::describe(file.error()));
                return;
            }
            if (!file->warnings.empty()) {
                m_context.notify(widgets::Tone::Warning, text::describe(file->warnings));
            }
            adopt(path, file->snapshot);
        };
    });
}

void SnapshotsPage::takeSnapshot(const QString& path, const QStringList& deviceNames)
{
    readLive(deviceNames, [this, path](const Snapshot& found) { store(found, path); });
}

void SnapshotsPage::saveRecipe(const QString& path, const QString& name)
{
    QStringList names;
    std::ranges::transform(m_table->ticked(), std::back_inserter(names), &snapshots::Difference::name);
    if (const Snapshot* source = leftSide()) {
        store(snapshots::recipeOf(*source, name, names), path);
    }
}

void SnapshotsPage::store(const Snapshot& snapshot, const QString& path)
{
    onDisk([this, snapshot, path, station = m_stationPath] {
        const bool isStation = QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(station);
        const auto saved = isStation ? std::unexpected(tr("%1 is the station file. Name another file.").arg(path))
                                     : snapshots::saveSnapshot(snapshot, path);
        return [this, snapshot, saved] {
            const QString problems = snapshot.problems().join(u'\n');
            if (!saved) {
                complain(tr("Nothing was saved"), (saved.error() + u'\n' + problems).trimmed());
                return;
            }
            const QString told = tr("Settings saved in %1: %2").arg(*saved, QString::number(snapshot.settingCount()));
            if (problems.isEmpty()) {
                m_context.notify(widgets::Tone::Live, told);
            } else {
                complain(tr("The snapshot is incomplete"), told + u'\n' + problems);
            }
            adopt(*saved, snapshot);
        };
    });
}

void SnapshotsPage::adopt(const QString& path, Snapshot snapshot)
{
    const QString label =
        snapshot.recipe.isEmpty() ? QFileInfo(path).fileName() : tr("Recipe: %1").arg(snapshot.recipe);
    const auto known = std::ranges::find(m_opened, path, &Opened::path);
    const auto index = static_cast<int>(known - m_opened.begin());
    const QSignalBlocker quiet(m_right);
    if (known == m_opened.end()) {
        m_opened.push_back({path, std::move(snapshot)});
        m_left->addItem({});
        m_right->addItem({});
    } else {
        known->snapshot = std::move(snapshot);
    }
    m_left->setItemText(equipmentEntry + 1 + index, label);
    m_right->setItemText(factoryEntry + 1 + index, label);
    m_right->setCurrentIndex(factoryEntry + 1 + index);
    changeSides();
}

void SnapshotsPage::changeSides()
{
    offerTargets();
    m_table->startOver();
    compare();
}

void SnapshotsPage::offerTargets()
{
    const QSignalBlocker quiet(m_target);
    m_target->clear();
    const Snapshot* file = rightFile();
    if (file != nullptr && file->devices.size() == 1 && m_left->currentIndex() == equipmentEntry) {
        const snapshots::DeviceSnapshot& own = file->devices.front();
        m_target->addItem(own.name);
        for (const devices::Device& device : m_context.layout().devices) {
            if (device.config.model->key() == own.model && file->find(device.config.name) == nullptr) {
                m_target->addItem(device.config.name);
            }
        }
    }
    m_target->setVisible(m_target->count() > 1);
    m_targetLabel->setVisible(m_target->count() > 1);
}

const Snapshot* SnapshotsPage::rightFile() const
{
    const int index = m_right->currentIndex() - factoryEntry - 1;
    return index < 0 ? nullptr : &m_opened.at(static_cast<std::size_t>(index)).snapshot;
}

const Snapshot* SnapshotsPage::leftSide() const
{
    if (m_left->currentIndex() == equipmentEntry) {
        return m_live ? &*m_live : nullptr;
    }
    return &m_opened.at(static_cast<std::size_t>(m_left->currentIndex() - equipmentEntry - 1)).snapshot;
}

bool SnapshotsPage::canRestore() const
{
    return m_left->currentIndex() == equipmentEntry && m_right->currentIndex() != nothingEntry;
}

void SnapshotsPage::compare()
{
    const Snapshot* left = leftSide();
    const bool live = m_left->currentIndex() == equipmentEntry;
    m_comparison = {};
    if (left == nullptr) {
        m_summary = tr("The equipment has not been read.");
        m_table->setRows({}, m_left->currentText(), {});
    } else if (m_right->currentIndex() == nothingEntry) {
        m_comparison.gaps = left->problems();
        m_summary = tr("Settings: %1.").arg(left->settingCount());
        m_table->setRows(allSettingsOf(*left), m_left->currentText(), {});
    } else {
        const Snapshot* file = rightFile();
        if (file == nullptr) {
            m_comparison = snapshots::compareWithFactory(*left);
        } else {
            Snapshot right = *file;
            if (m_target->currentIndex() > 0) {
                right.devices.front().name = m_target->currentText();
            }
            m_comparison = live ? snapshots::compareLive(*left, right) : snapshots::compareSnapshots(*left, right);
        }
        m_summary =
            tr("Settings that differ: %1 of %2.").arg(m_comparison.differences.size()).arg(m_comparison.compared);
        if (file != nullptr && file->time) {
            m_summary += u' ' + tr("The snapshot is of %1.").arg(timeOf(*file));
        }
        DifferenceTable::Assessor assessor;
        if (live) {
            assessor = [this](const snapshots::Difference& row) {
                return snapshots::assess(m_context.station(), row, m_context.accessLevel());
            };
        }
        m_table->setRows(m_comparison.differences, m_left->currentText(), m_right->currentText(), assessor);
    }
    if (live && left != nullptr) {
        m_summary += u' ' + tr("The equipment was read at %1.").arg(timeOf(*left).section(u' ', 1));
    }
    const QStringList warnings = m_comparison.gaps + m_comparison.warnings;
    m_warnings->setText(firstLinesOf(warnings, warningsShown));
    widgets::setPlainToolTip(m_warnings, warnings.size() > warningsShown ? warnings : QStringList());
    m_warnings->setVisible(!warnings.isEmpty());
    refreshControls();
}

void SnapshotsPage::previewRestore()
{
    std::vector<snapshots::RestoreStep> steps;
    m_table->reassess();
    for (const snapshots::Difference& row : m_table->ticked()) {
        steps.push_back(snapshots::assess(m_context.station(), row).step);
    }
    if (!steps.empty()) {
        steps = snapshots::inSafeOrder(m_context.layout(), steps);
        askToRestore(this, m_context.station(), steps, m_comparison.warnings,
                     [this, steps](bool save) { restore(steps, save); });
    }
}

void SnapshotsPage::restore(const std::vector<snapshots::RestoreStep>& steps, bool save)
{
    if (m_restorer != nullptr) {
        m_context.notify(widgets::Tone::Warning, tr("Another restore is still running, so this one was not started."));
        return;
    }
    m_restorer = new snapshots::Restorer(m_context.station(), QStringLiteral("window, restore"), this);
    m_progress->setMaximum(static_cast<int>(steps.size()));
    m_progress->setValue(0);
    connect(m_restorer, &snapshots::Restorer::stepEnded, this,
            [this] { m_progress->setValue(m_progress->value() + 1); });
    connect(m_restorer, &snapshots::Restorer::finished, this, [this](const snapshots::RestoreReport& report) {
        std::exchange(m_restorer, nullptr)->deleteLater();
        m_table->startOver();
        compare();
        showRestoreReport(this, m_context.layout(), report);
        QStringList touched;
        for (const snapshots::StepResult& result : report.results) {
            touched << m_context.layout().devices[result.step.signal.device].config.name;
        }
        touched.removeDuplicates();
        if (m_reader == nullptr) {
            readLive(touched);
        }
    });
    m_restorer->start(steps, save);
    refreshControls();
}

QString SnapshotsPage::lossOnClosing() const
{
    return m_restorer == nullptr ? QString()
                                 : tr("A restore is running. It stops, and the equipment keeps a mix of old and "
                                      "restored settings.");
}

void SnapshotsPage::endRestore(std::function<void()> then)
{
    if (m_restorer == nullptr) {
        then();
        return;
    }
    connect(m_restorer, &snapshots::Restorer::finished, this,
            [this, then = std::move(then)](const snapshots::RestoreReport& report) {
                qInfo("The restore ended with the station. %s", qUtf8Printable(report.summary(m_context.layout())));
                then();
            });
    m_restorer->cancel();
}

void SnapshotsPage::cancel()
{
    delete std::exchange(m_reader, nullptr);
    if (m_restorer != nullptr) {
        m_restorer->cancel();
    }
    refreshControls();
}

} // namespace app::gui
