package dev.ucimux.internal.kernel;

/** The SRs and reports that are not sent, as sets of places and ranks, by reason. */
final class Drops {
    int srsOnFormat0;
    int srsOutranked;
    int srsOnPusch;
    int reportsOutranked;
    int reportsNotSimultaneous;
    int reportsOverCodeRate;
    int reportsDisplaced;
    int part2OverCodeRate;

    void begin() {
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
