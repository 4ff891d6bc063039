package dev.ucimux.signoff.internal.rtl.lines;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Of some points. A line is reached only if every point on it is, in every variant of its module. */
record Tally(long lines, long linesReached, long points, long pointsReached) {
    static Tally of(List<Point> points) {
        Map<String, Boolean> lines = new HashMap<>();
        for (Point point : points) {
            point.lines().forEach(line -> lines.merge(point.file() + ":" + line, point.reached(), Boolean::logicalAnd));
        }
        return new Tally(
                lines.size(),
                lines.values().stream().filter(reached -> reached).count(),
                points.size(),
                points.stream().filter(Point::reached).count());
    }
}
