package org.gusset.calc.tex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class TexTest {
    @Test
    void buildsFractionsRootsAndScripts() {
        assertEquals(
                "<math display=\"block\"><mfrac><mn>1</mn><mn>2</mn></mfrac></math>", Tex.toMathMl("\\frac12", true));
        assertEquals("<math><mroot><mi>x</mi><mn>3</mn></mroot></math>", Tex.toMathMl("\\sqrt[3]{x}", false));
        assertEquals("<msubsup><mi>σ</mi><mi>t</mi><mn>2.5</mn></msubsup>", Tex.fragment("\\sigma^{2.5}_t"));
        assertEquals("<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover>", Tex.fragment("\\sum_i^n"));
        assertEquals("<mn>1,20,000</mn>", Tex.fragment("1{,}20{,}000"));
    }

    @Test
    void setsWordsUprightAndVariablesInItalic() {
        assertEquals("<msub><mi>d</mi><mi>req</mi></msub>", Tex.fragment("d_{req}"));
        assertEquals("<msub><mi>τ</mi><mrow><mi>x</mi><mi>y</mi></mrow></msub>", Tex.fragment("\\tau_{xy}"));
        assertEquals("<mrow><mi>b</mi><mi>h</mi></mrow>", Tex.fragment("bh"));
        assertEquals("<mi mathvariant=\"normal\">N</mi>", Tex.fragment("\\mathrm{N}"));
        assertEquals("<mi mathvariant=\"normal\">Δ</mi>", Tex.fragment("\\Delta"));
        assertEquals("<mi mathvariant=\"normal\">𝐊</mi>", Tex.fragment("\\mathbf K"));
    }

    @Test
    void spacesFunctionsAndSignsAsTexDoes() {
        assertEquals(
                "<mrow><mi>sin</mi><mspace width=\"0.167em\"></mspace><mi>α</mi></mrow>", Tex.fragment("\\sin\\alpha"));
        assertFalse(Tex.fragment("\\sin(x)").contains("mspace"));
        assertTrue(Tex.fragment("x = -5").contains("<mo form=\"prefix\">−</mo>"));
        assertTrue(Tex.fragment("(x) - 5").contains("<mo>−</mo>"));
    }

    @Test
    void givesPlainText() {
        assertEquals("τ = P/(2A)", Tex.toText("\\tau=\\frac{P}{2A}"));
        assertEquals("d_req ≥ (16T)^(1/3)", Tex.toText("d_{req} \\ge \\sqrt[3]{16T}"));
        assertEquals("20° at 5% slip", Tex.toText("20^\\circ \\text{ at 5\\% slip}"));
        assertEquals("[a, b; c, d]", Tex.toText("\\begin{bmatrix}a&b\\\\c&d\\\\ \\end{bmatrix}"));
    }

    @Test
    void escapesText() {
        assertEquals("<mtext>&lt;b&gt;&amp;&quot;</mtext>", Tex.fragment("\\text{<b>&\"}"));
        assertEquals("<mi>&lt;i&gt;</mi>", Tex.fragment("\\operatorname{<i>}"));
    }

    @Test
    void namesEachFault() {
        Map.of(
                        "\\href{x}{y}",
                        "unknown command \\href",
                        "\\frac{a}",
                        "\\frac is missing",
                        "{a",
                        "never closed",
                        "a}",
                        "has no {",
                        "x^2^3",
                        "two ^",
                        "\\left( x",
                        "no \\right",
                        "\\begin{cases} x \\end{matrix}",
                        "no \\end{cases}",
                        "\\begin{tikz}",
                        "no environment 'tikz'",
                        "{".repeat(3000),
                        "nested more than",
                        "x".repeat(Tex.MAX_LENGTH + 1),
                        "at most")
                .forEach((tex, words) -> {
                    TexException fault = assertThrows(TexException.class, () -> Tex.fragment(tex));
                    assertTrue(String.valueOf(fault.getMessage()).contains(words), fault.getMessage());
                });
    }

    @Test
    void typesetsTheManualsExamples() throws IOException {
        List<String> examples = Files.readAllLines(Path.of("docs/prose.md")).stream()
                .filter(line -> line.startsWith("|"))
                .flatMap(line -> Pattern.compile("`([^`]+)`").matcher(line).results())
                .map(found -> found.group(1))
                .toList();
        assertTrue(examples.size() > 25);
        examples.forEach(tex -> assertFalse(Tex.fragment(tex).contains("\\"), tex));
    }

    @Test
    void randomInputGivesAFaultOrWellFormedMathMl() throws Exception {
        String[] pieces =
                ("x ab 1 2.5 { } { } ^ _ ' & \\\\ \\ < \" ] [ ( - , é 𝐊 \\frac \\sqrt \\left( \\right. \\text{"
                                + " \\mathbf \\bar \\sum \\sin \\circ \\big \\displaystyle \\begin{cases} \\end{cases} \\,")
                        .split(" ", -1);
        Map<String, Integer> arity = Map.of("mfrac", 2, "mroot", 2, "msub", 2, "msup", 2, "msubsup", 3, "mover", 2);
        DocumentBuilder xml = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        Random random = new Random(3);
        int faults = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder tex = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.length).forEach(piece -> tex.append(pieces[piece]));
            try {
                String mathMl = Tex.toMathMl(tex.toString(), false);
                NodeList all =
                        xml.parse(new InputSource(new StringReader(mathMl))).getElementsByTagName("*");
                for (int n = 0; n < all.getLength(); n++) {
                    int children = all.item(n).getChildNodes().getLength();
                    assertEquals(arity.getOrDefault(all.item(n).getNodeName(), children), children, mathMl);
                }
            } catch (TexException expected) {
                faults++;
            }
        }
        assertTrue(faults > 2000 && faults < 18_000, faults + " faults");
    }
}
