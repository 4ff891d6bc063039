package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.withCrc;

import dev.ucimux.model.CsiSize;
import dev.ucimux.model.HarqAck;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The UCI that one PUCCH resource holds.
 *
 * @param reports best first
 */
record Uci(Optional<HarqAck> harqAck, List<Sr> srs, List<Report> reports) {
    static Uci of(HarqAck harqAck) {
        return new Uci(Optional.of(harqAck), List.of(), List.of());
    }

    static Uci of(Sr sr) {
        return new Uci(Optional.empty(), List.of(sr), List.of());
    }

    static Uci of(List<Report> reports) {
        return new Uci(Optional.empty(), List.of(), reports);
    }

    static Uci union(List<Uci> parts) {
        return new Uci(
                parts.stream().flatMap(part -> part.harqAck.stream()).findFirst(),
                parts.stream().flatMap(part -> part.srs.stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.reports.stream())
                        .sorted(Report.BEST_FIRST)
                        .toList());
    }

    Uci withSrs(List<Sr> kept) {
        return new Uci(harqAck, kept, reports);
    }

    Uci withReports(List<Report> kept) {
        return new Uci(harqAck, srs, kept);
    }

    /** Whether it holds HARQ-ACK in response to a DCI, as opposed to none or that of SPS alone. */
    boolean answersDci() {
        return harqAck.isPresent() && harqAck.get().pri().isPresent();
    }

    /** Reading: of several positive SRs, the one with the lowest id is conveyed. */
    Optional<Sr> conveyedSr() {
        return srs.stream().filter(Sr::positive).min(Comparator.comparingInt(Sr::id));
    }

    int oAck() {
        return harqAck.map(HarqAck::bits).orElse(0);
    }

    /** ceil(log2(K + 1)) of 9.2.5.1, which is the length of K in binary. */
    int oSr() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(srs.size());
    }

    int oCsiPart1() {
        return reports.stream().mapToInt(report -> report.size().part1Bits()).sum();
    }

    int oCsiPart2() {
        return reports.stream().mapToInt(report -> report.size().part2Bits()).sum();
    }

    /** O_UCI of 9.2.1. */
    int oUci() {
        return oAck() + oSr() + oCsiPart1() + oCsiPart2();
    }

    /** HARQ-ACK, SR and Part 1 are coded together, under one CRC (9.2.5.2). */
    int firstPartWithCrc() {
        return withCrc(oAck() + oSr() + oCsiPart1());
    }

    /** O_ACK + O_SR + O_CSI + O_CRC of 9.2.5.2. */
    int totalWithCrc() {
        return firstPartWithCrc() + withCrc(oCsiPart2());
    }

    List<CsiSize> sizes() {
        return reports.stream().map(Report::size).toList();
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("no UCI");
        harqAck.ifPresent(ack -> parts.add(ack.bits() + (answersDci() ? "-bit HARQ-ACK" : "-bit SPS HARQ-ACK")));
        srs.forEach(sr -> parts.add(sr.toString()));
        reports.forEach(report -> parts.add(report.toString()));
        return parts.toString();
    }
}
