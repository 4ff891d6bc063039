package dev.ucimux.scenario.internal.bind;

import dev.ucimux.scenario.InputException;
import dev.ucimux.scenario.internal.tree.Field;
import java.util.List;

/**
 * Configuration that would change a decision but that the model cannot express. To support a feature, delete its
 * rule and bind its key.
 */
final class Unsupported {
    private static final String TWO_PRIORITIES = "a second priority";
    private static final String REPETITION = "PUCCH repetition";
    private static final String INTERLACES = "interlaced PUCCH and PUSCH";
    private static final String LINK_RECOVERY = "an SR for link recovery";
    private static final String MULTICAST = "multicast HARQ-ACK";
    private static final String TYPE_B = "PUSCH repetition type B";

    static final List<Rule> IN_CONFIG = List.of(
            rule("pucch-ConfigurationList", TWO_PRIORITIES),
            rule("uci-MuxWithDiffPrio", TWO_PRIORITIES),
            rule("useInterlacePUCCH-PUSCH", INTERLACES),
            rule("cyclicPrefix", "the extended cyclic prefix", "normal"),
            rule("ackNackFeedbackMode", "separate feedback for each TRP", "joint"),
            rule("simultaneousPUCCH-PUSCH-SamePriority", "sending PUCCH and PUSCH at once"),
            rule("pucch-sSCell", "PUCCH cell switching"),
            rule("uplinkTxSwitching", "uplink switching"),
            rule("ltm-CSI-ReportConfigToAddModList", "an LTM CSI report"),
            rule("schedulingRequestID-BFR-SCell", LINK_RECOVERY),
            rule("schedulingRequestID-BFR", LINK_RECOVERY),
            rule("schedulingRequestID-BFR2", LINK_RECOVERY),
            rule("pucch-ConfigMulticast1", MULTICAST),
            rule("pucch-ConfigMulticast2", MULTICAST),
            rule("pucch-ConfigurationListMulticast1", MULTICAST),
            rule("pucch-ConfigurationListMulticast2", MULTICAST));

    static final List<Rule> IN_PUCCH_CONFIG = List.of(rule("subslotLengthForPUCCH", "PUCCH in sub-slots"));

    static final List<Rule> IN_FORMAT_CONFIG = List.of(rule("nrofSlots", REPETITION));

    static final List<Rule> IN_RESOURCE =
            List.of(rule("interlaceAllocation", INTERLACES), rule("pucch-RepetitionNrofSlots", REPETITION, "n1"));

    static final List<Rule> IN_FORMAT_EXTENSION =
            List.of(rule("interlace1", INTERLACES), rule("nrofPRBs", "format 0, 1 or 4 on several PRBs", "1"));

    static final List<Rule> IN_SR = List.of(rule("phy-PriorityIndex", TWO_PRIORITIES, "p0"));

    static final List<Rule> IN_REPORT =
            List.of(rule("csi-ReportSubConfigToAddModList", "a CSI report with sub-reports"));

    static final List<Rule> IN_SPS =
            List.of(rule("harq-CodebookID", TWO_PRIORITIES, "1"), rule("sps-HARQ-Deferral", "deferring SPS HARQ-ACK"));

    static final List<Rule> IN_PUSCH_CONFIG = List.of(
            rule("uci-OnPUSCH-ListDCI-0-1", "a list of offsets for DCI 0_1"),
            rule("sTx-2Panel", "sending from two panels at once"),
            rule("pusch-RepTypeIndicatorDCI-0-1", TYPE_B, "pusch-RepTypeA"),
            rule("pusch-RepTypeIndicatorDCI-0-2", TYPE_B, "pusch-RepTypeA"));

    static final List<Rule> IN_CONFIGURED_GRANT = List.of(rule("phy-PriorityIndex", TWO_PRIORITIES, "p0"));

    /** At any depth of a PUSCH-Config or a ConfiguredGrantConfig. */
    static final List<Rule> BELOW_PUSCH = List.of(
            rule("uci-OnPUSCH-ListDCI-0-3", "a list of offsets for DCI 0_3"),
            rule("numberOfSlotsTBoMS", "a transport block over several slots", "n1"),
            rule("pusch-RepTypeIndicator", TYPE_B, "pusch-RepTypeA"));

    /** {@code harmless} is the value that leaves the feature off. */
    record Rule(String key, String feature, String harmless) {
        void check(Field value) {
            if (!value.is(harmless) && !value.is("false") && !value.is("disabled")) {
                throw refusal(value, feature);
            }
        }
    }

    private Unsupported() {}

    private static Rule rule(String key, String feature) {
        return rule(key, feature, "false");
    }

    private static Rule rule(String key, String feature, String harmless) {
        return new Rule(key, feature, harmless);
    }

    static void refuseBelow(Field field, List<Rule> rules) {
        rules.forEach(rule -> field.search(rule.key()).forEach(rule::check));
    }

    static InputException refusal(Field field, String feature) {
        return field.error(feature + " is not supported");
    }
}
