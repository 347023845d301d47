#include "app/importer/import.h"

#include <QFileInfo>

namespace app::importer {
namespace {

struct ImportText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

using Outcome = std::expected<ImportResult, ImportFailure>;

/// A file after its first pass.
struct Source {
    QString path;
    QString group;
    bool prefixed = false;
    text::TextStream file;
    Survey survey;
};

ImportFailure refusal(Problem problem, const QString& path)
{
    problem.file = problem.file.isEmpty() ? path : problem.file;
    return {problem.toString()};
}

/// The first pass takes about a third of the time.
Progress partOf(const Progress& progress, bool second)
{
    return [progress, second](double share) { return !progress || progress(second ? (1 + 2 * share) / 3 : share / 3); };
}

std::expected<Source, ImportFailure> openSource(const QString& path, const Options& options, const Progress& progress)
{
    // Closing a second handle to a history would drop this process's locks on it.
    if (path.endsWith(u".history", Qt::CaseInsensitive)) {
        return std::unexpected(refusal({.cause = ImportText::tr("This is a history, and no logger's file."),
                                        .suggestion = ImportText::tr("Name the history first, and then the file.")},
                                       path));
    }
    auto file = text::TextStream::open(path);
    const QString name =
        QFileInfo(path).completeBaseName().isEmpty() ? QFileInfo(path).fileName() : QFileInfo(path).completeBaseName();
    auto survey = file ? surveyFile(*file, name, options, partOf(progress, false)) : std::unexpected(file.error());
    if (!survey) {
        return std::unexpected(refusal(survey.error(), path));
    }
    return Source{path, options.prefix.isEmpty() ? name.simplified().replace(u',', u'_') : options.prefix,
                  !options.prefix.isEmpty(), std::move(*file), std::move(*survey)};
}

Outcome deliver(Source& source, const Destination& destination, const Progress& progress)
{
    auto result =
        transfer(source.file, source.survey, source.group, source.prefixed, destination, partOf(progress, true));
    if (!result) {
        return std::unexpected(refusal(result.error(), source.path));
    }
    for (Problem& warning : result->warnings) {
        warning.file = source.path;
    }
    return std::move(*result);
}

/// Runs `work` in one transaction. Its reader shows the history as it was, since it does not see that transaction.
std::optional<ImportFailure>
changeHistory(const QString& path,
              const std::function<std::optional<ImportFailure>(history::Writer&, history::Reader&)>& work)
{
    const auto writer = history::Writer::open(path);
    const auto before = writer ? history::Reader::open(path) : std::unexpected(writer.error());
    if (!before) {
        return ImportFailure{before.error()};
    }
    std::optional<ImportFailure> refused;
    const auto written = (*writer)->transact([&] {
        const auto read = (*before)->read([&] { refused = work(**writer, **before); });
        if ((*writer)->database().failed()) {
            refused.reset();
        } else if (!read || refused) {
            (*writer)->abandon(read ? QString() : read.error());
        }
    });
    return refused || written ? refused : ImportFailure{written.error(), false};
}

} // namespace

Outcome importFile(const QString& historyPath, const QString& path, const Options& options, const Progress& progress)
{
    auto source = openSource(path, options, progress);
    if (!source) {
        return std::unexpected(source.error());
    }
    const bool isNew = !QFileInfo::exists(historyPath) && !QFileInfo(historyPath).isSymLink();
    Outcome result;
    const auto failure = changeHistory(
        historyPath, [&](history::Writer& writer, history::Reader& before) -> std::optional<ImportFailure> {
            Ledger ledger(writer.database(), source->group, QFileInfo(path).absoluteFilePath());
            result = deliver(*source, {&before, &writer, &ledger}, progress);
            if (!result) {
                return result.error();
            }
            writer.extend(result->span);
            ledger.close(result->values);
            return std::nullopt;
        });
    if (!result && isNew) {
        QFile::remove(historyPath);
    }
    return failure ? std::unexpected(*failure) : result;
}

Outcome previewImport(const QString& historyPath, const QString& path, const Options& options, const Progress& progress)
{
    auto source = openSource(path, options, progress);
    if (!source) {
        return std::unexpected(source.error());
    }
    if (const QFileInfo history(historyPath); !history.exists() || (history.isFile() && history.size() == 0)) {
        return deliver(*source, {}, progress);
    }
    const auto before = history::Reader::open(historyPath);
    Outcome result;
    const auto read = before ? (*before)->read([&] { result = deliver(*source, {before->get()}, progress); })
                             : std::unexpected(before.error());
    return read ? result : std::unexpected(ImportFailure{read.error()});
}

std::expected<std::vector<PastImport>, ImportFailure> pastImports(const QString& historyPath)
{
    const auto reader = history::Reader::open(historyPath);
    std::vector<PastImport> found;
    const auto read =
        reader ? (*reader)->read([&] { found = listImports((*reader)->database()); }) : std::unexpected(reader.error());
    if (!read) {
        return std::unexpected(ImportFailure{read.error()});
    }
    return found;
}

std::expected<void, ImportFailure> undoImport(const QString& historyPath, const PastImport& past)
{
    const ImportFailure gone{ImportText::tr("%1 does not have this import any more.").arg(historyPath)};
    if (!QFileInfo::exists(historyPath)) {
        return std::unexpected(gone);
    }
    const auto failure = changeHistory(
        historyPath, [&](history::Writer& writer, history::Reader& before) -> std::optional<ImportFailure> {
            const auto isIt = [&past](const PastImport& each) { return each.id == past.id && each.time == past.time; };
            if (std::ranges::none_of(listImports(before.database()), isIt)) {
                return gone;
            }
            if (!eraseImport(writer, before, past.id)) {
                return ImportFailure{
                    ImportText::tr("%1 is damaged where this import lies, so it was left as it is.").arg(historyPath),
                    false};
            }
            return std::nullopt;
        });
    if (failure) {
        return std::unexpected(*failure);
    }
    return {};
}

} // namespace app::importer
