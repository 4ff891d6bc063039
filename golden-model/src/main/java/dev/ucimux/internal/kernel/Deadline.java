package dev.ucimux.internal.kernel;

/** One timeline condition of a group: the latest end among its receptions, and the largest T among them. */
final class Deadline {
    /** 0 while it has no reception. */
    int end;

    int durationTc;

    void clear() {
        end = 0;
        durationTc = 0;
    }

    /** Either may be 0 for none. */
    void add(boolean restart, int otherEnd, int otherDurationTc) {
        addEnd(restart, otherEnd);
        addDuration(restart, otherDurationTc);
    }

    void addEnd(boolean restart, int other) {
        end = restart || other > end ? other : end;
    }

    void addDuration(boolean restart, int otherTc) {
        durationTc = restart || otherTc > durationTc ? otherTc : durationTc;
    }

    /** 0 if it has no reception. */
    int slackTc(int s0, int timingAdvanceTc) {
        return end == 0 ? 0 : Instants.tcBetween(end, s0) - (durationTc + timingAdvanceTc);
    }
}
