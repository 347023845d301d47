#pragma once

#include <QString>

#include <map>
#include <vector>

namespace app::alarms {

/// A limit alarm as a user wrote it, in the station file or in the dialog: the keys of [alarms.NAME] with their values
/// as text. An omitted key is absent.
struct LimitSpec {
    QString name;
    std::map<QString, QString> values;

    QString value(const QString& key) const
    {
        const auto found = values.find(key);
        return found == values.end() ? QString() : found->second;
    }
    bool operator==(const LimitSpec&) const = default;
};

/// The limit alarms of a station.
struct Settings {
    std::vector<LimitSpec> limits; ///< Those of the station file.
    QString dialogFile;            ///< Where those of the dialog are kept. Empty if they are not.
};

} // namespace app::alarms
