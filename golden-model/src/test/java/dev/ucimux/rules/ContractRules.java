package dev.ucimux.rules;

import static dev.ucimux.rules.Fixtures.ack;
import static dev.ucimux.rules.Fixtures.format0;
import static dev.ucimux.rules.Fixtures.onlyPucch;
import static dev.ucimux.rules.Fixtures.positive;
import static dev.ucimux.rules.Fixtures.slot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ucimux.model.Decision;
import dev.ucimux.model.Engine;
import dev.ucimux.model.InvalidInputException;
import dev.ucimux.model.Slot;
import dev.ucimux.model.UeSlot;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@link Engine} promises, whatever the slot. */
abstract class ContractRules extends Rules {
    @Test
    void batchKeepsItsOrderAndEachUeItsLatestConfiguration() {
        Engine engine = engine();
        engine.configure(7, new Ue().set(0, format0(1, 0, 1)).build());
        engine.configure(-3, new Ue().set(0, format0(2, 0, 1)).build());
        engine.configure(7, new Ue().set(0, format0(3, 0, 1)).build());
        Slot slot = slot().addHarqAck(ack(1)).build();
        List<Decision> decisions =
                engine.decide(List.of(new UeSlot(7, slot), new UeSlot(-3, slot), new UeSlot(7, slot)));
        assertThat(decisions)
                .extracting(decision -> onlyPucch(decision).resourceId())
                .containsExactly(3, 2, 3);
    }

    @Test
    void unconfiguredUeIsRefused() {
        assertThatThrownBy(() -> engine().decide(99, slot().build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("99");
    }

    @Test
    void slotThatDoesNotSuitItsConfigurationIsRefused() {
        assertThatThrownBy(() -> decide(new Ue(), slot().addSr(positive(1))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("sr[0].id");
    }
}
