package org.gusset.calc.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gusset.calc.tex.Node.Role;
import org.jspecify.annotations.Nullable;

/** Builds the MathML that arranges other elements: fractions, roots, scripts, brackets and tables. */
final class Shapes {
    /** How an environment is bracketed, and the class by which maths.css aligns its columns. */
    record Layout(String open, String close, String style) {}

    private static final Layout ALIGNED = new Layout("", "", "aligned");
    static final Layout GATHERED = new Layout("", "", "gathered");
    private static final Map<String, Layout> LAYOUTS = Map.ofEntries(
            Map.entry("matrix", new Layout("", "", "matrix")),
            Map.entry("pmatrix", new Layout("(", ")", "matrix")),
            Map.entry("bmatrix", new Layout("[", "]", "matrix")),
            Map.entry("Bmatrix", new Layout("{", "}", "matrix")),
            Map.entry("vmatrix", new Layout("|", "|", "matrix")),
            Map.entry("cases", new Layout("{", "", "cases")),
            Map.entry("aligned", ALIGNED),
            Map.entry("align", ALIGNED),
            Map.entry("align*", ALIGNED),
            Map.entry("split", ALIGNED),
            Map.entry("gathered", GATHERED));

    private Shapes() {}

    static Layout layout(String environment) {
        Layout layout = LAYOUTS.get(environment);
        if (layout == null) {
            throw new TexException("there is no environment '" + environment + "'; use one of: "
                    + LAYOUTS.keySet().stream().sorted().collect(Collectors.joining(", ")));
        }
        return layout;
    }

    static Node fraction(String attributes, Node top, Node bottom) {
        return Node.element("mfrac", attributes, top.operand() + "/" + bottom.operand(), List.of(top, bottom));
    }

    static Node root(@Nullable Node index, Node under) {
        return index == null
                ? Node.element("msqrt", "", "√" + under.operand(), List.of(under))
                : Node.element("mroot", "", under.operand() + "^(1/" + index.operand() + ")", List.of(under, index));
    }

    /** @param combining the same accent for plain text */
    static Node accent(Node base, String mark, char combining) {
        Node accent = Node.token("mo", "stretchy=\"false\"", mark, Role.ORDINARY);
        return Node.element("mover", "accent=\"true\"", base.text() + combining, List.of(base, accent));
    }

    static Node scripted(Node base, @Nullable Node below, @Nullable Node above) {
        if (below == null && above == null) {
            return base;
        }
        List<Node> children = new ArrayList<>(List.of(base));
        boolean limits = base.role() == Role.LIMITS;
        String tag = "m";
        String text = base.text();
        if (below != null) {
            children.add(below);
            tag += limits ? "under" : "sub";
            text += "_" + (below.text().matches("[\\p{L}\\d]+") ? below.text() : below.operand());
        }
        if (above != null) {
            children.add(above);
            tag += limits ? "over" : "sup";
            text += above.text().matches("′+") ? above.text() : "^" + above.operand();
        }
        return Node.element(tag, "", text, children).as(base.role() == Role.SIGN ? Role.OPERATOR : base.role());
    }

    static Node fenced(String open, Node inside, String close) {
        List<Node> children = new ArrayList<>();
        if (!open.isEmpty()) {
            children.add(Node.token("mo", "stretchy=\"true\" form=\"prefix\"", open, Role.OPENING));
        }
        children.add(inside);
        if (!close.isEmpty()) {
            children.add(Node.token("mo", "stretchy=\"true\" form=\"postfix\"", close, Role.ORDINARY));
        }
        return Node.element("mrow", "", open + inside.text() + close, children);
    }

    /** A bracket of a fixed height, as after {@code \big}. */
    static Node sized(String bracket, String height) {
        String size = "stretchy=\"true\" symmetric=\"true\" minsize=\"" + height + "\" maxsize=\"" + height + "\"";
        return Node.token("mo", size, bracket, "([{".contains(bracket) ? Role.OPENING : Role.ORDINARY);
    }

    static Node table(Layout layout, List<List<Node>> rows) {
        boolean lines = layout.equals(ALIGNED) || layout.equals(GATHERED);
        List<Node> built = new ArrayList<>();
        for (List<Node> row : rows) {
            List<Node> cells = row.stream()
                    .map(cell -> Node.element("mtd", "", cell.text(), List.of(cell)))
                    .toList();
            built.add(Node.element("mtr", "", joined(cells, lines ? "" : ", "), cells));
        }
        String attributes = "class=\"tex-" + layout.style + "\"" + (lines ? " displaystyle=\"true\"" : "");
        Node table = Node.element("mtable", attributes, joined(built, "; "), built);
        return layout.open.isEmpty() ? table : fenced(layout.open, table, layout.close);
    }

    private static String joined(List<Node> nodes, String separator) {
        return nodes.stream().map(Node::text).collect(Collectors.joining(separator));
    }
}
