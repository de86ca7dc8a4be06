package org.gusset.calc.working;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * A pocket calculator set to degrees, which shares no code with the working. It reads MathML as the eye does: rows
 * group nothing, so only the brackets, bars and raised figures that show decide the order of operations.
 */
final class Calculator {
    private static final String UNKNOWN = "x";
    private static final Set<String> FUNCTIONS = Set.of("sin", "cos", "tan", "ln", "log", "min", "max", "round");
    private static final DocumentBuilder XML = parser();

    private final Deque<String> keys = new ArrayDeque<>();
    private final String unknownText;
    private final double unknown;

    private Calculator(String mathMl, String unknownText, double unknown) {
        this.unknownText = unknownText;
        this.unknown = unknown;
        press(parse(mathMl));
        take("=");
    }

    static double evaluate(String mathMl) {
        return evaluate(mathMl, "<math>none</math>", Double.NaN);
    }

    static double evaluate(String mathMl, String unknownMathMl, double unknown) {
        Calculator calculator = new Calculator(mathMl, parse(unknownMathMl).getTextContent(), unknown);
        double value = calculator.sum();
        if (!calculator.keys.isEmpty()) {
            throw new AssertionError("Cannot key in " + calculator.keys + " of " + mathMl);
        }
        return value;
    }

    /** The line as plain text, with fractions as {a/b}, roots as √{a} and powers as a^b. */
    static String outline(String mathMl) {
        return outline(parse(mathMl), "");
    }

    /** As somebody would type it, with no leading equals sign. */
    static String text(String mathMl) {
        return outline(parse(mathMl), " ").replaceFirst("^=", "");
    }

    private static String outline(Node node, String space) {
        List<String> parts = new ArrayList<>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            parts.add(outline(child, space));
        }
        return switch (node.getNodeName()) {
            case "#text" -> node.getTextContent().replaceAll("[\u2061\u2062\u00a0]", "");
            case "mspace" -> space;
            case "mfrac" -> "{" + String.join("/", parts) + "}";
            case "msqrt" -> "√{" + parts.get(0) + "}";
            case "msup" -> String.join("^", parts);
            default -> String.join("", parts);
        };
    }

    private void press(Node node) {
        Node first = node.getFirstChild();
        Node last = node.getLastChild();
        String tag = node.getNodeName();
        if (node.getTextContent().equals(unknownText) && !tag.equals("mo")) {
            keys.add(UNKNOWN);
            return;
        }
        switch (tag) {
            case "mn", "mi" -> keys.add(node.getTextContent());
            case "mo" -> operator(node);
            case "mfrac" -> type("(", "(", first, ")", "/", "(", last, ")", ")");
            case "msqrt" -> type("(", "(", first, ")", "^", "0.5", ")");
            case "mroot" -> type("(", "(", first, ")", "√", "(", last, ")", ")");
            case "msup" -> type(first, "^", "(", last, ")");
            case "msub" -> type(node.getTextContent().equals("log10") ? "log" : node.getTextContent());
            case "msubsup" ->
                type(
                        (first.getTextContent() + first.getNextSibling().getTextContent()).equals(unknownText)
                                ? UNKNOWN
                                : "?",
                        "^",
                        "(",
                        last,
                        ")");
            default -> {
                for (Node child = first; child != null; child = child.getNextSibling()) {
                    press(child);
                }
            }
        }
    }

    private void operator(Node node) {
        String sign = node.getTextContent();
        Node form = node.getAttributes().getNamedItem("form");
        boolean closing = form != null && form.getNodeValue().equals("postfix");
        if (closing || !sign.equals("\u2061")) {
            keys.add(closing ? ")" : sign.replace('[', '(').replace('\u2062', '×'));
        }
    }

    private void type(Object... strokes) {
        for (Object stroke : strokes) {
            if (stroke instanceof Node node) {
                press(node);
            } else {
                keys.add(stroke.toString());
            }
        }
    }

    private boolean take(String key) {
        return key.equals(keys.peek()) && keys.poll() != null;
    }

    private double sum() {
        double value = take("−") ? -product() : product();
        while ("+".equals(keys.peek()) || "−".equals(keys.peek())) {
            value += keys.pop().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = power();
        while ("×".equals(keys.peek()) || "/".equals(keys.peek())) {
            value = keys.pop().equals("×") ? value * power() : value / power();
        }
        return value;
    }

    private double power() {
        double base = atom();
        if (take("√")) {
            return Math.signum(base) * Math.pow(Math.abs(base), 1 / atom());
        }
        double value = take("^") ? Math.pow(base, atom()) : base;
        take("°");
        return value;
    }

    private double atom() {
        String key = keys.pop();
        if (FUNCTIONS.contains(key)) {
            return function(key);
        }
        return switch (key) {
            case "(" -> closed(sum());
            case "|" -> Math.abs(closed(sum()));
            case "⌈" -> Math.ceil(closed(sum()) - 1e-9);
            case "⌊" -> Math.floor(closed(sum()) + 1e-9);
            case "π" -> Math.PI;
            case "e" -> Math.E;
            case UNKNOWN -> unknown;
            default -> Double.parseDouble(key);
        };
    }

    private double closed(double value) {
        if (!take(")")) {
            throw new AssertionError("A bracket is not closed before " + keys);
        }
        return value;
    }

    private double function(String name) {
        if (name.equals("min") || name.equals("max")) {
            take("(");
            double value = sum();
            while (take(",")) {
                value = name.equals("min") ? Math.min(value, sum()) : Math.max(value, sum());
            }
            return closed(value);
        }
        double raised = take("^") ? atom() : 1;
        double x = atom();
        take("°");
        if (raised == -1) {
            return Math.toDegrees(name.equals("sin") ? Math.asin(x) : name.equals("cos") ? Math.acos(x) : Math.atan(x));
        }
        double value = switch (name) {
            case "sin" -> Math.sin(Math.toRadians(x));
            case "cos" -> Math.cos(Math.toRadians(x));
            case "tan" -> Math.tan(Math.toRadians(x));
            case "ln" -> Math.log(x);
            case "log" -> Math.log10(x);
            default -> Math.floor(x + 0.5 + 1e-9);
        };
        return Math.pow(value, raised);
    }

    private static synchronized Node parse(String mathMl) {
        try {
            return XML.parse(new InputSource(new StringReader(mathMl))).getDocumentElement();
        } catch (SAXException | IOException e) {
            throw new AssertionError("Not well formed: " + mathMl, e);
        }
    }

    private static DocumentBuilder parser() {
        try {
            return DocumentBuilderFactory.newInstance().newDocumentBuilder();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
