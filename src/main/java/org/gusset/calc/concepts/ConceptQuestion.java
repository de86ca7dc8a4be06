package org.gusset.calc.concepts;

import java.util.List;

/** A question that is answered by choosing, not by calculating. All its texts but the title are Markdown. */
public sealed interface ConceptQuestion {
    Stem stem();

    Kind kind();

    default String id() {
        return stem().id();
    }

    /** A whole file that holds just this question, which {@link ConceptReader#readOne} takes back. */
    default String text() {
        return ConceptWriter.write(this);
    }

    /** Changes when the question does, but not when its file is only laid out differently. */
    default String version() {
        return Digests.of(text()).substring(0, 16);
    }

    /** The same seed always gives the same presentation, so a stored seed and response keep their meaning. */
    default Presentation present(long seed) {
        return presentAs(id(), seed);
    }

    /** In the order that the same options have in the question with that id, of which this is a changed copy. */
    default Presentation presentAs(String id, long seed) {
        return new Presentation(this, id, seed);
    }

    enum Kind {
        SINGLE,
        MULTIPLE,
        ORDER,
        MATCH
    }

    /**
     * What every kind has.
     *
     * @param why the explanation, which gives the answer away
     */
    record Stem(String id, String title, String ask, String why) {}

    record Pair(String left, String right) {}

    record Single(Stem stem, String right, List<String> wrong) implements ConceptQuestion {
        public Single {
            wrong = List.copyOf(wrong);
        }

        @Override
        public Kind kind() {
            return Kind.SINGLE;
        }
    }

    record Multiple(Stem stem, List<String> right, List<String> wrong) implements ConceptQuestion {
        public Multiple {
            right = List.copyOf(right);
            wrong = List.copyOf(wrong);
        }

        @Override
        public Kind kind() {
            return Kind.MULTIPLE;
        }
    }

    /** The items are in the right order. */
    record Order(Stem stem, List<String> items) implements ConceptQuestion {
        public Order {
            items = List.copyOf(items);
        }

        @Override
        public Kind kind() {
            return Kind.ORDER;
        }
    }

    /** Several pairs may share a right-hand side. The spares are offered too, and match nothing. */
    record Match(Stem stem, List<Pair> pairs, List<String> spares) implements ConceptQuestion {
        public Match {
            pairs = List.copyOf(pairs);
            spares = List.copyOf(spares);
        }

        @Override
        public Kind kind() {
            return Kind.MATCH;
        }
    }
}
