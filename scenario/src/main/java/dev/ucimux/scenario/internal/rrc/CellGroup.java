package dev.ucimux.scenario.internal.rrc;

import dev.ucimux.scenario.internal.tree.Field;
import dev.ucimux.scenario.internal.tree.Node;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Flattens a CellGroupConfig into the keys of a scenario's {@code config}, so that one binder serves both. */
public final class CellGroup {
    private final Field group;
    private final @Nullable Node broadcast;

    /** {@code broadcast} is SIB1's servingCellConfigCommon, which describes the initial BWP. */
    CellGroup(Node group, @Nullable Node broadcast) {
        this.group = Field.rrcRoot(group);
        this.broadcast = broadcast;
    }

    boolean hasPucch() {
        Field config = Field.rrcRoot(spCell());
        return config.find("pucch-Config").isPresent()
                || config.find("pucch-ConfigurationList").isPresent();
    }

    public Node.Mapping spCell() {
        Field spCell = group.get("spCellConfig");
        Node.Mapping config = Node.mapping(spCell.node().place());
        copyAll(group.find("mac-CellGroupConfig"), config);
        copyAll(group.find("physicalCellGroupConfig"), config);
        copy(Optional.of(spCell), "servCellIndex", config);
        Optional<Field> common = spCell.find("reconfigurationWithSync", "spCellConfigCommon")
                .or(() -> Optional.ofNullable(broadcast).map(Field::rrcRoot));
        servingCell(spCell.get("spCellConfigDedicated"), common, config);
        return config;
    }

    /** The SCells that have an uplink, by index. */
    public Map<Integer, Node.Mapping> uplinkSCells() {
        Map<Integer, Node.Mapping> cells = new TreeMap<>();
        for (Field sCell : group.items("sCellToAddModList")) {
            if (sCell.find("sCellConfigDedicated", "uplinkConfig").isPresent()) {
                Node.Mapping config = Node.mapping(sCell.node().place());
                servingCell(sCell.get("sCellConfigDedicated"), Optional.empty(), config);
                cells.put(sCell.integer("sCellIndex"), config);
            }
        }
        return cells;
    }

    private static void servingCell(Field cell, Optional<Field> common, Node.Mapping config) {
        Optional<Field> downlinkBwp = laterBwp(cell, "firstActiveDownlinkBWP-Id", "downlinkBWP-ToAddModList");
        copyAll(
                downlinkBwp.isPresent() ? downlinkBwp.get().find("bwp-Dedicated") : cell.find("initialDownlinkBWP"),
                config);
        copy(Optional.of(cell), "pdsch-ServingCellConfig", config);
        copyAll(cell.find("csi-MeasConfig"), config);
        cell.find("uplinkConfig").ifPresent(uplink -> uplink(uplink, common, config));
    }

    private static void uplink(Field uplink, Optional<Field> common, Node.Mapping config) {
        Optional<Field> bwp = laterBwp(uplink, "firstActiveUplinkBWP-Id", "uplinkBWP-ToAddModList");
        Optional<Field> bwpCommon = bwp.isPresent()
                ? bwp.get().find("bwp-Common")
                : common.flatMap(cell -> cell.find("uplinkConfigCommon", "initialUplinkBWP"));
        copyAll(bwpCommon.flatMap(field -> field.find("genericParameters")), config);

        copyAll(bwp.isPresent() ? bwp.get().find("bwp-Dedicated") : uplink.find("initialUplinkBWP"), config);
        copy(Optional.of(uplink), "pusch-ServingCellConfig", config);

        config.entries()
                .put("firstActiveUplinkBWP-Id", new Node.Scalar(uplink.node().place(), "0"));
        copy(Optional.of(uplink), "firstActiveUplinkBWP-Id", config);
    }

    /** The first active BWP, unless that is the initial one. */
    private static Optional<Field> laterBwp(Field parent, String idKey, String listKey) {
        int id = parent.optionalInteger(idKey).orElse(0);
        if (id == 0) {
            return Optional.empty();
        }
        return Optional.of(parent.items(listKey).stream()
                .filter(bwp -> bwp.integer("bwp-Id") == id)
                .findFirst()
                .orElseThrow(() -> parent.get(idKey).error(listKey + " has no BWP " + id)));
    }

    private static void copyAll(Optional<Field> from, Node.Mapping config) {
        from.ifPresent(field -> config.entries().putAll(field.entries()));
    }

    private static void copy(Optional<Field> from, String key, Node.Mapping config) {
        from.flatMap(field -> field.find(key))
                .ifPresent(value -> config.entries().put(key, value.node()));
    }
}
