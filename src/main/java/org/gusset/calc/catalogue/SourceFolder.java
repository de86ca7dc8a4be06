package org.gusset.calc.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a catalogue from a folder, or from the jar that holds this class. */
public final class SourceFolder {
    private static final String ROOT = "catalogue";

    private SourceFolder() {}

    public static Sources read(Path folder) {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(path).toString().replace('\\', '/'), Files.readString(path));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the catalogue in " + folder, e);
        }
        return Sources.of(files);
    }

    static Sources builtIn() {
        URL topics = SourceFolder.class.getClassLoader().getResource(ROOT + "/" + Topic.FILE);
        if (topics == null) {
            throw new IllegalStateException("The built-in catalogue is not on the class path");
        }
        try {
            if (!topics.getProtocol().equals("jar")) {
                return read(Path.of(topics.toURI().resolve(".")));
            }
            URL jar = ((JarURLConnection) new URL(topics.toString()).openConnection()).getJarFileURL();
            try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar.toURI()))) {
                return read(zip.getPath(ROOT));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot read the built-in catalogue at " + topics, e);
        }
    }
}
