#pragma once

#include <QTextBrowser>

namespace app::gui {

/// Shows the manual's Markdown in the program's look, and follows its links as a code host would.
class ManualBrowser : public QTextBrowser {
    Q_OBJECT
public:
    ManualBrowser();

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override;

private:
    void follow(const QUrl& link);
    void restyle();
};

/// The name by which a link reaches a heading: "Keys and version" is "keys-and-version".
QString anchorOfHeading(const QString& heading);

} // namespace app::gui
