package dev.ucimux.internal.kernel;

/** What is not sent, by reason. */
final class Drops {
    /** The UCI of entries that gave way for one reason. */
    static final class Losses {
        int codebooks;
        int srs;
        int reports;

        void clear() {
            codebooks = 0;
            srs = 0;
            reports = 0;
        }

        void add(int lostCodebooks, int lostSrs, int lostReports) {
            codebooks |= lostCodebooks;
            srs |= lostSrs;
            reports |= lostReports;
        }
    }

    final Losses toSidelink = new Losses();
    final Losses toRepetition = new Losses();
    final Losses toHighPriority = new Losses();
    int codebooksWithoutPlace;
    int sidelinkOnPusch;
    int srsOnFormat0;
    int srsOutranked;
    int srsOnPusch;
    int reportsOutranked;
    int reportsNotSimultaneous;
    int reportsOverCodeRate;
    int reportsDisplaced;
    int part2OverCodeRate;

    void begin() {
        toSidelink.clear();
        toRepetition.clear();
        toHighPriority.clear();
        codebooksWithoutPlace = 0;
        sidelinkOnPusch = 0;
        srsOnFormat0 = 0;
        srsOutranked = 0;
        srsOnPusch = 0;
        reportsOutranked = 0;
        reportsNotSimultaneous = 0;
        reportsOverCodeRate = 0;
        reportsDisplaced = 0;
        part2OverCodeRate = 0;
    }
}
