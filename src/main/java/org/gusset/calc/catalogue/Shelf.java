package org.gusset.calc.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gusset.calc.text.Place;

/** The files of one kind, each read when it is first wanted. */
final class Shelf<T> {
    private final Sources sources;
    private final BiFunction<String, String, T> reader;
    private final Function<T, String> idOf;
    private final Map<String, String> paths = new TreeMap<>();
    private final Map<String, T> read = new ConcurrentHashMap<>();

    Shelf(Sources sources, String extension, BiFunction<String, String, T> reader, Function<T, String> idOf) {
        this.sources = sources;
        this.reader = reader;
        this.idOf = idOf;
        for (String path : sources.files().keySet()) {
            if (path.endsWith(extension)) {
                String earlier =
                        paths.put(path.substring(path.lastIndexOf('/') + 1, path.length() - extension.length()), path);
                if (earlier != null) {
                    throw new Place(path, 1).fault("its id is already that of " + earlier);
                }
            }
        }
    }

    List<String> ids() {
        return List.copyOf(paths.keySet());
    }

    String path(String id) {
        return Objects.requireNonNull(paths.get(id), id);
    }

    Optional<T> find(String id) {
        return paths.containsKey(id) ? Optional.of(read.computeIfAbsent(id, this::load)) : Optional.empty();
    }

    List<T> all() {
        return ids().stream().flatMap(id -> find(id).stream()).toList();
    }

    private T load(String id) {
        T item = reader.apply(path(id), sources.text(path(id)).orElseThrow());
        if (!idOf.apply(item).equals(id)) {
            throw new Place(path(id), 1)
                    .fault("the file is named '" + id + "', but its id is '" + idOf.apply(item) + "'");
        }
        return item;
    }
}
