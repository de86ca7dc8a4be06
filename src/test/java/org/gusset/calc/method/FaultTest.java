package org.gusset.calc.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.catalogue.Sources;
import org.gusset.calc.solve.Inputs;
import org.gusset.calc.solve.Solver;
import org.gusset.calc.text.Place;
import org.gusset.calc.text.SourceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an author is told about a faulty file. */
class FaultTest {
    private static final String FILE = "basics/methods/rod.method";
    private static final String START = """
            format 1
            method rod: Rod
              about: A rod.
            option end: End
              choice free: Free
              choice fixed: Fixed
            given P [kN]
              name: Pull
            given d [mm]
              name: Diameter
            """;
    private static final int NEXT_LINE = 11;
    private static final String WORDS = "\n  name: Value\n  why: Because.\n";

    private static Catalogue catalogue(Map<String, String> files) {
        return new Catalogue(Catalogue.builtIn().sources().with(Sources.of(files)));
    }

    private static SourceException fault(Map<String, String> files) {
        return assertThrows(
                SourceException.class,
                () -> catalogue(files).method("rod").orElseThrow().verify());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            step s [MPa] = P/A                         | unknown symbol 'A'
            step s [MPa] = p/d^2                       | Did you mean 'P'?
            step s [MPa] = P/d                         | gives a force per length, but [MPa] is a stress
            step s [mm] = d + 13                       | cannot add a length and a pure number
            step s [mm] = max(d, P)                    | the units do not match
            step s [mm] = 2*s                          | circular
            step s [mm] = up(d)                        | must be a pure number
            step s [] = sin(d)                         | must be a pure number, not a length
            step s [mm] = d^(P/1 [N])                  | must be a fixed number
            step s [mm] = 2 d                          | is a * missing
            step s [mm] = (d                           | expected ')'
            step s [mm] = d × 2                        | '×' has no meaning here
            step s [furlong] = d                       | unknown unit 'furlong'
            step s = d                                 | a unit in square brackets
            step s [mm] = exec(d)                      | unknown function 'exec'
            step s [mm] = sqrt(d, d)                   | sqrt cannot take 2 values
            step s [mm] = 1e999 [mm]                   | too large
            step s [mm] = d when end == "loose"        | can never be equal
            step s [mm] = d when d                     | expected a condition
            step s [mm] = row("nuts", "d", d, "d")     | there is no table 'nuts'
            step s [mm] = row("keys", "d_max", d, "w") | has no column 'w'
            step s [mm] = row("keys", "d_max", P, "b") | the units do not match
            step d [mm] = 2 [mm]                       | the symbol d is already defined
            step P [mm] = d                            | a force above, but a length here
            stpe s [mm] = d                            | cannot start with 'stpe'
            """)
    void namesTheLineAndTheCause(String line, String cause) {
        SourceException fault = fault(Map.of(FILE, START + line + WORDS));
        assertThat(fault.place()).isEqualTo(new Place(FILE, NEXT_LINE));
        assertThat(fault.reason()).contains(cause);
    }

    @Test
    void refusesAMisspeltOrMissingKey() {
        assertThat(fault(Map.of(FILE, START + "step s [mm] = d" + WORDS + "  sing: ignored")))
                .hasMessageContaining("line 14: 'sing' does not belong under 'step'");
        assertThat(fault(Map.of(FILE, START + "step s [mm] = d\n  name: Value")))
                .hasMessageContaining("'why:'");
    }

    @Test
    void findsAFaultThatOnlyOneOptionHas() {
        String text = START + "step s [mm] = d when end == \"free\"" + WORDS + "step t [mm] = s" + WORDS;
        assertThat(fault(Map.of(FILE, text)))
                .hasMessageContaining("line 14: 's' is not defined")
                .hasMessageContaining("end=fixed");
    }

    @Test
    void followsAFaultIntoARun() {
        SourceException fault = fault(Map.of(
                FILE, START + "include area", "runs/area.run", "format 1\nrun area: Area\nstep A [mm] = d^2" + WORDS));
        assertThat(fault.place()).isEqualTo(new Place("runs/area.run", 3));
        assertThat(fault.reason()).contains("an area", "included from " + FILE + ", line 11");
    }

    @Test
    void refusesARunThatIncludesItself() {
        assertThat(fault(Map.of(
                        FILE, START + "include loop", "runs/loop.run", "format 1\nrun loop: Loop\ninclude loop")))
                .hasMessageContaining("includes itself");
    }

    @Test
    void refusesFormulasThatWouldExhaustTheServer() {
        assertThat(fault(Map.of(FILE, START + "step s [mm] = " + "(".repeat(200) + "d" + ")".repeat(200) + WORDS)))
                .hasMessageContaining("nested");
        assertThat(fault(Map.of(FILE, START + "step s [mm] = d" + "+d".repeat(5000) + WORDS)))
                .hasMessageContaining("too long");
    }

    @Test
    void refusesAFormatFromTheFuture() {
        assertThat(fault(Map.of(FILE, START.replace("format 1", "format 2"))))
                .hasMessageContaining("reads format 1, not '2'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", " \n\n"})
    void readsAFileHoweverItWasSaved(String lineEnd) {
        String text = "\uFEFF"
                + (START + "step s [MPa] = P/d^2" + WORDS)
                        .replace("\n  ", "\n\t")
                        .replace("\n", lineEnd);
        Method method = catalogue(Map.of(FILE, text)).method("rod").orElseThrow();
        assertThat(Solver.solve(Inputs.read(method, Map.of("P", "2", "d", "1 cm")))
                        .value("s")
                        .orElseThrow()
                        .value())
                .isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {P}     | part sigma                    | depends on the size 'd', which is neither asked nor stated
            {P}     | part e                        | the method has no value 'e'
            {P}     | part P                        | is stated, so it cannot be asked
            {P}     | size d_req                    | not a size that the method adopts
            {P}     | given FS = 3 to 2 by 1        | a range runs from low to high
            {P}     | given sigma_w = 3             | not a given of the method
            {P}     | option material = soft        | must be one of: ductile, brittle
            {P}     | keep d > 3                    | the units do not match
            {d_req} | size d                        | would give working away
            """)
    void refusesAProblemThatIsFaultyOrIncomplete(String statement, String line, String cause) {
        Catalogue catalogue = catalogue(Map.of("basics/problems/p.problem", problem(statement, line)));
        assertThat(assertThrows(SourceException.class, () -> catalogue.problem("p"))
                        .reason())
                .contains(cause);
    }

    @Test
    void saysWhyNoVariantCanBeDrawn() {
        Catalogue catalogue = catalogue(Map.of("basics/problems/p.problem", problem("{P}", "keep d_req > 1 [m]")));
        assertThat(assertThrows(
                        SourceException.class,
                        () -> catalogue.problem("p").orElseThrow().draw(1)))
                .hasMessageContaining("Not kept: d_req > 1 [m]");
    }

    private static String problem(String statement, String line) {
        return """
                format 1
                problem p: P
                  method: working-stress
                  statement: A rod and %s.
                %s
                given P [kN] = 10 to 50 by 5
                together sigma_ut [MPa], sigma_yt [MPa] = (500, 300), (600, 360)
                given FS = one of 2, 3
                part d_req
                """.formatted(statement, line);
    }
}
