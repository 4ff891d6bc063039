package dev.ucimux.model;

/**
 * Something that is not sent.
 *
 * @param id of the SR resource or the CSI report, or the index in the slot of the codebook or the PUSCH
 */
public record Dropped(DropReason reason, int id) implements Comparable<Dropped> {
    @Override
    public int compareTo(Dropped other) {
        return reason == other.reason ? Integer.compare(id, other.id) : reason.compareTo(other.reason);
    }
}
