#include "devices/links/devicenet/fragments.h"
#include "devices/links/devicenet/protocol.h"
#include "tests/support/devices/link_rig.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace {

using namespace devices::links::devicenet;
using testing::ElementsAre;
using tests::hex;

QByteArray someLongMessage()
{
    const auto bytes =
        *rc::gen::container<std::string>(*rc::gen::inRange<std::size_t>(9, 500), rc::gen::arbitrary<char>());
    return QByteArray::fromStdString(bytes);
}

std::vector<QByteArray> reassembled(const std::vector<QByteArray>& pieces)
{
    Reassembler reassembler;
    std::vector<QByteArray> messages;
    for (const QByteArray& piece : pieces) {
        if (const auto message = reassembler.add(piece).message) {
            messages.push_back(*message);
        }
    }
    return messages;
}

std::ptrdiff_t somePlaceIn(const std::vector<QByteArray>& pieces)
{
    return *rc::gen::resize(100, rc::gen::inRange<std::ptrdiff_t>(0, std::ssize(pieces)));
}

TEST(DeviceNetFragments, FramesAreThoseOfTheSpecification)
{
    EXPECT_THAT(ioFrames(hex("01 02 03 04 05 06 07 08")), ElementsAre(hex("01 02 03 04 05 06 07 08")));
    EXPECT_THAT(ioFrames(hex("01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F")),
                ElementsAre(hex("00 01 02 03 04 05 06 07"), hex("41 08 09 0A 0B 0C 0D 0E"), hex("82 0F")));
    EXPECT_THAT(explicitFrames(1, setRequest(attribute::consumedPath, pathTo(attribute::assemblyData(0x66)))),
                ElementsAre(hex("81 00 10 05 02 10 20 04"), hex("81 81 24 66 30 03")));
    EXPECT_EQ(acknowledgement(hex("81 81 24 66 30 03")), hex("81 C1 00"));
}

TEST(DeviceNetFragments, RepeatedFragmentsGiveTheMessageOnce)
{
    EXPECT_TRUE(rc::check([] {
        const QByteArray message = someLongMessage();
        auto pieces = fragment(message, *rc::gen::element(ioFragmentSize, explicitFragmentSize));
        for (int repeats = *rc::gen::inRange(0, 5); repeats > 0; --repeats) {
            const auto place = pieces.begin() + somePlaceIn(pieces);
            pieces.insert(place, QByteArray(*place));
        }
        RC_ASSERT(reassembled(pieces) == std::vector{message});
    }));
}

TEST(DeviceNetFragments, ALostFragmentVoidsTheMessageButNotTheNext)
{
    EXPECT_TRUE(rc::check([] {
        auto pieces = ioFrames(someLongMessage());
        pieces.erase(pieces.begin() + somePlaceIn(pieces));
        RC_ASSERT(reassembled(pieces).empty());
        const QByteArray next = someLongMessage();
        std::ranges::copy(ioFrames(next), std::back_inserter(pieces));
        RC_ASSERT(reassembled(pieces) == std::vector{next});
    }));
}

TEST(DeviceNetFragments, FragmentsOutOfOrderVoidTheMessage)
{
    EXPECT_TRUE(rc::check([] {
        auto pieces = ioFrames(someLongMessage().left(qsizetype{64} * ioFragmentSize));
        const auto first = pieces.begin() + somePlaceIn(pieces);
        const auto second = pieces.begin() + somePlaceIn(pieces);
        RC_PRE(first != second);
        std::iter_swap(first, second);
        RC_ASSERT(reassembled(pieces).empty());
    }));
}

TEST(DeviceNetFragments, AnEndlessMessageIsDropped)
{
    EXPECT_TRUE(reassembled(ioFrames(QByteArray(5000, 'x'))).empty());
}

TEST(DeviceNetProtocol, IdentifiersAreThoseOfTheConnectionSet)
{
    EXPECT_EQ((Identifier{Channel::PollCommand, 63}.toCan()), 0x5FD);
    EXPECT_EQ((Identifier{Channel::PollResponse, 63}.toCan()), 0x3FF);
    EXPECT_EQ((Identifier{Channel::DuplicateCheck, 1}.toCan()), 0x40F);
    int known = 0;
    for (int id = 0; id < 0x800; ++id) {
        if (const auto identifier = Identifier::fromCan(id)) {
            EXPECT_EQ(identifier->toCan(), id);
            ++known;
        }
    }
    EXPECT_EQ(known, 6 * 64);
}

TEST(DeviceNetProtocol, ErrorsAreInPlainWords)
{
    EXPECT_EQ(decodeResponse(Allocate, hex("94 0C 01"))->error().text(), "another master owns it (error 0C 01)");
    EXPECT_EQ(decodeResponse(GetAttribute, hex("94 14 FF"))->error().text(), "it has no such attribute (error 14 FF)");
    std::set<QString> texts;
    for (const int code : {0x02, 0x08, 0x09, 0x0B, 0x0C, 0x0E, 0x14, 0x16, 0x77}) {
        texts.insert(Error{static_cast<quint8>(code)}.text().section(u'(', 0, 0));
    }
    EXPECT_EQ(texts.size(), 9U);
    for (const char* other : {"", "94", "94 0C", "90 00 04"}) {
        EXPECT_FALSE(decodeResponse(GetAttribute, hex(other))) << other;
    }
}

} // namespace
