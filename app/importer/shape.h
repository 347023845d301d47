#pragma once

#include "app/importer/header.h"

#include <variant>

// The ways in which a file says to which signal a value belongs.
namespace app::importer {

/// A column for each signal.
struct Columns {
    /// Some files give each column a time column of its own.
    struct Section {
        TimeColumns time;
        std::vector<Column> columns;
    };
    std::vector<Section> sections;
};

/// Each row names its signal.
struct RowPerTag {
    std::vector<std::size_t> tags; ///< The name is these cells, joined with dots.
    std::vector<Column> values;    ///< If there are several, each makes a signal of its own.
    std::optional<std::size_t> unit;
    std::optional<std::size_t> validity;
    std::optional<double> goodCode; ///< Without it, OPC's quality codes from 128 up are good.

    bool isValid(const Row& row) const;
};

/// Each value follows its name.
struct NamedValues {
    enum class Form {
        Pairs,      ///< name, value
        WithUnits,  ///< name, value, unit
        OneCell,    ///< name=value
        GaugeGroups ///< channel, label, switched on, pressure, status, enabled
    };
    Form form = Form::Pairs;
    std::size_t first = 0;

    std::size_t stride() const
    {
        return form == Form::Pairs ? 2 : form == Form::WithUnits ? 3 : form == Form::OneCell ? 1 : 6;
    }
};

using Shape = std::variant<Columns, RowPerTag, NamedValues>;

/// `columns` are those beside the time. It adds to `notes` what it leaves out or has to assume.
std::optional<RowPerTag> findRowPerTag(const Table& table, const Header& header, const std::vector<Column>& columns,
                                       Problems& notes);
std::optional<NamedValues> findNamedValues(const Table& table, const Header& header);
/// One section, unless time and value alternate or the heading of the time comes again.
Columns findSections(const Table& table, const Header& header, std::vector<Column> columns);

/// "name=1.5" as its two halves.
std::optional<std::pair<QStringView, QStringView>> splitNamedValue(QStringView cell);
/// WinCC's "$RT_OFF$" and its like say what the logger did.
bool isSystemTag(QStringView tag);

} // namespace app::importer
