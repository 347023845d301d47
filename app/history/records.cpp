#include "app/history/records.h"

#include <algorithm>

namespace app::history {

const StoredSignal* Contents::find(QStringView name) const
{
    auto found = std::ranges::find(signalTable, name, &StoredSignal::name);
    if (found == signalTable.end()) {
        found = std::ranges::find_if(signalTable, [name](const StoredSignal& each) {
            return name.compare(each.name, Qt::CaseInsensitive) == 0;
        });
    }
    return found == signalTable.end() ? nullptr : &*found;
}

} // namespace app::history
