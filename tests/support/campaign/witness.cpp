#include "tests/support/campaign/witness.h"

#include "devices/core/model.h"

namespace tests::campaign {

void Witness::powerUp()
{
    m_simulator = m_device.config.model->makeSimulator(m_device, m_link);
    m_simulator->setFault(m_traits.variant, true);
    poweredUp();
}

std::unique_ptr<Witness> makeWitness(const Witness::Setup& setup)
{
    const std::map<QString, decltype(&makeWitness)> makers{{"truplasma-bipolar-4000", makeTruPlasmaWitness},
                                                           {"thyro-p", makeThyroPWitness},
                                                           {"iseg-ehq", makeIsegWitness},
                                                           {"seren-rf", makeSerenWitness},
                                                           {"coolvac", makeCoolvacWitness}};
    auto witness = makers.at(setup.device.config.model->key())(setup);
    witness->powerUp();
    return witness;
}

} // namespace tests::campaign
