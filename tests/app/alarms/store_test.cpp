#include "app/alarms/stored.h"
#include "tests/app/alarms/plant.h"
#include "tests/support/process/eventually.h"

#include <QJsonDocument>
#include <QSemaphore>

#include <rapidcheck.h>

namespace tests {
namespace {

using namespace app::alarms;
using namespace devices;
using testing::ElementsAre;
using testing::HasSubstr;

/// Format 1 as it was released.
constexpr const char* releasedState = R"({"format": 1, "alarms": [
  {"source": "plasma.out1", "key": "arc", "priority": "warning", "text": "Arcs", "hint": "Look.", "raised_ms": 1000,
   "last_raised_ms": 2000, "returned_ms": 3000, "count": 2, "first": true, "found": false}]})";

void writeBytes(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

std::string topText(const Plant& plant)
{
    const auto top = plant.supervisor->list().summary().top;
    return top ? top->alarm.text.toStdString() : "";
}

TEST(AlarmStore, ReadsTheReleasedFormatAlsoAfterAWindowsEditor)
{
    const QString windows = QChar(0xFEFF) + QString(releasedState).replace("\n", "\r\n");
    for (const QByteArray& bytes : {QByteArray(releasedState), windows.toUtf8(),
                                    QByteArray(reinterpret_cast<const char*>(windows.utf16()), windows.size() * 2)}) {
        Plant plant;
        plant.restart([&] { writeBytes(plant.statePath, bytes); });
        EXPECT_THAT(plant.rows(), ElementsAre("arc returned new first x2"));
    }
}

TEST(AlarmStore, ADamagedFileIsSetAsideAndNeverReplacesAnEarlierOne)
{
    Plant plant;
    const QByteArray whole = releasedState;
    const std::vector<QByteArray> damaged{whole.first(90),    "",
                                          QByteArray(64, 0),  "[1]",
                                          R"({"format": 1})", QByteArray(whole).replace("3000", "\"soon\"")};
    for (const QByteArray& bytes : damaged) {
        plant.restart([&] { writeBytes(plant.statePath, bytes); });
        EXPECT_THAT(topText(plant), HasSubstr("is damaged, and has been set aside as plant.alarms.json.damaged"));
    }
    plant.raise("psu", "port");
    plant.restart();
    EXPECT_THAT(plant.rows(), testing::Contains("port awaited new"));
    int number = 0;
    for (const QByteArray& bytes : damaged) {
        const QString path = plant.statePath + ".damaged" + QString::number(++number);
        EXPECT_TRUE(QFile::exists(path));
        EXPECT_EQ(bytesIn(path), bytes);
    }
}

TEST(AlarmStore, FilesOfANewerVersionAreLeftAlone)
{
    Plant plant;
    const QByteArray newer = R"({"format": 2, "alarms": [], "limits": []})";
    plant.restart([&] {
        writeBytes(plant.statePath, newer);
        writeBytes(plant.file.alarms.dialogFile, newer);
    });
    EXPECT_THAT(topText(plant), HasSubstr("is from a newer version"));
    EXPECT_EQ(plant.supervisor->list().summary().active, 2);
    EXPECT_TRUE(plant.supervisor->putLimit({{}, {{"signal", "left.temperature"}, {"above", "50"}}}, "window"));
    plant.restart();
    EXPECT_EQ(bytesIn(plant.statePath), newer);
    EXPECT_EQ(bytesIn(plant.file.alarms.dialogFile), newer);
}

TEST(AlarmStore, ALimitWhoseSignalIsGoneIsWarnedOfAndKept)
{
    Plant plant;
    plant.restart([&] {
        writeBytes(plant.file.alarms.dialogFile,
                   R"({"format": 1, "limits": [{"name": "limit1", "signal": "old.power", "above": "1"}]})");
    });
    EXPECT_THAT(topText(plant), HasSubstr("The limit alarm on old.power is not watched."));
    EXPECT_TRUE(plant.supervisor->putLimit({{}, {{"signal", "left.temperature"}, {"above", "50"}}}, "window"));
    plant.restart();
    ASSERT_EQ(plant.supervisor->limits().size(), 2U);
    EXPECT_EQ(plant.supervisor->limits()[0].spec.value("signal"), "old.power");
}

TEST(AlarmStore, AFailedWriteIsToldAndTriedAgain)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("later/a.json");
    JsonStore store(path, 1, {});
    store.save([] { return QJsonObject{{"kept", true}}; });
    ASSERT_TRUE(eventually([&] { return store.problem().contains("a.json"); }));
    QDir(folder.path()).mkdir("later");
    ASSERT_TRUE(eventually([&] { return store.problem().isEmpty(); }));
    EXPECT_TRUE(QJsonDocument::fromJson(bytesIn(path))["kept"].toBool());
}

TEST(AlarmStore, ASlowDiskHoldsUpNobodyAndQueuesOnlyTheLatest)
{
    const QTemporaryDir folder;
    QSemaphore begun;
    QSemaphore disk;
    std::atomic<int> writes = 0;
    {
        JsonStore store(folder.filePath("a.json"), 1, {});
        store.save([&] {
            begun.release();
            disk.acquire();
            return QJsonObject();
        });
        begun.acquire();
        for (int number = 1; number <= 1000; ++number) {
            store.save([&writes, number] {
                ++writes;
                return QJsonObject{{"number", number}};
            });
        }
        disk.release();
    }
    EXPECT_EQ(writes, 1);
    EXPECT_EQ(QJsonDocument::fromJson(bytesIn(folder.filePath("a.json")))["number"].toInt(), 1000);
}

TEST(AlarmStore, WhateverIsAcceptedAfterAChangedByteReadsBackTheSame)
{
    EXPECT_TRUE(rc::check([] {
        QByteArray bytes = releasedState;
        bytes[*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, bytes.size()))] =
            *rc::gen::elementOf(std::string("09-e.\"x{"));
        if (const auto entries = decodeState(QJsonDocument::fromJson(bytes).object())) {
            RC_ASSERT(decodeState(encodeState(*entries)) == entries);
        }
    }));
}

} // namespace
} // namespace tests
