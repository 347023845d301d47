#pragma once

#include "devices/links/scan/scan_line.h"

#include <QCoreApplication>

#include <set>

namespace devices::links {

struct SearchPlan {
    std::vector<Options> settings;        ///< Of the line, the likeliest first.
    std::vector<std::vector<int>> rounds; ///< Addresses. Each round is tried at every setting before the next.
    Duration quiet{};                     ///< How long nothing must be heard before the first frame is sent.
    Duration pace{};                      ///< How long a call waits for its answer to begin. A later one still counts.
    /// Instead of `pace`, as long as calls are answered at all: a gateway says when nothing is at an address.
    std::optional<Duration> answeredPace;
    /// A CAN controller at a wrong bit rate destroys frames even if it sends none of its own. So each setting is first
    /// listened to silently, and before each the line must be quiet again.
    bool isCan = false;
    QString remark; ///< What the settings leave out.
};

/// The course of a scan on any medium: listen, call each address at each setting, and identify who answers. Once
/// something has, the other settings are left out, since the devices of a line share them.
class Search final : private Prober {
    Q_DECLARE_TR_FUNCTIONS(Scan)

public:
    Search(const ScanOrder& order, ScanHost& host, ScanLine& line, RollCall& rollCall, SearchPlan plan);

    ScanEnd run();
    bool hasFound() const { return !m_reported.empty(); }

private:
    std::optional<Message> ask(const Message& request, const Accepts& accepts,
                               std::optional<Duration> patience) override;
    void tell(const Message& message) override;

    bool tune(std::size_t setting, bool silent = false);
    void survey();
    void visit(std::size_t setting, const std::vector<int>& addresses);
    void callAll(std::deque<int> addresses);
    void call(int address);
    void identifyRespondents(std::deque<int>& addresses);
    void listen();
    bool hearsSomething(Duration window);
    bool maySend();
    void sortFrames();
    ScanEnd eavesdrop();

    bool waitFor(Duration time, const std::function<bool()>& done = {});
    bool usable() const { return m_line.isOpen && m_line.trouble.isEmpty() && !m_otherMaster; }
    bool over() const;
    void report(Finding finding);
    void show(const QString& step);
    QString settingText() const;

    const ScanOrder& m_order;
    ScanHost& m_host;
    ScanLine& m_line;
    RollCall& m_rollCall;
    SearchPlan m_plan;
    LinkConfig m_link; ///< At the present setting.
    std::size_t m_setting = 0;
    bool m_listened = false;
    bool m_hasSent = false;     ///< At the present setting.
    bool m_identifying = false; ///< What has been begun with a device is ended, even after a cancellation.
    bool m_otherMaster = false;
    QString m_failure;
    bool m_untroubled = false; ///< The bus has worked at some setting.
    std::deque<std::pair<int, Message>> m_respondents;
    std::vector<Message> m_foreign; ///< Frames that neither we nor a device by itself can have caused.
    std::set<int> m_identified;
    std::set<int> m_reported;
    int m_unanswered = 0; ///< Calls in a row.
    bool m_foundModel = false;
    std::size_t m_callsMade = 0;
    std::size_t m_callsPlanned = 0;
    double m_share = 0;
};

} // namespace devices::links
