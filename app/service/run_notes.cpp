#include "app/service/run_notes.h"

#include <QFileInfo>

namespace app::service {

void keepNotes(SequenceRunner& runner, const NoteSink& sink)
{
    const QString name = QFileInfo(runner.sequence().path).fileName();
    sink(name, startNote());
    QObject::connect(&runner, &SequenceRunner::stepPassed, &runner, [&runner, sink, name](const StepRecord& record) {
        const Step& step = runner.sequence().steps[record.step];
        if (const QString note = historyNote(step, record); !note.isEmpty()) {
            sink(name + u':' + QString::number(step.line), note);
        }
    });
    QObject::connect(&runner, &SequenceRunner::remarked, &runner, [sink, name](const text::Problem& remark) {
        sink(remark.line > 0 ? name + u':' + QString::number(remark.line) : name, remark.cause);
    });
    QObject::connect(&runner, &SequenceRunner::finished, &runner,
                     [&runner, sink, name] { sink(name, endNote(runner.record())); });
}

} // namespace app::service
