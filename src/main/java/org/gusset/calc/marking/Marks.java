package org.gusset.calc.marking;

import java.util.List;

/** The verdicts on all the parts of one submission, in method order. */
public record Marks(List<MarkedPart> parts) {
    public Marks {
        parts = List.copyOf(parts);
    }

    public MarkedPart part(String symbol) {
        return parts.stream()
                .filter(marked -> marked.part().symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + symbol + "' is not asked"));
    }

    public double available() {
        return parts.stream().mapToDouble(marked -> marked.part().marks()).sum();
    }

    /** @param followThroughCredit the share of its marks, from 0 to 1, that a follow-through earns */
    public double earned(double followThroughCredit) {
        return parts.stream()
                .mapToDouble(marked -> marked.earned(followThroughCredit))
                .sum();
    }

    /** From 0 to 1, with full credit for follow-through. */
    public double score() {
        return parts.isEmpty() ? 0 : earned(1) / available();
    }

    /** Whether it uses a try: something was typed, and all of it could be read. */
    public boolean usesTry() {
        return parts.stream().noneMatch(marked -> marked.verdict() == Verdict.UNREADABLE)
                && parts.stream().anyMatch(marked -> marked.verdict() != Verdict.BLANK);
    }
}
