#include "tests/support/campaign/trail.h"

#include <algorithm>
#include <vector>

namespace tests::campaign {

QString Trail::text(devices::MonoTime start) const
{
    std::vector<Step> steps(m_frames.begin(), m_frames.end());
    steps.insert(steps.end(), m_notes.begin(), m_notes.end());
    std::erase_if(steps, [](const Step& step) { return step.what == nullptr; });
    std::ranges::sort(steps, {}, &Step::order);

    QString all;
    for (const Step& step : steps) {
        all += QString::number(devices::toSeconds(step.time - start), 'f', 4).rightJustified(11) + "  " + step.note;
        if (step.note.isEmpty()) {
            const QByteArray id = step.frame.id < 0 ? "" : QByteArray::number(step.frame.id, 16) + ": ";
            all += "    " + QByteArray(step.what).leftJustified(12) +
                   (id + step.frame.bytes.left(28).toHex(' ')).toUpper();
        }
        all += u'\n';
    }
    return all;
}

} // namespace tests::campaign
