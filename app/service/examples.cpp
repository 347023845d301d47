#include "app/service/examples.h"

#include "devices/core/model.h"

#include <QDir>
#include <QRegularExpression>

namespace app::service {

std::vector<Example> examplesFor(const devices::StationLayout& layout)
{
    static const QRegularExpression heading(QStringLiteral(R"(^# Device: (\w+), model ([\w-]+))"),
                                            QRegularExpression::MultilineOption);
    std::vector<Example> examples;
    for (const QFileInfo& entry : QDir(QStringLiteral(":/sequences")).entryInfoList(QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        Example example{entry.fileName(),
                        file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString()};
        const QRegularExpressionMatch match = heading.match(example.text);
        example.model = match.captured(2);
        const auto device = std::ranges::find_if(layout.devices, [&example](const devices::Device& each) {
            return each.config.model != nullptr && each.config.model->key() == example.model;
        });
        example.fitted = device != layout.devices.end();
        if (example.fitted) {
            // Only where a name stands: the same word may also be in a note.
            const QRegularExpression name(R"(^(\h*(?:# Device:|take|release|set|ramp|do|expect|wait until) ))" +
                                              match.captured(1) + R"(\b)",
                                          QRegularExpression::MultilineOption);
            example.text.replace(name, "\\1" + QString(QChar::ObjectReplacementCharacter));
            example.text.replace(QChar::ObjectReplacementCharacter, device->config.name);
        }
        examples.push_back(std::move(example));
    }
    return examples;
}

} // namespace app::service
