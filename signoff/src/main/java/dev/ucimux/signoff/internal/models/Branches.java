package dev.ucimux.signoff.internal.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The branches of one method that the tests took and did not take. */
record Branches(Method method, int covered, int missed) {
    /** Reads JaCoCo's XML report. */
    static List<Branches> read(Path report) throws IOException {
        Map<Method, Branches> methods = new LinkedHashMap<>();
        for (Xml inPackage : Xml.read(report, "report").children("package")) {
            for (Xml inClass : inPackage.children("class")) {
                for (Xml inMethod : inClass.children("method")) {
                    Method method = Method.of(inClass.attribute("name"), inMethod.attribute("name"));
                    for (Xml counter : inMethod.children("counter")) {
                        if (counter.attribute("type").equals("BRANCH")) {
                            int covered = Integer.parseInt(counter.attribute("covered"));
                            int missed = Integer.parseInt(counter.attribute("missed"));
                            methods.merge(method, new Branches(method, covered, missed), Branches::plus);
                        }
                    }
                }
            }
        }
        return new ArrayList<>(methods.values());
    }

    private Branches plus(Branches other) {
        return new Branches(method, covered + other.covered, missed + other.missed);
    }
}
