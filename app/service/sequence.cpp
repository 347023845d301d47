#include "app/service/sequence.h"

#include "app/service/sequence_checker.h"
#include "app/service/step_parser.h"
#include "app/service/wear.h"
#include "app/text/text_file.h"

#include <QStringTokenizer>

namespace app::service {
namespace {

struct SequenceText {
    Q_DECLARE_TR_FUNCTIONS(Sequence)
};

constexpr int maxSequenceLines = 200'000;
constexpr qsizetype longestStep = 1000;

std::expected<Instruction, QString> readStep(const QString& text, int line, const devices::StationLayout& layout,
                                             SequenceChecker& checker)
{
    if (text.size() > longestStep) {
        return std::unexpected(
            SequenceText::tr("The step is longer than the limit of %1 characters.").arg(longestStep));
    }
    auto instruction = parseInstruction(text, layout);
    if (instruction) {
        if (const auto checked = checker.checkNext(*instruction, line); !checked) {
            return std::unexpected(checked.error());
        }
    } else {
        // A stand-in keeps the nesting, so that one mistake does not show as several.
        const QString keyword = keywordOf(text);
        Instruction standIn = Wait{};
        if (keyword == u"repeat") {
            standIn.emplace<Repeat>();
        } else if (keyword == u"end") {
            standIn.emplace<End>();
        }
        static_cast<void>(checker.checkNext(standIn, line));
    }
    return instruction;
}

} // namespace

std::optional<std::size_t> Step::device() const
{
    if (const auto* send = std::get_if<Send>(&instruction)) {
        return send->device;
    }
    if (const auto* ramp = std::get_if<Ramp>(&instruction)) {
        return ramp->signal.device;
    }
    return condition() != nullptr ? std::optional(condition()->signal.device) : std::nullopt;
}

const Condition* Step::condition() const
{
    if (const auto* wait = std::get_if<WaitUntil>(&instruction)) {
        return &wait->condition;
    }
    const auto* expect = std::get_if<Expect>(&instruction);
    return expect != nullptr ? &expect->condition : nullptr;
}

bool Step::steers() const
{
    return std::holds_alternative<Repeat>(instruction) || std::holds_alternative<End>(instruction);
}

std::vector<std::size_t> Sequence::namedDevices() const
{
    std::vector<std::size_t> named;
    for (const Step& step : steps) {
        if (const auto device = step.device(); device && std::ranges::count(named, *device) == 0) {
            named.push_back(*device);
        }
    }
    return named;
}

std::set<devices::PartId> Sequence::takenParts() const
{
    std::set<devices::PartId> parts;
    for (const Step& step : steps) {
        if (const auto* send = std::get_if<Send>(&step.instruction)) {
            for (const devices::Action& action : send->actions) {
                if (const auto* take = std::get_if<devices::TakeControl>(&action)) {
                    parts.insert({send->device, take->part});
                }
            }
        }
    }
    return parts;
}

std::expected<Sequence, text::Problems> loadSequence(const QString& path, const devices::StationLayout& layout)
{
    const auto file = text::readTextFile(path, maxSequenceBytes);
    if (!file) {
        return std::unexpected(text::Problems{file.error()});
    }
    auto sequence = parseSequence(file->text, path, layout);
    if (sequence) {
        sequence->warnings.insert(sequence->warnings.begin(), file->warnings.begin(), file->warnings.end());
    }
    return sequence;
}

std::expected<Sequence, text::Problems> parseSequence(const QString& text, const QString& path,
                                                      const devices::StationLayout& layout)
{
    if (text.count(u'\n') > maxSequenceLines) {
        return std::unexpected(text::Problems{
            {path, 0, SequenceText::tr("The file has more than the limit of %1 lines.").arg(maxSequenceLines),
             SequenceText::tr("Split it.")}});
    }
    Sequence sequence{.path = path};
    SequenceChecker checker(layout);
    text::Problems problems;
    int line = 0;
    for (const QStringView written : qTokenize(text, u'\n')) {
        ++line;
        const QString step = stepText(written);
        if (step.isEmpty()) {
            continue;
        }
        if (auto instruction = readStep(step, line, layout, checker)) {
            sequence.steps.push_back({line, step, std::move(*instruction)});
        } else {
            problems.push_back({path, line, instruction.error()});
        }
        if (problems.size() > text::maxProblems) {
            break;
        }
    }
    if (problems.size() <= text::maxProblems) {
        for (const int open : checker.openRepeats()) {
            problems.push_back({path, open, SequenceText::tr("This \"repeat\" has no \"end\"."),
                                SequenceText::tr("Put \"end\" after the last step to repeat.")});
        }
    }
    sequence.runSteps = checker.runSteps();
    for (const auto& [at, warning] : checker.warnings()) {
        sequence.warnings.push_back(
            {path, at, warning, SequenceText::tr("Switch it off first, unless that is meant.")});
    }
    if (problems.empty() && sequence.steps.empty()) {
        problems.push_back(
            {path, 0, SequenceText::tr("The sequence has no steps."),
             SequenceText::tr(
                 "Write one to a line: take, set, ramp, do, wait, expect, note, ask, repeat or release.")});
    }
    if (!problems.empty()) {
        return std::unexpected(problems);
    }
    const WearFindings wear = checkWear(sequence, layout);
    if (!wear.errors.empty()) {
        return std::unexpected(wear.errors);
    }
    sequence.warnings.insert(sequence.warnings.end(), wear.warnings.begin(), wear.warnings.end());
    std::ranges::stable_sort(sequence.warnings, {}, &text::Problem::line);
    return sequence;
}

} // namespace app::service
