package org.gusset.bench.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** Where a run keeps its data and logs: on the project's own disk, since a temporary folder may be in memory. */
public final class Workspace {
    private Workspace() {}

    /** Empties what the last run left. */
    public static Path fresh(String name) throws IOException {
        Path folder = Path.of("target/bench", name);
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
        return Files.createDirectories(folder).toRealPath();
    }

    /** Fails before any slow set-up if a program that the run needs is missing. */
    public static void require(String program, String debianPackage) throws InterruptedException {
        try {
            new ProcessBuilder(program, "--version")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        } catch (IOException missing) {
            System.err.println(program + " must be on PATH. Debian has it in the package " + debianPackage + ".");
            System.exit(2);
        }
    }
}
