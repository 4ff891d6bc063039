package dev.ucimux.reference;

import static dev.ucimux.reference.Arithmetic.withCrc;

import dev.ucimux.model.CsiSize;
import dev.ucimux.model.HarqAck;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The UCI that one PUCCH resource holds. Its counts take Part 2 at the assumed size (9.2.5).
 *
 * @param codebooks one of the channel's priority, and after it one of priority 0 if they were multiplexed (9.2.5.3)
 * @param reports best first
 */
record Uci(List<Codebook> codebooks, List<Sr> srs, List<Report> reports) {
    static Uci of(Codebook codebook) {
        return new Uci(List.of(codebook), List.of(), List.of());
    }

    static Uci of(Sr sr) {
        return new Uci(List.of(), List.of(sr), List.of());
    }

    static Uci of(List<Report> reports) {
        return new Uci(List.of(), List.of(), reports);
    }

    static Uci union(List<Uci> parts) {
        return new Uci(
                parts.stream().flatMap(part -> part.codebooks.stream()).toList(),
                parts.stream().flatMap(part -> part.srs.stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.reports.stream())
                        .sorted(Report.BEST_FIRST)
                        .toList());
    }

    Uci withCodebooks(List<Codebook> kept) {
        return new Uci(kept, srs, reports);
    }

    Uci withSrs(List<Sr> kept) {
        return new Uci(codebooks, kept, reports);
    }

    Uci withReports(List<Report> kept) {
        return new Uci(codebooks, srs, kept);
    }

    /** The same with its true sizes in place of the assumed ones. */
    Uci asSent() {
        return withReports(reports.stream()
                .map(report -> report.withSizes(report.size(), report.size()))
                .toList());
    }

    boolean hasHarqAck() {
        return !codebooks.isEmpty();
    }

    /** The codebook of the channel's own priority. */
    HarqAck harqAck() {
        return codebooks.get(0).harqAck();
    }

    boolean isMixed() {
        return codebooks.size() == 2;
    }

    /** Negative SRs alone are never sent (9.2.4). */
    boolean isActive() {
        return hasHarqAck() || !reports.isEmpty() || conveyedSr().isPresent();
    }

    /** Whether it holds HARQ-ACK in response to a DCI, as opposed to none or that of SPS alone. */
    boolean answersDci() {
        return codebooks.stream().anyMatch(Codebook::answersDci);
    }

    Optional<Sr> conveyedSr() {
        return srs.stream().filter(Sr::positive).min(Sr.BEST_FIRST);
    }

    int oAck() {
        return hasHarqAck() ? harqAck().bits() : 0;
    }

    /** O_ACK,0 of 9.2.5.3. */
    int oAck0() {
        return isMixed() ? codebooks.get(1).bits() : 0;
    }

    /** ceil(log2(K + 1)) of 9.2.5.1, which is the length of K in binary. */
    int oSr() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(srs.size());
    }

    int oCsiPart1() {
        return reports.stream().mapToInt(report -> report.size().part1Bits()).sum();
    }

    int oCsiPart2() {
        return reports.stream().mapToInt(report -> report.assumed().part2Bits()).sum();
    }

    /** O_UCI of 9.2.1. */
    int oUci() {
        return oAck() + oAck0() + oSr() + oCsiPart1() + oCsiPart2();
    }

    /** HARQ-ACK, SR and Part 1 are coded together, under one CRC (9.2.5.2). */
    int firstPartWithCrc() {
        return withCrc(oAck() + oSr() + oCsiPart1());
    }

    /** O_UCI + O_CRC of 9.2.5.2 and 9.2.5.3. */
    int totalWithCrc() {
        return firstPartWithCrc() + withCrc(oCsiPart2()) + withCrc(oAck0());
    }

    List<CsiSize> sizes() {
        return reports.stream().map(Report::size).toList();
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("no UCI");
        codebooks.forEach(codebook -> parts.add(codebook.toString()));
        srs.forEach(sr -> parts.add(sr.toString()));
        reports.forEach(report -> parts.add(report.toString()));
        return parts.toString();
    }
}
