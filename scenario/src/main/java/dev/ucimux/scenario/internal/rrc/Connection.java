package dev.ucimux.scenario.internal.rrc;

import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Names;
import dev.ucimux.scenario.internal.tree.Node;
import dev.ucimux.scenario.internal.tree.Place;
import dev.ucimux.scenario.internal.tree.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a log's messages in order, and holds the cell groups that are in force at its end. */
public final class Connection {
    private static final int SECONDARY_GROUP = 1;

    /** After these, nothing of the earlier configuration is left (TS 38.331 5.3.3.4, 5.3.5.11, 5.3.7.2). */
    private static final Set<String> FRESH_START = Set.of("rrcSetup", "rrcReestablishment", "fullConfig");

    private static final Set<String> FRESH_SECONDARY_GROUP = Set.of("mrdc-ReleaseAndAdd", "endc-ReleaseAndAdd");

    /** These hold candidates, which the UE stores but does not apply. */
    private static final Set<String> NOT_APPLIED = Set.of("conditionalReconfiguration", "ltm-Config");

    private final Source source;
    private final Consumer<String> warnings;
    private final Map<Integer, Node> groups = new TreeMap<>();
    private boolean startsAfresh;
    private boolean secondaryStartsAfresh;
    private @Nullable Node latestBroadcast;
    private @Nullable Node broadcast;
    private @Nullable Place lastRestart;
    private @Nullable Place awaitingDecoding;
    private @Nullable Place undecoded;

    public Connection(Source source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
    }

    public void receive(Node message) {
        List<Node> carried = new ArrayList<>();
        visit(message, carried);
        carried.forEach(this::apply);
    }

    private void visit(Node node, List<Node> carried) {
        if (node instanceof Node.Sequence sequence) {
            sequence.items().forEach(item -> visit(item, carried));
        } else if (node instanceof Node.Mapping mapping) {
            if (mapping.entries().containsKey("cellGroupId")
                    || mapping.entries().containsKey("spCellConfig")) {
                carried.add(mapping);
                return;
            }
            mapping.entries().forEach((key, value) -> {
                note(Names.stem(key), value);
                if (!NOT_APPLIED.contains(Names.stem(key))) {
                    visit(value, carried);
                }
            });
        }
    }

    private void note(String key, Node value) {
        boolean set = !Field.rrcRoot(value).is("false");
        startsAfresh |= set && FRESH_START.contains(key);
        secondaryStartsAfresh |= set && FRESH_SECONDARY_GROUP.contains(key);
        if (key.equals("servingCellConfigCommon")) {
            latestBroadcast = value;
        } else if (key.equals("spCellConfigDedicated") || key.equals("pucch-Config")) {
            throw value.place().error(key + " is outside any CellGroupConfig; the log must hold whole messages");
        } else if (value instanceof Node.Scalar
                && (key.equals("masterCellGroup") || key.equals("secondaryCellGroup"))) {
            // srsRAN prints the octets first, and their decoding as the next value.
            undecoded = awaitingDecoding == null ? undecoded : awaitingDecoding;
            awaitingDecoding = value.place();
        }
    }

    private void apply(Node group) {
        if (startsAfresh) {
            lastRestart = groups.isEmpty() ? null : group.place();
            undecoded = null;
            groups.clear();
        } else if (secondaryStartsAfresh) {
            groups.remove(SECONDARY_GROUP);
        }
        if (groups.isEmpty()) {
            broadcast = latestBroadcast;
        }
        startsAfresh = false;
        secondaryStartsAfresh = false;
        awaitingDecoding = null;
        int id = Field.rrcRoot(group).optionalInteger("cellGroupId").orElse(0);
        groups.put(id, Delta.apply(groups.get(id), group));
    }

    /** The master cell group if it has a PUCCH, else the secondary one. */
    public CellGroup cellGroup() {
        Place octets = awaitingDecoding == null ? undecoded : awaitingDecoding;
        if (groups.isEmpty()) {
            throw octets != null
                    ? octets.error("the cell group is printed only as octets; the log must hold it decoded")
                    : source.error("no CellGroupConfig found in srsRAN's JSON or in ASN.1 value notation");
        }
        if (octets != null) {
            warnings.accept(octets.describe("this cell group is printed only as octets, and was not applied"));
        }
        if (lastRestart != null) {
            warnings.accept(lastRestart.describe("the configuration starts afresh here; earlier ones were not used"));
        }
        List<CellGroup> candidates = new ArrayList<>();
        groups.forEach((id, group) -> {
            if (Field.rrcRoot(group)
                    .find("spCellConfig", "spCellConfigDedicated")
                    .isPresent()) {
                candidates.add(new CellGroup(group, id == SECONDARY_GROUP ? null : broadcast));
            }
        });
        List<CellGroup> withPucch =
                candidates.stream().filter(CellGroup::hasPucch).toList();
        if (withPucch.isEmpty()) {
            throw source.error("the SpCell's first active uplink BWP has no pucch-Config at the end of the log");
        }
        if (withPucch.size() > 1) {
            warnings.accept(source.name() + ": several cell groups have a PUCCH; the master cell group was read");
        }
        return withPucch.get(0);
    }
}
