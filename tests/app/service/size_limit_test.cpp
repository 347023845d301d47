#include "app/service/sequence.h"

#include <QFile>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace app::service {
namespace {

TEST(SequenceLimits, AHugeFileIsRefusedUnread)
{
    const QTemporaryDir folder;
    QFile sparse(folder.filePath("huge.seq"));
    ASSERT_TRUE(sparse.open(QIODevice::WriteOnly) && sparse.resize(qint64{1} << 32));
    EXPECT_THAT(text::describe(loadSequence(sparse.fileName(), {}).error()).toStdString(),
                testing::HasSubstr("larger than the limit of 16 MiB"));
}

} // namespace
} // namespace app::service
