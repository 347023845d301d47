#include "app/gui/sequences/sequence_file.h"

#include "app/gui/sequences/sequence_editor.h"
#include "app/service/sequence.h"
#include "app/text/text_file.h"
#include "widgets/controls/question.h"
#include "widgets/trend/dialogs.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>

namespace app::gui {
namespace {

QByteArray digestOfText(const QString& text)
{
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex();
}

QString sequenceFilter()
{
    return SequenceFile::tr("Sequences") + " (*.seq)";
}

std::expected<text::TextFile, text::Problem> readForEditing(const QString& path)
{
    auto file = text::readTextFile(path, service::maxSequenceBytes);
    if (const auto fits = SequenceEditor::checkSize(file ? file->text : QString()); !fits) {
        return std::unexpected(text::Problem{path, 0, fits.error()});
    }
    return file;
}

} // namespace

SequenceFile::SequenceFile(SequenceEditor& editor, QString stationPath, QString draftPath)
    : m_editor(editor), m_stationPath(std::move(stationPath)), m_draftPath(std::move(draftPath))
{
    m_disk.setMaxThreadCount(1);
    m_draftDelay.setSingleShot(true);
    m_draftDelay.setInterval(std::chrono::seconds(1));
    const auto draftSoon = [this] {
        if (!m_draftDelay.isActive()) {
            m_draftDelay.start();
        }
    };
    connect(&m_draftDelay, &QTimer::timeout, this, &SequenceFile::keepDraft);
    connect(&editor, &SequenceEditor::edited, this, draftSoon);
    connect(this, &SequenceFile::changed, this, draftSoon);
    connect(&editor, &QPlainTextEdit::modificationChanged, this, &SequenceFile::changed);
    restoreDraft();
}

SequenceFile::~SequenceFile()
{
    keepDraft();
}

template <typename Work, typename Done>
void SequenceFile::onDisk(Work work, Done done)
{
    m_disk.start([this, work = std::move(work), done = std::move(done)] {
        QMetaObject::invokeMethod(this, [done, result = work()] { done(result); }, Qt::QueuedConnection);
    });
}

bool SequenceFile::isModified() const
{
    return m_editor.document()->isModified();
}

void SequenceFile::complain(const QString& title, const QString& text)
{
    (new widgets::Question(&m_editor, widgets::Tone::Warning, title, text))->show();
}

void SequenceFile::giveUpText(const std::function<void()>& then)
{
    if (!isModified() || m_editor.document()->isEmpty()) {
        then();
        return;
    }
    auto* question = new widgets::Question(&m_editor, widgets::Tone::Warning, tr("Save the changes first?"),
                                           tr("%1 has changes that are not saved.").arg(QFileInfo(m_name).fileName()));
    QPushButton* discard = question->addAcceptButton(tr("Discard them"));
    discard->setObjectName("discard");
    discard->setProperty("tone", QString());
    connect(discard, &QPushButton::clicked, this, then);
    connect(question->addAcceptButton(tr("Save")), &QPushButton::clicked, this, [this, then] { save(then); });
    question->show();
}

void SequenceFile::adopt(const QString& name, const QString& text, const QByteArray& digest)
{
    // A run has begun since this was asked for, and its lines must stay.
    if (m_editor.isReadOnly()) {
        emit noticed(tr("%1 was not opened, because a sequence is running.").arg(name));
        return;
    }
    ++m_texts;
    m_name = name;
    m_digest = digest;
    // The editor would break the line at these, and so make a step of the rest of a comment.
    m_editor.setPlainText(QString(text).replace(QChar::LineSeparator, u' ').replace(QChar::ParagraphSeparator, u' '));
    m_editor.document()->setModified(false);
    emit changed();
    emit replaced();
}

void SequenceFile::startAnew(const QString& name, const QString& text)
{
    giveUpText([this, name, text] { adopt(name, text, {}); });
}

void SequenceFile::chooseAndOpen()
{
    widgets::trend::askForFile(&m_editor,
                               {tr("Open a sequence"),
                                QFileInfo(hasFile() ? m_name : m_stationPath).path(),
                                {sequenceFilter(), tr("All files") + " (*)"}},
                               [self = QPointer(this)](const QString& path) {
                                   if (self) {
                                       self->open(path);
                                   }
                               });
}

// The file is read only after the question, whose answer may be to save to this very file.
void SequenceFile::open(const QString& path)
{
    giveUpText([this, path] {
        onDisk([path] { return readForEditing(path); },
               [this, path, givenUp = m_editor.toPlainText()](const auto& file) {
                   if (!file) {
                       complain(tr("The sequence cannot be opened"), file.error().toString());
                   } else if (isModified() && m_editor.toPlainText() != givenUp) {
                       open(path); // It has been typed into meanwhile.
                   } else {
                       adopt(path, file->text, digestOfText(file->text));
                       if (!file->warnings.empty()) {
                           emit noticed(text::describe(file->warnings));
                       }
                   }
               });
    });
}

void SequenceFile::save(const std::function<void()>& then)
{
    if (!hasFile()) {
        chooseAndSave(then);
        return;
    }
    onDisk(
        [path = m_name] {
            const auto file = text::readTextFile(path, service::maxSequenceBytes);
            return file ? digestOfText(file->text) : QByteArray();
        },
        [this, then, path = m_name](const QByteArray& digest) {
            if (path != m_name) {
                return;
            }
            if (digest.isEmpty() || digest == m_digest) {
                saveAs(path, then);
            } else {
                askToOverwrite(then);
            }
        });
}

void SequenceFile::askToOverwrite(const std::function<void()>& then)
{
    auto* question = new widgets::Question(
        &m_editor, widgets::Tone::Warning, tr("Overwrite the changed file?"),
        tr("Another program has changed %1 since it was opened. To keep both texts, use \"Save as\".").arg(m_name));
    question->addAcceptButton(tr("Overwrite"));
    connect(question, &QDialog::accepted, this, [this, then] { saveAs(m_name, then); });
    connect(this, &SequenceFile::replaced, question, &QDialog::reject);
    question->show();
}

void SequenceFile::chooseAndSave(const std::function<void()>& then)
{
    const QDir folder = m_stationPath.isEmpty() ? QDir::home() : QFileInfo(m_stationPath).dir();
    widgets::trend::askForNewFile(&m_editor, hasFile() ? m_name : folder.filePath(m_name), {sequenceFilter()},
                                  [this, then](const QString& path, qsizetype /*filter*/) { saveAs(path, then); });
}

void SequenceFile::saveAs(const QString& path, const std::function<void()>& then)
{
    const QString content = m_editor.toPlainText();
    onDisk(
        [path, content, station = m_stationPath]() -> std::expected<void, text::Problem> {
            if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(station)) {
                return std::unexpected(text::Problem{path, 0, tr("This is the station file. Name another file.")});
            }
            return text::writeTextFile(path, content);
        },
        [this, path, content, then, texts = m_texts](const auto& saved) {
            if (!saved) {
                complain(tr("The sequence was not saved"), saved.error().toString());
                return;
            }
            if (texts != m_texts) {
                return;
            }
            m_name = path;
            m_digest = digestOfText(content);
            m_editor.document()->setModified(m_editor.toPlainText() != content); // It may have been typed into since.
            emit changed();
            if (then) {
                giveUpText(then);
            }
        });
}

