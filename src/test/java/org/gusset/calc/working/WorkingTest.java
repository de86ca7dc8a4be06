package org.gusset.calc.working;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.catalogue.Sources;
import org.gusset.calc.solve.Inputs;
import org.gusset.calc.solve.Solution;
import org.gusset.calc.solve.Solver;
import org.gusset.calc.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the working reads, on a method that has one of everything. */
class WorkingTest {
    private static final String TABLE = """
            format 1
            table wrap: Wrap factors
              topic: trial
              about: A factor for each arc.
              source: Made up for this test.
            column theta [deg]: Arc
            column k []: Factor
            rows:
              120, 1.4
              160, 1.1
              180, 1
            """;
    private static final String GIVENS = """
            format 1
            method trial: Trial
              about: One of everything.
            given P [kN] = 60
            given W [kW] = 15
            given N [rpm] = 960
            given d [mm] = 40
            given D [mm] = 40.0123456
            given tau [MPa] = 50
            given v [m/s] = 12
            given theta [deg] = 150
            """.replaceAll("(given \\w+ (\\[.*]) = .*)", "$1 $2\n  name: Some input");

    private static Solution solve(String lines) {
        Sources sources = Sources.of(Map.of(
                "tables/wrap.table", TABLE, "trial/methods/trial.method", GIVENS + lines + "\nexample\n  d = 40 mm\n"));
        return Solver.solve(Inputs.example(
                new Catalogue(sources).method("trial").orElseThrow().plan(Map.of())));
    }

    private static Solution solveStep(String line) {
        return solve(line + "\n  name: Result\n  why: To see how it reads.");
    }

    private static Step step(String line) {
        return Working.of(solveStep(line)).steps().get(0);
    }

    /** Fractions as {a/b}, roots as √{a} and powers as a^b. */
    private static String text(String mathMl) {
        return Calculator.outline(mathMl);
    }

    private static String text(Equation equation) {
        return equation.parts().stream().map(part -> text(part.mathMl())).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x [mm] = sqrt(4*P/(pi*tau));       x=√{{4P/πτ}}=√{{4×60×10^3/π×50}}=39.09mm
            x [N*m] = pi/16*tau*d^3;           x={π/16}τd^3={π/16}×50×40^3=628.3×10^3N·mm=628.3N·m
            x [N*m] = W/(2*pi*N);              x={W/2πN}={15×10^3/2π×{960/60}}=149.2N·m
            x [m/s] = pi*d*N;                  x=πdN=π×0.04×{960/60}=2.011m/s
            x [kN] = hypot(P, 2*P);            x=√{P^2+(2P)^2}=√{60^2+(2×60)^2}=134.2kN
            x [kN] = P*cos(theta);             x=Pcosθ=60×cos150°=−51.96kN
            x [mm] = d - (D - 2*d);            x=d−(D−2d)=40−(40.01−2×40)=79.99mm
            x [mm] = D - d;                    x=D−d=40.01235−40=0.01235mm
            x [] = 1 + sqrt(v/1 [m/s])/5.5;    x=1+{√{v}/5.5}=1+{√{12}/5.5}=1.63
            x [] = exp(0.3*theta);             x=e^0.3θ=e^0.3×2.618=2.193
            x [deg] = atan2(d, -d);            x=tan^−1({d/−d})+180°=tan^−1({40/−40})+180°=135°
            x [mm] = 2*d if d < 30 [mm] else 3*d; x=3d=3×40=120mm
            x [] = interp("wrap", "theta", theta, "k"); x=1.4+{150−120/160−120}×(1.1−1.4)=1.175
            """)
    void aStepReadsAsABookPrintsIt(String line, String expected) {
        assertEquals(expected, text(step("step " + line).equations().get(0)));
    }

    @Test
    void anEmpiricalFormulaNamesItsUnits() {
        assertEquals(
                List.of("With $d$ in mm; the result in mm."),
                step("step x [mm] = 6*sqrt(d*1 [mm])").notes());
    }

    @Test
    void theWorkingSaysWhyItsBranchAppliesButTheFormulaAloneShowsBoth() {
        Solution solution = solveStep("step x [mm] = 2*d if d < 30 [mm] else 3*d");

        assertEquals(
                "d=40mm≥30mm",
                text(Working.of(solution).steps().get(0).conditions().get(0)));
        assertEquals(
                "x={2difd<30mm3dotherwise",
                text(Maths.formula(solution.plan(), "x").orElseThrow().mathMl()));
    }

    @Test
    void aLookUpNamesTheRowsEitherSide() {
        TableReading reading = step("step x [] = interp(\"wrap\", \"theta\", theta, \"k\")")
                .tables()
                .get(0);

        assertEquals(
                List.of(0, 1), reading.rows().stream().map(Table.Row::index).toList());
    }

    @Test
    void aRootShowsItsEquation() {
        Step root = step("solve x [mm] in 1 [mm] .. 1 [m] : x*(x + d)*tau == P");

        assertEquals(
                List.of("x(x+d)τ=P", "x×(x+40)×50=60×10^3", "x=20mm"),
                root.equations().stream().map(WorkingTest::text).toList());
    }

    @Test
    void aSizeShowsItsRuleAndNeitherItsDefaultNorItsGuide() {
        Solution solution = solve("""
                step g [mm] = 1.234*d
                  name: Guide
                  why: Only for the default.
                  guide: yes
                adopt x [mm] = up(g, 5 [mm])
                  name: Size
                  rule: Round up.
                """);
        Working working = Working.of(solution);

        assertEquals(
                List.of("x=50mm"),
                working.steps().stream()
                        .map(step -> text(step.equations().get(0)))
                        .toList());
        assertEquals("Round up.", working.steps().get(0).why());
        assertEquals(
                List.of("x"),
                working.summary().stream().map(Working.Value::symbol).toList());
        assertEquals(Optional.empty(), Maths.formula(solution.plan(), "x"));
    }

    @Test
    void aCheckThatJustFailsShowsTheFiguresThatTellItsSidesApart() {
        Check check = Working.of(solve("check fit: d + 0.001 [mm] <= d\n  name: Fit\n  fails: it jams"))
                .checks()
                .get(0);

        assertFalse(check.holds());
        assertEquals(
                "d+0.001mm=40+0.001=40.001mm>d=40mm",
                check.sides().stream()
                        .map(side -> side.sign() + text(side.equation()))
                        .collect(Collectors.joining()));
        assertEquals(1.000025, check.usage().orElseThrow(), 1e-9);
    }
}
