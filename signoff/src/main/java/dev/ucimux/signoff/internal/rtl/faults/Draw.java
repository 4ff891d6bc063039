package dev.ucimux.signoff.internal.rtl.faults;

import dev.ucimux.hwgen.internal.tools.Cache;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Draws faults in the order of a hash of the seed and each site's key, so sites that come or go elsewhere barely move
 * the draw. Each part first gets a fiftieth; then the graph is filled to two thirds and the shell to one.
 */
final class Draw {
    private static final int FAULTS_PER_GUARANTEED_ONE = 50;

    private Draw() {}

    static List<Site> of(List<Site> sites, int count, long seed) {
        Map<String, Site> shuffled = new TreeMap<>();
        sites.forEach(site -> shuffled.put(Cache.hash(List.of(Long.toString(seed), site.key())), site));
        List<Site> drawn = new ArrayList<>();
        // An expression has room for one fault.
        Set<String> taken = new HashSet<>();
        Map<String, Integer> perPart = new HashMap<>();
        int guaranteed = Math.max(1, count / FAULTS_PER_GUARANTEED_ONE);
        for (Site site : shuffled.values()) {
            if (perPart.getOrDefault(site.part(), 0) < guaranteed && taken.add(place(site))) {
                perPart.merge(site.part(), 1, Integer::sum);
                drawn.add(site);
            }
        }
        for (boolean inGraph : List.of(true, false)) {
            long missing = (inGraph ? count - count / 3 : count / 3)
                    - drawn.stream().filter(site -> site.inGraph() == inGraph).count();
            for (Site site : shuffled.values()) {
                if (missing > 0 && site.inGraph() == inGraph && taken.add(place(site))) {
                    missing--;
                    drawn.add(site);
                }
            }
        }
        drawn.sort(Comparator.comparing(Site::key));
        return drawn;
    }

    private static String place(Site site) {
        return site.file() + ":" + site.expression().start();
    }
}
