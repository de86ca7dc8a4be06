package org.gusset.calc.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gusset.calc.answers.Measure.Sense;

/** Every word that is read as a unit. Sizes come from the strict units, so that the two cannot disagree. */
final class UnitWords {
    /** A word's meaning. Units that are run together have a head, since in "Nmm2" the power is on the mm alone. */
    record Word(String spelling, Measure head, Measure tail) {
        Measure power(int exponent) {
            return head.times(tail.power(exponent));
        }
    }

    private record Prefix(String symbol, String name, double factor) {}

    private static final List<Prefix> PREFIXES = List.of(
            new Prefix("u", "micro", 1e-6),
            new Prefix("μ", "micro", 1e-6),
            new Prefix("m", "milli", 1e-3),
            new Prefix("c", "centi", 1e-2),
            new Prefix("d", "deci", 1e-1),
            new Prefix("k", "kilo", 1e3),
            new Prefix("M", "mega", 1e6),
            new Prefix("G", "giga", 1e9));

    private static final double POUND = 0.45359237;
    private static final UnitWords ALL = new UnitWords();

    private final Map<String, List<Word>> words = new HashMap<>();

    private UnitWords() {
        addMetric();
        addGravitationalAndImperial();
        addTimesAndSpeeds();
        addPureNumbers();
        join("N kN MN mN kgf kg tf lbf lb newton kilonewton", "m mm cm in ft s sec metre meter metres meters");
        join("Pa mPa kPa MPa", "s sec m");
        join("m mm cm", "s");
        join("ft in", "lb lbs lbf");
        join("kg", "K C");
    }

    /** All that the word could mean, with a slip counted against meanings spelt in another case. */
    static List<Word> find(String typed) {
        List<Word> found = new ArrayList<>();
        for (Word word : ALL.words.getOrDefault(typed.toLowerCase(Locale.ROOT), List.of())) {
            found.add(word.spelling.equals(typed) ? word : new Word(word.spelling, word.head.slipped(), word.tail));
        }
        return found;
    }

    private void addMetric() {
        prefixed("m", "uμmcdk", "metre meter mtr");
        prefixed("g", "mkM", "gram gramme");
        prefixed("N", "mkMG", "newton");
        prefixed("Pa", "mkMG", "pascal");
        prefixed("J", "mkM", "joule");
        prefixed("W", "mkMG", "watt");
        prefixed("Hz", "k", "hertz");
        prefixed("bar", "mk", "bar");
        add(1, "mm", "mms");
        add(1, "cm", "cms");
        add(1, "um", "micron+");
        add(1, "g", "gm+");
        add(1, "kg", "kgs");
        add(1000, "kg", "t tonne+ ton+");
        add(10, "N", "daN");
        add(1.01325, "bar", "atm");
        add(1, "kW*hour", "kWh");
        add(4.1868, "J", "cal calorie+");
        add(4.1868, "kJ", "kcal kilocalorie+");
        add(1, "litre", "L l lt ltr+ lit litre+ liter+");
        add(1, "cm^3", "cc ml mL millilitre+ milliliter+");
        add(1, "litre/minute", "lpm");
        add(1, "cP", "cP cps centipoise+");
        add(100, "cP", "P poise+");
        add(1, "mm^2/s", "cSt centistoke+");
        add(1, "degC", "degC C celsius centigrade");
        add(Measure.of(1, "degC", Sense.OTHER_TEMPERATURE), "K kelvin+");
        add(Measure.of(5.0 / 9, "degC", Sense.OTHER_TEMPERATURE), "degF fahrenheit");
    }

