#include "devices/coolvac/model.h"

#include "devices/coolvac/commander.h"
#include "devices/coolvac/dissector.h"
#include "devices/coolvac/fingerprint.h"
#include "devices/coolvac/raw_access.h"
#include "devices/coolvac/simulator/module_simulator.h"
#include "devices/links/profibus/slave_driver.h"

namespace devices::coolvac {
namespace {

namespace profibus = links::profibus;

class ModuleDriver final : public profibus::SlaveDriver {
public:
    ModuleDriver(DriverHost& host, Setup setup)
        : SlaveDriver(host, setup.slave()),
          m_setup(std::move(setup)),
          m_channel(m_setup.pumps.front()),
          m_reader(host, m_setup, m_channel),
          m_commander(host, m_setup, m_channel, m_reader, [this](std::function<void()> begin) {
              exchange(Priority::Command, Commander::commandTraffic, std::move(begin));
          })
    {
    }

    void take(RequestId request, const TakeControl& action) override { m_commander.take(request, action); }
    void release(RequestId request, std::size_t part) override { m_commander.release(request, part); }
    void write(RequestId request, const WriteSignal& action) override { m_commander.write(request, action); }
    void accessRaw(RequestId request, const AccessRaw& action) override
    {
        accessParameter(host(), m_setup, m_reader, m_commander, request, action);
    }
    Duration releaseTime() const override { return m_commander.releaseTime(); }

    void run(RequestId request, std::size_t command) override
    {
        const std::vector<Verb> verbs = verbsOf(m_setup);
        m_commander.run(request, command / verbs.size(), verbs[command % verbs.size()]);
    }

    bool fetch(std::size_t signal) override
    {
        if (m_reader.row(signal).source.kind == Source::Kind::Own) {
            m_commander.showWaiting(true);
        } else {
            m_reader.fetch(signal);
        }
        return true;
    }

    QByteArray outputs() override
    {
        Telegram telegram = m_channel.outputs();
        telegram.bits = m_commander.controlBits(*m_setup.partOf(telegram.pump));
        return telegram.toBytes(m_setup.hasParameters);
    }

    void exchanged(const QByteArray& outputImage, const QByteArray& inputImage) override
    {
        const Telegram output = Telegram::from(outputImage);
        const Telegram input = Telegram::from(inputImage);
        m_misses = 0;
        m_reader.takeStatus(input);
        if (listensOnly()) {
            m_reader.overhear(output, input);
            m_commander.showWaiting(false);
            return;
        }
        // The repetition of a frame from before a command must not pass for that command.
        if (output.bits == m_commander.controlBits(*m_setup.partOf(output.pump))) {
            m_channel.exchanged(output, input, host().now());
        }
        if (m_commander.proceed()) {
            m_reader.startNext();
        }
    }

    void missed() override
    {
        if (++m_misses == 2) {
            m_reader.interrupt();
        }
    }

private:
    void forget() override
    {
        m_channel.reset();
        m_reader.forget();
        m_commander.forget();
    }

    Setup m_setup;
    Channel m_channel;
    Reader m_reader;
    Commander m_commander;
    int m_misses = 0;
};

class ModuleModel final : public DeviceModel {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    QString key() const override { return QStringLiteral("coolvac"); }
    QString label() const override { return QStringLiteral("COOLVAC"); }
    const DeviceDissector* dissector() const override { return &coolvac::dissector(); }
    const Fingerprint* fingerprint() const override { return &scanFingerprint(); }

    std::vector<Attachment> attachments() const override
    {
        using enum OptionType;
        using Numbers = std::vector<std::int64_t>;
        constexpr int unsetAddress = 126;
        return withWiring(
            profibus::slaveAttachments(
                unsetAddress,
                {{"pumps", Integers, tr("The addresses of the pumps behind the module."), Numbers{1}, Range{0, 31}},
                 {"controller",
                  Text,
                  tr("What the module is connected to."),
                  QString("cool.drive"),
                  {},
                  {QString("cool.drive"), QString("sc")}},
                 {"ppo",
                  Integer,
                  tr("1 has parameters and temperatures; 6 has only the control and status words."),
                  std::int64_t{1},
                  {},
                  {std::int64_t{1}, std::int64_t{6}}},
                 {"heads", Integers, tr("The addresses of the controllers within an iCL 18 000 or larger."), Numbers{},
                  Range{0, 99}},
                 {"simulation_speed", Real, tr("How many times faster than life a simulated pump is."), 60.0,
                  Range{1, 10'000}}}),
            wiringNotes);
    }

    std::optional<ConfigProblem> check(const DeviceConfig& device, const LinkConfig& link) const override
    {
        const Setup setup = Setup::of(device);
        if (setup.pumps.empty()) {
            return ConfigProblem{"pumps", tr("There is no pump. List their addresses, such as [1, 2].")};
        }
        for (const auto& [key, addresses] : {std::pair("pumps", setup.pumps), std::pair("heads", setup.heads)}) {
            if (std::set(addresses.begin(), addresses.end()).size() < addresses.size()) {
                return ConfigProblem{key, tr("An address is listed twice. Give each only once.")};
            }
        }
        if (!setup.heads.empty() && !(setup.coolDrive && setup.hasParameters)) {
            return ConfigProblem{"heads",
                                 tr("Cold heads can be read only with controller = \"cool.drive\" and ppo = 1.")};
        }
        return profibus::checkSlave(device, link, setup.slave());
    }

    std::optional<ConfigProblem> checkAmongOthers(const StationLayout& layout, const Device& device) const override
    {
        return profibus::checkSlaveAmongOthers(layout, device.config, Setup::of(device.config).slave());
    }

    std::vector<int> addresses(const DeviceConfig& device, const LinkConfig& link) const override
    {
        return profibus::slaveAddresses(device, link);
    }

    const RawAccess* rawAccess() const override { return &coolvac::rawAccess(); }

    DeviceDescription describe(const DeviceConfig& device, const LinkConfig& /*link*/) const override
    {
        return describeModule(Setup::of(device));
    }

    std::unique_ptr<Driver> makeDriver(DriverHost& host) const override
    {
        return std::make_unique<ModuleDriver>(host, Setup::of(host.device().config));
    }

    std::unique_ptr<simulation::Simulator> makeSimulator(const Device& device, const LinkConfig& link) const override
    {
        return std::make_unique<ModuleSimulator>(device.config, link);
    }
};

} // namespace

const DeviceModel& model()
{
    static const ModuleModel instance;
    return instance;
}

} // namespace devices::coolvac
