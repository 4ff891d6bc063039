package dev.ucimux.rules;

import static dev.ucimux.rules.Fixtures.ack;
import static dev.ucimux.rules.Fixtures.slot;

import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.Pusch;
import dev.ucimux.model.PuschOutcome;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeConfig;

/** Tests of the standard's rules, which every engine must pass. They stay within the default profile's limits. */
abstract class Rules {
    /** The engine under test. The tests configure UE 0 and never close it. */
    abstract Engine engine();

    Decision decide(Ue ue, Slot.Builder slot) {
        return decide(ue.build(), slot);
    }

    Decision decide(UeConfig config, Slot.Builder slot) {
        Engine engine = engine();
        engine.configure(0, config);
        return engine.decide(0, slot.build());
    }

    /** What becomes of a lone PUSCH when HARQ-ACK of so many bits, or none for 0, is due with it. */
    PuschOutcome onPusch(UeConfig config, int harqAckBits, Pusch pusch) {
        Slot.Builder slot = slot().addPusch(pusch);
        return decide(config, harqAckBits == 0 ? slot : slot.addHarqAck(ack(harqAckBits)))
                .pusch()
                .get(0);
    }
}
