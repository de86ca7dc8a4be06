package org.gusset.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.calc.catalogue.Catalogue;
import org.gusset.calc.catalogue.Sources;
import org.gusset.calc.formula.Budget;
import org.gusset.calc.text.SourceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that would keep a server busy are refused, with the cause. */
class LimitsTest {
    private static final String WORDS = "\n  name: Value\n  why: Because.\n";
    private static final String LONG_SUM = "x" + " + x".repeat(250);

    private static String times(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    private static Map<String, String> method(String lines, String... otherFiles) {
        Map<String, String> files = new HashMap<>();
        files.put("own/methods/m.method", "format 1\nmethod m: M\n  about: M.\ngiven x []\n  name: X\n" + lines);
        for (int i = 0; i < otherFiles.length; i += 2) {
            files.put(otherFiles[i], otherFiles[i + 1]);
        }
        return files;
    }

    private static Map<String, String> problem(String methodLines, String lines) {
        String head = "format 1\nproblem p: P\n  method: m\n  statement: P.\ngiven x [] = 1 to 1000 by 1\n";
        return method(methodLines, "own/problems/p.problem", head + lines);
    }

    private static Map<String, String> table(String rows, String lines) {
        String head = "format 1\ntable t: T\n  topic: own\n  about: T.\n  source: T.\ncolumn d []: D\nrows:\n";
        return method(lines, "tables/t.table", head + rows);
    }

    private static Map<String, String> runs(int depth, IntFunction<String> lines) {
        Map<String, String> files = method("include r0\n");
        for (int i = 0; i <= depth; i++) {
            files.put("runs/r" + i + ".run", "format 1\nrun r: R\n" + (i < depth ? lines.apply(i + 1) : ""));
        }
        return files;
    }

    private static String roots(int count) {
        return times(count, i -> "solve s" + i + " [] in 0 .. 1000 : s" + i + "^3 == x + " + i + WORDS);
    }

    static Stream<Arguments> hostileFiles() {
        String options = times(4, i -> "option o" + i + ": O\n" + times(10, j -> "  choice c" + j + ": C\n"));
        String sizes = times(
                60,
                i -> "adopt d" + i + " [] = x\n  name: D\n  rule: R.\n" + "check c" + i + ": d" + i
                        + " >= x\n  name: C\n  fails: it breaks\n");
        return Stream.of(
                arguments("takes too long to work out", method(roots(400))),
                arguments(
                        "too many combinations",
                        method(options + times(400, i -> "step s" + i + " [] = x + 1" + WORDS))),
                arguments("at most 8 deep", runs(200, next -> "include r" + next + " when x > 0\n")),
                arguments("at most 500 lines", runs(7, next -> ("include r" + next + "\n").repeat(9))),
                arguments(
                        "characters, counting those of its runs",
                        runs(7, next -> "# padding\n".repeat(9000) + "include r" + next)),
                arguments("terms in all", method(times(60, i -> "step s" + i + " [] = " + LONG_SUM + WORDS))),
                arguments(
                        "terms in all",
                        method("require x" + " + x".repeat(140) + " in (1" + ", 2".repeat(140) + ")\n  says: No.")),
                arguments("nested more than", method("step s [] = " + "(".repeat(200) + "x" + ")".repeat(200) + WORDS)),
                arguments("nested more than", method("step s [] = x" + "^x".repeat(200) + WORDS)),
                arguments("nested more than", method("step s [] = " + "-".repeat(500) + "x" + WORDS)),
                arguments("line is too long", method("section S" + " when x".repeat(20_000))),
                arguments("text is too long", method("section: S" + " when x".repeat(20_000))),
                arguments("is too large", method("example\n  x: =" + "1".repeat(9000) + "\u2028!")),
                arguments("a name may have at most", method("step " + "s".repeat(900) + " [] = x" + WORDS)),
                arguments(
                        "'symbol' may have at most",
                        method("step s [] = x" + WORDS + "  symbol: " + "x_1".repeat(900))),
                arguments(
                        "at most 1000 rows",
                        table("  1\n".repeat(30_000), "step s [] = standard(\"t\", \"d\", x)" + WORDS)),
                arguments(
                        "a cell may have",
                        table("  " + "1".repeat(150_000) + "x", "step s [] = standard(\"t\", \"d\", x)" + WORDS)),
                arguments(
                        "takes too long to work out",
                        table("  1\n".repeat(1000), "solve s [] in 0 .. 1 : standard(\"t\", \"d\", s) == x" + WORDS)),
                arguments("too long to mark", problem(roots(20) + sizes, times(60, i -> "part d" + i + "\n"))),
                arguments("at most 300 lines", problem(roots(1), "part s0\n" + "keep x > 0\n".repeat(10_000))),
                arguments("in the time allowed", problem(roots(100), "part s0\nkeep x < 0")),
                arguments("in 2000 draws. Most often: Not kept: x < 0", problem(roots(1), "part s0\nkeep x < 0")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hostileFiles")
    void refuses(String cause, Map<String, String> files) {
        Catalogue catalogue = new Catalogue(Sources.of(files));
        SourceException refusal = assertThrows(SourceException.class, () -> {
            catalogue.method("m").orElseThrow().verify();
            catalogue.problem("p").ifPresent(problem -> problem.draw(1));
        });
        assertThat(refusal.reason()).contains(cause);
    }

    @Test
    void anInnerBudgetCannotOutlastTheOuterOne() {
        assertThat(Budget.within(10, () -> Budget.within(100, () -> spending(50), () -> "inner"), () -> "outer"))
                .isEqualTo("outer");
        assertThat(Budget.within(100, () -> Budget.within(10, () -> spending(50), () -> "inner"), () -> "outer"))
                .isEqualTo("inner");
        assertThat(spending(Long.MAX_VALUE)).isEqualTo("done");
    }

    private static String spending(long operations) {
        Budget.spend(operations);
        return "done";
    }
}
