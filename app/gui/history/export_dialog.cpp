#include "app/gui/history/export_dialog.h"

#include "app/gui/history/history_source.h"
#include "app/history/recorder.h"
#include "devices/core/values.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/dialogs.h"
#include "widgets/trend/signal_tree.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QFileInfo>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

namespace app::gui {
namespace {

using widgets::trend::makeButton;

enum RangeChoice : std::uint8_t { ShownRange, LastHour, LastDay, WholeHistory, OwnRange };

constexpr std::int64_t previewRows = 30;
constexpr int progressSteps = 1000;

history::ExportRequest withColumns(history::ExportRequest request, const QStringList& names,
                                   const history::Reader& reader)
{
    for (const QString& name : names) {
        if (const history::StoredSignal* signal = reader.contents().find(name)) {
            request.columns.push_back(*signal);
        }
    }
    return request;
}

QLayout* inRow(QWidget* first, QWidget* second)
{
    auto* row = new QHBoxLayout;
    row->addWidget(first, 1);
    row->addWidget(second);
    return row;
}

} // namespace

ExportDialog::ExportDialog(const HistorySource& source, const QStringList& names, widgets::trend::TimeSpan shown,
                           QWidget* parent)
    : QDialog(parent),
      m_source(source),
      m_shown(shown),
      m_choices(new QWidget),
      m_tree(new widgets::trend::SignalTree(source.plotSignals(), widgets::trend::SignalTree::Use::Tick)),
      m_range(new QComboBox),
      m_from(widgets::trend::makeTimeEdit("exportFrom")),
      m_to(widgets::trend::makeTimeEdit("exportTo")),
      m_rows(new QComboBox),
      m_step(new QLineEdit("1 s")),
      m_format(new QComboBox),
      m_events(new QCheckBox(tr("Also the events, in a second file"))),
      m_path(new QLineEdit),
      m_preview(new QPlainTextEdit),
      m_progress(new QProgressBar),
      m_status(widgets::makeParagraph({})),
      m_start(makeButton(tr("Export"), "exportStart")),
      m_close(makeButton({}, "exportClose")),
      m_reader(source.path())
{
    setObjectName("exportDialog");
    setWindowTitle(tr("Export CSV"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(860, 600);
    m_tree->setTicked(names);
    m_preview->setObjectName("exportPreview");
    m_preview->setReadOnly(true);
    m_preview->setTabChangesFocus(true);
    m_preview->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_preview->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_progress->setRange(0, progressSteps);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_status->setObjectName("exportStatus");
    m_start->setProperty("tone", "accent");

    auto* top = new QHBoxLayout(m_choices);
    top->setContentsMargins({});
    top->setSpacing(16);
    top->addWidget(m_tree, 2);
    top->addLayout(makeForm(), 3);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_status, 1);
    bottom->addWidget(m_close);
    bottom->addWidget(m_start);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_choices, 3);
    column->addWidget(widgets::makeLabel(tr("Preview"), widgets::TextRole::Muted));
    column->addWidget(m_preview, 2);
    column->addWidget(m_progress);
    column->addLayout(bottom);

    m_previewDelay.setSingleShot(true);
    m_previewDelay.setInterval(100);
    connect(&m_previewDelay, &QTimer::timeout, this, &ExportDialog::preview);
    connect(m_tree, &widgets::trend::SignalTree::ticksChanged, this, [this] { m_previewDelay.start(); });
    connect(&m_progressTicker, &QTimer::timeout, this,
            [this] { m_progress->setValue(qRound(m_share * progressSteps)); });
    connect(m_start, &QPushButton::clicked, this, &ExportDialog::confirm);
    connect(m_path, &QLineEdit::returnPressed, this, &ExportDialog::confirm);
    connect(m_close, &QPushButton::clicked, this, [this] {
        m_cancelled = true;
        if (!m_progressTicker.isActive()) {
            close();
        }
    });
    setBusy(false);
    chooseRange();
}

ExportDialog::~ExportDialog()
{
    m_cancelled = true;
}

void ExportDialog::reject()
{
    m_cancelled = true;
    QDialog::reject();
}

QLayout* ExportDialog::makeForm()
{
    m_range->addItems({tr("As shown in the trend"), tr("The last hour"), tr("The last 24 hours"),
                       tr("The whole history"), tr("As entered")});
    m_rows->addItems({tr("One for each sample time"), tr("On a time grid, every")});
    m_format->addItems({tr("Standard: comma, decimal point, ISO 8601"), tr("German Excel: semicolon, decimal comma")});
    m_step->setEnabled(false);
    m_step->setFixedWidth(100);
    widgets::setPlainToolTip(m_step, {tr("The step of the time grid, such as 100 ms, 1 s or 5 min.")});
    const QString name = m_source.stationName().isEmpty() ? tr("Export") : m_source.stationName();
    m_path->setText(
        widgets::trend::suggestFileName(m_source.isSimulated() ? tr("%1 (simulated)").arg(name) : name, m_shown.to) +
        ".csv");
    QPushButton* browse = makeButton(tr("Browse\u2026"), "exportBrowse");
    for (const auto& [widget, objectName] :
         std::initializer_list<std::pair<QWidget*, const char*>>{{m_range, "exportRange"},
                                                                 {m_rows, "exportRows"},
                                                                 {m_step, "exportStep"},
                                                                 {m_format, "exportFormat"},
                                                                 {m_events, "exportEvents"},
                                                                 {m_path, "exportPath"}}) {
        widget->setObjectName(objectName);
    }
    auto* form = new QFormLayout;
    form->addRow(tr("Range"), m_range);
    form->addRow(tr("From"), m_from);
    form->addRow(tr("To"), m_to);
    form->addRow(tr("Rows"), inRow(m_rows, m_step));
    form->addRow(tr("Format"), m_format);
    form->addRow(QString(), m_events);
    form->addRow(tr("File"), inRow(m_path, browse));

    const auto changed = [this] {
        m_step->setEnabled(m_rows->currentIndex() == 1);
        m_previewDelay.start();
    };
    connect(m_range, &QComboBox::currentIndexChanged, this, &ExportDialog::chooseRange);
    for (QDateTimeEdit* end : {m_from, m_to}) {
        connect(end, &QDateTimeEdit::dateTimeChanged, this, [this, changed] {
            m_range->setCurrentIndex(OwnRange);
            changed();
        });
    }
    connect(m_rows, &QComboBox::currentIndexChanged, this, changed);
    connect(m_format, &QComboBox::currentIndexChanged, this, changed);
    connect(m_step, &QLineEdit::textChanged, this, changed);
    connect(browse, &QPushButton::clicked, this, [this] {
        widgets::trend::askForNewFile(this, m_path->text(), {tr("CSV") + " (*.csv)"},
                                      [this](const QString& path, qsizetype) {
                                          m_path->setText(path);
                                          m_approvedPath = path;
                                      });
    });
    return form;
}

void ExportDialog::chooseRange()
{
    constexpr history::Millis hour = 3'600'000;
    const widgets::trend::TimeSpan all = m_source.extent();
    const std::array<widgets::trend::TimeSpan, OwnRange> spans{
        m_shown, {all.to - hour, all.to}, {all.to - 24 * hour, all.to}, all};
    if (const auto choice = static_cast<std::size_t>(m_range->currentIndex()); choice < spans.size()) {
        const std::array quiet{QSignalBlocker(m_from), QSignalBlocker(m_to)};
        m_from->setDateTime(QDateTime::fromSecsSinceEpoch(spans[choice].from / 1000));
        m_to->setDateTime(QDateTime::fromSecsSinceEpoch(spans[choice].to / 1000));
        m_chosen = spans[choice];
    }
    m_previewDelay.start();
}

std::expected<ExportDialog::Job, QString> ExportDialog::job() const
{
    // The fields cannot tell the two passes of autumn's repeated hour apart, so they count only once they are edited.
    const bool entered = m_range->currentIndex() == OwnRange;
    Job job{.request = {.from = (entered ? m_from->dateTime().toSecsSinceEpoch() : m_chosen.from / 1000) * 1000,
                        .to = (entered ? m_to->dateTime().toSecsSinceEpoch() : m_chosen.to / 1000) * 1000 + 999,
                        .format = m_format->currentIndex() == 1 ? history::TableFormat::germanExcel()
                                                                : history::TableFormat()},
            .names = m_tree->ticked()};
    if (job.names.isEmpty()) {
        return std::unexpected(tr("Tick at least one signal."));
    }
    if (job.request.from > job.request.to) {
        return std::unexpected(tr("The range ends before it starts."));
    }
    if (m_rows->currentIndex() == 1) {
        const auto step = devices::parseDuration(m_step->text());
        if (!step || step->count() < 1000) {
            return std::unexpected(step ? tr("The step must be at least 1 ms.") : step.error());
        }
        job.request.every = step->count() / 1000;
        // Rows lie on round times unless the user has said where to start.
        const history::Millis past = entered ? 0 : *job.request.from % *job.request.every;
        *job.request.from += past > 0 ? *job.request.every - past : 0;
    }
    return job;
}

void ExportDialog::preview()
{
    auto wanted = job();
    if (!wanted) {
        m_preview->setPlainText(wanted.error());
        return;
    }
    wanted->request.maxRows = previewRows;
    wanted->request.format.byteOrderMark = false;
    m_reader.post(
        [job = *wanted](const ReaderThread::Access& reader) {
            if (!reader) {
                return reader.error();
            }
            QBuffer buffer;
            buffer.open(QIODevice::WriteOnly);
            const auto result = history::exportTable(**reader, withColumns(job.request, job.names, **reader), buffer);
            return !result             ? result.error()
                   : result->rows == 0 ? tr("Nothing was recorded in that range.")
                                       : QString::fromUtf8(buffer.data());
        },
        this, [this](const QString& text) { m_preview->setPlainText(text); });
}

void ExportDialog::confirm()
{
    const auto wanted = job();
    QString path = m_path->text().trimmed();
    if (!wanted || path.isEmpty()) {
        m_status->setText(wanted ? tr("Name the file.") : wanted.error());
        return;
    }
    path = QFileInfo(path).absoluteFilePath();
    QStringList paths{path};
    if (m_events->isChecked()) {
        paths << (path.endsWith(u".csv", Qt::CaseInsensitive) ? path.chopped(4) : path) + ".events.csv";
    }
    QStringList replaced = paths;
    replaced.removeIf([this](const QString& each) { return each == m_approvedPath || !QFileInfo(each).isFile(); });
    if (replaced.isEmpty()) {
        start(*wanted, paths);
        return;
    }
    auto* question =
        new widgets::Question(this, widgets::Tone::Warning, tr("Replace what is there?"), replaced.join(u'\n'));
    question->addAcceptButton(tr("Replace"));
    connect(question, &QDialog::accepted, this, [this, job = *wanted, paths] { start(job, paths); });
    question->show();
}

void ExportDialog::start(const Job& job, const QStringList& paths)
{
    using Outcome = std::expected<history::ExportResult, QString>;
    m_cancelled = false;
    m_share = 0;
    m_approvedPath.clear();
    setBusy(true);
    m_status->setText(tr("Exporting\u2026"));
    m_reader.post(
        [this, job, paths, recorder = m_source.recorder()](const ReaderThread::Access& reader) -> Outcome {
            if (recorder != nullptr) {
                recorder->flush(); // The trend already shows the last second, so the file must have it too.
            }
            if (!reader) {
                return std::unexpected(reader.error());
            }
            const auto progress = [this](double share) {
                m_share = share;
                return !m_cancelled;
            };
            Outcome values =
                history::exportFile(**reader, withColumns(job.request, job.names, **reader), paths[0], progress);
            if (values && paths.size() > 1) {
                history::ExportRequest events = job.request;
                events.events = true;
                Outcome written = history::exportFile(**reader, events, paths[1], progress);
                if (!written) {
                    return written;
                }
                values->damagedTables = values->damagedTables || written->damagedTables;
            }
            return values;
        },
        this,
        [this, paths](const Outcome& outcome) {
            setBusy(false);
            if (!outcome) {
                m_status->setText(outcome.error());
                return;
            }
            widgets::trend::rememberFolderOf(paths[0]);
            m_status->setText((tr("Rows written to %1: %2.").arg(paths[0], QString::number(outcome->rows)) + u' ' +
                               outcome->shortfall())
                                  .trimmed());
        });
}

void ExportDialog::setBusy(bool busy)
{
    m_choices->setEnabled(!busy);
    m_start->setEnabled(!busy);
    m_close->setText(busy ? tr("Cancel") : tr("Close"));
    m_progress->setValue(0);
    m_progress->setVisible(busy);
    busy ? m_progressTicker.start(100) : m_progressTicker.stop();
}

} // namespace app::gui
