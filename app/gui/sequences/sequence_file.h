#pragma once

#include <QThreadPool>
#include <QTimer>

#include <functional>

namespace app::gui {

class SequenceEditor;

/// Ties an editor's text to a file, so that neither is lost: it asks before it drops unsaved text or overwrites what
/// another program has changed, and keeps unsaved text in a draft, from which the next start takes it up.
class SequenceFile final : public QObject {
    Q_OBJECT
public:
    /// The editor must outlive it. The file at `stationPath` is never overwritten.
    SequenceFile(SequenceEditor& editor, QString stationPath, QString draftPath);
    /// Brings the draft up to date, and waits for that.
    ~SequenceFile() override;

    /// Its path, or only a name while it has no file.
    const QString& name() const { return m_name; }
    bool isModified() const;

    void startAnew(const QString& name = untitled(), const QString& text = {});
    void chooseAndOpen();
    void open(const QString& path);
    /// `then` is called only if the text was saved.
    void save(const std::function<void()>& then = {});
    void chooseAndSave(const std::function<void()>& then = {});
    void saveAs(const QString& path, const std::function<void()>& then = {});

signals:
    /// The name has changed, or whether the text is modified.
    void changed();
    /// Another text has taken the place of the last.
    void replaced();
    void noticed(const QString& text);

private:
    static QString untitled() { return QStringLiteral("untitled.seq"); }
    bool hasFile() const { return !m_digest.isEmpty(); }
    /// Calls `then` once the present text is saved or given up.
    void giveUpText(const std::function<void()>& then);
    void adopt(const QString& name, const QString& text, const QByteArray& digest);
    void askToOverwrite(const std::function<void()>& then);
    void restoreDraft();
    void keepDraft();
    /// Runs `work` off the window's thread, and `done` with its result on it.
    template <typename Work, typename Done>
    void onDisk(Work work, Done done);
    void complain(const QString& title, const QString& text);

    SequenceEditor& m_editor;
    QString m_stationPath;
    QString m_draftPath;
    QString m_name = untitled();
    QByteArray m_digest;     ///< Of the file's text as it was last read or written. Empty without a file.
    int m_texts = 0;         ///< How many it has adopted, so that a slow save cannot give its name to the next one.
    bool m_hasDraft = false; ///< One that holds this editor's text, and so may be removed.
    bool m_draftFailed = false;
    QTimer m_draftDelay;
    QThreadPool m_disk; ///< Last, so that its work ends before the rest goes.
};

} // namespace app::gui
