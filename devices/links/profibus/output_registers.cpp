#include "devices/links/profibus/output_registers.h"

#include <algorithm>
#include <utility>

namespace devices::links::profibus {
namespace {

/// A gateway may show the image before the last for so long.
constexpr Duration readBackLag = 250ms;
/// No gateway is expected to clear its outputs after a shorter silence.
constexpr Duration shortestGatewayTimeout = 1s;
constexpr std::size_t mostImagesKept = 64;

} // namespace

void OutputRegisters::sending(const QByteArray& image)
{
    std::erase_if(m_ours, [&image](const Written& each) { return each.image == image; });
    m_ours.push_back({image, std::nullopt});
    if (m_ours.size() > mostImagesKept) {
        m_ours.pop_front();
    }
}

void OutputRegisters::acknowledged(MonoTime now)
{
    m_acknowledgedAt = now;
    for (std::size_t index = 0; index + 1 < m_ours.size(); ++index) {
        m_ours[index].replacedAt = m_ours[index].replacedAt.value_or(now);
    }
}

OutputRegisters::Finding OutputRegisters::read(const QByteArray& image, MonoTime now)
{
    const QByteArray before = std::exchange(m_image, image);
    if (m_foreign) {
        m_changedAt = image == before ? m_changedAt : now;
        return m_changedAt ? Finding::Overwritten : Finding::Found;
    }
    std::erase_if(m_ours,
                  [now](const Written& each) { return each.replacedAt && now > *each.replacedAt + readBackLag; });
    if (std::ranges::count(m_ours, image, &Written::image) > 0) {
        return Finding::Ours;
    }
    if (isBlank(image) && (!m_acknowledgedAt || now >= *m_acknowledgedAt + shortestGatewayTimeout)) {
        adopt();
        return Finding::Empty;
    }
    m_foreign = true;
    m_changedAt = std::exchange(m_ours, {}).empty() ? std::nullopt : std::optional(now);
    return m_changedAt ? Finding::Overwritten : Finding::Found;
}

void OutputRegisters::adopt()
{
    m_ours = {{m_image, std::nullopt}};
    m_foreign = false;
    m_changedAt.reset();
    m_acknowledgedAt.reset();
}

} // namespace devices::links::profibus