// A draft is a sequence whose first line says where it came from: "# Draft DIGEST of NAME".
void SequenceFile::keepDraft()
{
    const bool wanted = isModified() && !m_editor.document()->isEmpty();
    if (!std::exchange(m_hasDraft, wanted) && !wanted) {
        return;
    }
    const QString content = "# Draft " + QString::fromLatin1(m_digest) + " of " + QString(m_name).replace(u'\n', u' ') +
                            u'\n' + m_editor.toPlainText();
    onDisk(
        [path = m_draftPath, content, wanted]() -> std::expected<void, text::Problem> {
            if (wanted) {
                return text::writeTextFile(path, content);
            }
            QFile::remove(path);
            return {};
        },
        [this](const auto& kept) {
            if (!std::exchange(m_draftFailed, !kept) && !kept) {
                emit noticed(tr("Save the sequence before you quit: no draft of it can be kept. %1")
                                 .arg(kept.error().toString()));
            }
        });
}

void SequenceFile::restoreDraft()
{
    onDisk([path = m_draftPath] { return text::readTextFile(path, service::maxSequenceBytes); },
           [this](const auto& draft) {
               static const QRegularExpression heading(QStringLiteral(R"(\A# Draft ([0-9a-f]*) of (.+)\n)"));
               if (!draft || !m_editor.document()->isEmpty()) {
                   return;
               }
               const QRegularExpressionMatch match = heading.match(draft->text);
               adopt(match.hasMatch() ? match.captured(2) : untitled(), draft->text.sliced(match.capturedLength()),
                     match.captured(1).toLatin1());
               m_editor.document()->setModified(true);
               m_hasDraft = true;
           });
}

} // namespace app::gui