    private void addGravitationalAndImperial() {
        add(1, "kgf", "kgf kp kilopond+");
        add(1000, "kgf", "tf tonnef tonf");
        add(1, "kgf/cm^2", "ksc");
        add(75, "kgf*m/s", "PS");
        add(1, "in", "in inch inches \"");
        add(1e-3, "in", "thou");
        add(1, "ft", "ft foot feet '");
        add(POUND, "kg", "lb+ lbm pound+");
        add(1, "lbf", "lbf lb+ pound+");
        add(1000, "lbf", "kip+");
        // A ton may be metric, short or long, so it is always ambiguous.
        add(2240 * POUND, "kg", "ton+");
        add(2240, "lbf", "tonf");
        add(1, "psi", "psi");
        add(1e3, "psi", "ksi kpsi");
        add(1e6, "psi", "Mpsi");
        add(1, "psi*s", "reyn+");
        add(1, "hp", "hp bhp horsepower");
    }

    private void addTimesAndSpeeds() {
        prefixed("s", "m", "second sec");
        add(1, "minute", "min+ minute+");
        add(1, "hour", "h hr+ hour+");
        add(24, "hour", "day+");
        add(1, "rpm", "rpm+ cpm");
        add(1, "Hz", "rps cps");
        add(1, "m/s", "mps");
        add(1, "m/minute", "mpm");
        add(1, "km/hour", "kmph kph");
        add(5280, "ft/hour", "mph");
        add(1, "ft/minute", "fpm");
        add(1, "ft/s", "fps");
    }

    private void addPureNumbers() {
        add(Measure.of(1, "percent", Sense.PERCENTAGE), "percent pct");
        add(Measure.of(1, "rad", Sense.ANGLE), "rad+ radian+");
        add(Measure.of(1e-3, "rad", Sense.ANGLE), "mrad milliradian+");
        add(Measure.of(1, "deg", Sense.ANGLE), "deg+ degree+");
        add(Measure.of(1.0 / 60, "deg", Sense.ANGLE), "arcmin '");
        add(Measure.of(1.0 / 3600, "deg", Sense.ANGLE), "arcsec \"");
        add(Measure.of(1, "rev", Sense.REVOLUTIONS), "r rev+ revolution+ rotation+");
        add(Measure.of(1, "Mrev", Sense.REVOLUTIONS), "Mrev+ mr");
        add(Measure.of(1, "", Sense.CYCLES), "turn+ cycle+");
        add(
                Measure.of(1, "", Sense.THINGS),
                "no+ number+ pc+ piece+ times bolt+ stud+ screw+ rivet+ pin+ key+ spline+ tooth teeth thread+ start+"
                        + " coil+ spring+ leaf leaves belt+ rope+ strand+ link+ pitches ply plies plate+ disc+ disk+"
                        + " pair+ surface+ collar+ shoe+ arm+ ball+ roller+ row+ hole+ groove+");
    }

    private void prefixed(String symbol, String prefixes, String names) {
        add(1, symbol, symbol + " " + names.replace(" ", "+ ") + "+");
        for (Prefix prefix : PREFIXES) {
            if (prefixes.contains(prefix.symbol)) {
                String spelt = prefix.name + names.replace(" ", "+ " + prefix.name) + "+";
                add(prefix.factor, symbol, prefix.symbol + symbol + " " + spelt);
            }
        }
    }

    private void add(double size, String strict, String spellings) {
        add(Measure.of(size, strict, Sense.PHYSICAL), spellings);
    }

    /** A plus sign after a spelling allows its plural. */
    private void add(Measure measure, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            put(new Word(spelling.replace("+", ""), Measure.ONE, measure));
            put(new Word(spelling.replace("+", "s"), Measure.ONE, measure));
        }
    }

    private void join(String heads, String tails) {
        for (Word head : exactly(heads)) {
            for (Word tail : exactly(tails)) {
                put(new Word(head.spelling + tail.spelling, head.tail, tail.tail));
            }
        }
    }

    private List<Word> exactly(String spellings) {
        List<String> wanted = List.of(spellings.split(" ", -1));
        return words.values().stream()
                .flatMap(List::stream)
                .filter(word -> wanted.contains(word.spelling) && word.head.equals(Measure.ONE))
                .toList();
    }

    private void put(Word word) {
        List<Word> meanings = words.computeIfAbsent(word.spelling.toLowerCase(Locale.ROOT), key -> new ArrayList<>());
        if (!meanings.contains(word)) {
            meanings.add(word);
        }
    }
}
