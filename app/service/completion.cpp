#include "app/service/completion.h"

#include "app/service/step_parser.h"
#include "devices/core/values.h"

#include <QRegularExpression>

#include <algorithm>

namespace app::service {
namespace {

using devices::SignalInfo;
using devices::StationLayout;
using Proposals = std::vector<Proposal>;

Proposals plainWords(const QStringList& words)
{
    Proposals proposals;
    for (const QString& word : words) {
        proposals.push_back({word});
    }
    return proposals;
}

Proposals signalNames(const StationLayout& layout, const QString& keyword)
{
    const bool writes = keyword == u"set" || keyword == u"ramp";
    Proposals proposals;
    for (const devices::SignalId id : layout.allSignals()) {
        const SignalInfo& info = layout.info(id);
        const bool writable = info.access != devices::Access::ReadOnly && !layout.devices[id.device].config.readOnly;
        if ((writes && !writable) || (keyword == u"ramp" && (!isNumber(info) || !info.warning.isEmpty()))) {
            continue;
        }
        const QString range = writes && info.range && isNumber(info)
                                  ? devices::formatValue(info, info.range->min) + QStringLiteral(" \u2026 ") +
                                        devices::formatQuantity(info, info.range->max)
                                  : info.unit;
        proposals.push_back({layout.nameOf(id), range.isEmpty() ? info.label : info.label + ", " + range});
    }
    return proposals;
}

Proposals partsOrCommands(const StationLayout& layout, bool commands)
{
    Proposals proposals;
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        const auto& [config, description] = layout.devices[device];
        if (config.readOnly) {
            continue;
        }
        for (std::size_t index = 0; commands && index < description.commands.size(); ++index) {
            proposals.push_back({layout.nameOf(devices::CommandId{device, index}), description.commands[index].label});
        }
        if (!commands && !description.parts.empty()) {
            proposals.push_back({config.name, config.label});
            for (const devices::PartInfo& part : description.parts) {
                if (!part.key.isEmpty()) {
                    proposals.push_back({config.name + u'.' + part.key, part.label});
                }
            }
        }
    }
    return proposals;
}

Proposals namedValues(const SignalInfo& info)
{
    Proposals proposals = info.type == devices::ValueType::Flag ? plainWords({"true", "false"}) : Proposals();
    for (const devices::Choice& choice : info.choices) {
        proposals.push_back({choice.key, choice.label});
    }
    return proposals;
}

/// `words` are those after the signal's name.
Proposals afterSignal(const SignalInfo& info, const QString& keyword, const QStringList& words)
{
    if (keyword == u"set") {
        return words.isEmpty() || words == QStringList{"="} ? namedValues(info) : Proposals();
    }
    if (words.isEmpty()) {
        if (keyword == u"ramp") {
            return plainWords({"to", "from"});
        }
        return plainWords(isNumber(info) ? QStringList{"between", "<", "<=", "==", "!=", ">=", ">"}
                                         : QStringList{"==", "!="});
    }
    // Each of these words is followed by a value, and then by its partner.
    const QStringList order = keyword == u"ramp" ? QStringList{"from", "to", "over"}
                                                 : QStringList{"between", "and", keyword == u"wait" ? "within" : ""};
    if (order.contains(words.last()) || words.contains(order.last())) {
        return {};
    }
    if (words.size() == 1) {
        return namedValues(info);
    }
    const QString& next = words.first() == order[0] && !words.contains(order[1]) ? order[1] : order[2];
    return next.isEmpty() ? Proposals() : plainWords({next});
}

Proposals candidatesAfter(QStringList words, const StationLayout& layout)
{
    if (words.isEmpty()) {
        Proposals proposals;
        for (const auto& [word, form] : stepForms()) {
            proposals.push_back({word, form});
        }
        return proposals;
    }
    const QString keyword = words.takeFirst();
    if (keyword == u"take" || keyword == u"release" || keyword == u"do") {
        return words.isEmpty() ? partsOrCommands(layout, keyword == u"do") : Proposals();
    }
    if (keyword == u"wait" && words.isEmpty()) {
        return plainWords({"until"});
    }
    if (keyword == u"wait" ? words.takeFirst() != u"until"
                           : keyword != u"set" && keyword != u"ramp" && keyword != u"expect") {
        return {};
    }
    if (words.isEmpty()) {
        return signalNames(layout, keyword);
    }
    const auto signal = layout.findSignal(words.takeFirst());
    return signal ? afterSignal(layout.info(*signal), keyword, words) : Proposals();
}

} // namespace

Completion complete(const QString& typed, const StationLayout& layout)
{
    static const QRegularExpression space(QStringLiteral(R"(\s+)"), QRegularExpression::UseUnicodePropertiesOption);
    Completion completion{.start = typed.size()};
    if (commentStart(typed) < typed.size()) {
        return completion;
    }
    while (completion.start > 0 && !typed[completion.start - 1].isSpace()) {
        --completion.start;
    }
    const QString begun = typed.sliced(completion.start);
    Proposals& proposals = completion.proposals;
    proposals = candidatesAfter(typed.first(completion.start).toLower().split(space, Qt::SkipEmptyParts), layout);
    const auto starts = [&begun](const Proposal& each) { return each.text.startsWith(begun, Qt::CaseInsensitive); };
    std::erase_if(proposals, [&](const Proposal& each) {
        return each.text.contains(u'.') ? !each.text.contains(begun, Qt::CaseInsensitive) : !starts(each);
    });
    std::ranges::stable_partition(proposals, starts);
    return completion;
}

} // namespace app::service
