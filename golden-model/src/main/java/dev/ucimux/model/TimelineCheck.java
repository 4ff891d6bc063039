package dev.ucimux.model;

/**
 * One timeline condition, evaluated for one overlapping group.
 *
 * @param slackTc negative when late
 */
public record TimelineCheck(Condition condition, long slackTc) {
    public boolean met() {
        return slackTc >= 0;
    }
}
