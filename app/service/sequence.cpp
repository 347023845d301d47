#include "app/service/sequence.h"

#include "app/service/sequence_checker.h"
#include "app/service/step_parser.h"
#include "app/text/text_file.h"

#include <QStringTokenizer>

namespace app::service {
namespace {

struct SequenceText {
    Q_DECLARE_TR_FUNCTIONS(Sequence)
};

constexpr qint64 maxSequenceBytes = qint64{16} << 20;
constexpr int maxSequenceLines = 200'000;
constexpr qsizetype longestStep = 1000;

std::expected<Instruction, QString> readStep(const QString& text, const devices::StationLayout& layout,
                                             SequenceChecker& checker)
{
    if (text.size() > longestStep) {
        return std::unexpected(
            SequenceText::tr("The step is longer than the limit of %1 characters.").arg(longestStep));
    }
    auto instruction = parseInstruction(text, layout);
    if (instruction) {
        if (const auto checked = checker.checkNext(*instruction); !checked) {
            return std::unexpected(checked.error());
        }
    }
    return instruction;
}

} // namespace

std::optional<std::size_t> Step::device() const
{
    if (const auto* send = std::get_if<Send>(&instruction)) {
        return send->device;
    }
    if (const auto* wait = std::get_if<WaitUntil>(&instruction)) {
        return wait->condition.signal.device;
    }
    if (const auto* expect = std::get_if<Expect>(&instruction)) {
        return expect->condition.signal.device;
    }
    return std::nullopt;
}

std::expected<Sequence, text::Problems> loadSequence(const QString& path, const devices::StationLayout& layout)
{
    const auto file = text::readTextFile(path, maxSequenceBytes);
    if (!file) {
        return std::unexpected(text::Problems{file.error()});
    }
    auto sequence = parseSequence(file->text, path, layout);
    if (sequence) {
        sequence->warnings = file->warnings;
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
        if (auto instruction = readStep(step, layout, checker)) {
            sequence.steps.push_back({line, step, std::move(*instruction)});
        } else {
            problems.push_back({path, line, instruction.error()});
        }
        if (problems.size() > text::maxProblems) {
            break;
        }
    }
    if (problems.empty() && sequence.steps.empty()) {
        problems.push_back({path, 0, SequenceText::tr("The sequence has no steps."),
                            SequenceText::tr("Write one to a line: take, set, do, wait, expect or release.")});
    }
    if (!problems.empty()) {
        return std::unexpected(problems);
    }
    return sequence;
}

} // namespace app::service
