#include "tests/end_to_end/cli/tapped_supply.h"

namespace tests {
namespace {

std::string bytesAt(const std::string& frame, std::size_t first, std::size_t count = 1)
{
    return frame.substr(3 * first, 3 * count - 1);
}

std::string changesOf(std::vector<std::string> states)
{
    states.erase(std::unique(states.begin(), states.end()), states.end());
    std::string changes;
    for (const std::string& state : states) {
        changes += (changes.empty() ? "" : " ") + state;
    }
    return changes;
}

QStringList serveOnTcp(const Workspace& workspace)
{
    workspace.write("coater.toml", supplyStation(workspace));
    return {"coater.toml", "--tcp"};
}

} // namespace

QByteArray supplyStation(const Workspace& workspace)
{
    // The long time-out is for a loaded machine, where the tap may not run for a while.
    return "[links.psu]\nkind = 'serial'\nport = '" + workspace.path("tty").toUtf8() +
           "'\ntimeout = '600ms'\n[devices.plasma]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\nvariant = "
           "'2x20kW'\n";
}

std::vector<std::string> framesIn(const QByteArray& bytes)
{
    std::vector<std::string> frames;
    for (qsizetype start = 0; start + 1 < bytes.size();) {
        const auto length = static_cast<quint8>(bytes[start]);
        if (length < 10 || length + static_cast<quint8>(bytes[start + 1]) != 0xFF) {
            ADD_FAILURE() << "not a frame: " << bytes.mid(start, 20).toHex(' ').toStdString();
            break;
        }
        if (start + length <= bytes.size()) {
            frames.push_back(bytes.sliced(start, length).toHex(' ').toUpper().toStdString());
        }
        start += length;
    }
    return frames;
}

TappedSupply::TappedSupply()
    : simulators(workspace, serveOnTcp(workspace)), tap(workspace.path("tty"), simulators.tcpPort())
{
}

std::string TappedSupply::controlBits() const
{
    std::vector<std::string> bits;
    for (const std::string& frame : framesIn(tap.sent())) {
        if (frame.starts_with("17 E8 00 01 00 00 60 40")) {
            bits.push_back(bytesAt(frame, 20));
        }
    }
    return changesOf(bits);
}

std::string TappedSupply::powerStates() const
{
    // An answer need not name its output, so it is paired with its request by order.
    std::vector<std::string> requests = framesIn(tap.sent());
    std::vector<std::string> answers = framesIn(tap.answered());
    std::erase_if(requests, [](const std::string& frame) { return !frame.starts_with("17 E8"); });
    std::erase_if(answers, [](const std::string& frame) {
        return !frame.starts_with("2A D5") || bytesAt(frame, 8, 2) != "60 40";
    });
    std::vector<std::string> states;
    for (std::size_t index = 0; index < std::min(requests.size(), answers.size()); ++index) {
        if (bytesAt(requests[index], 2, 2) == "00 01") {
            states.emplace_back((std::stoi(bytesAt(answers[index], 22), nullptr, 16) & 0x02) != 0 ? "on" : "off");
        }
    }
    return changesOf(states);
}

std::vector<std::string> TappedSupply::framesThatDoMoreThanWatch() const
{
    const std::vector<std::string> reads{"61 01", "61 12", "61 22", "61 42", "61 52", "63 01", "63 02"};
    std::vector<std::string> frames = framesIn(tap.sent());
    std::erase_if(frames, [&reads](const std::string& frame) {
        return frame == watchOutput1 || frame == watchOutput2 || std::ranges::count(reads, bytesAt(frame, 6, 2)) > 0;
    });
    return frames;
}

std::ptrdiff_t TappedSupply::timesSent(const std::string& frame) const
{
    return std::ranges::count(framesIn(tap.sent()), frame);
}

} // namespace tests
