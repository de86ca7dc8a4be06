package org.gusset.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs Jazzer on each target in turn. Only the {@code fuzz} profile puts Jazzer on the class path. */
public final class Fuzzer {
    private static final String TARGET = "gusset.fuzz.target";

    private Fuzzer() {}

    /** Jazzer calls this. */
    public static void fuzzerTestOneInput(byte[] input) {
        Target.named(System.getProperty(TARGET)).check(input);
    }

    /** @param arguments the seconds for each target, and "all" or the targets' names joined by commas */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Target> targets = arguments[1].equals("all")
                ? List.of(Target.values())
                : List.of(arguments[1].split(",")).stream().map(Target::named).toList();
        boolean clean = true;
        for (Target target : targets) {
            clean &= fuzz(target, Integer.parseInt(arguments[0]));
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean fuzz(Target target, int seconds) throws IOException, InterruptedException {
        Path corpus = Files.createDirectories(Path.of("target/fuzz", target.folderName()));
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        System.out.println("Fuzzing " + target.folderName() + " from " + seeds.size() + " seeds");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-D" + TARGET + "=" + target,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzzer.class.getName(),
                        "--instrumentation_includes=org.gusset.**",
                        "--custom_hook_includes=org.gusset.**",
                        "--reproducer_path=target/fuzz",
                        "--keep_going=10",
                        "-artifact_prefix=" + Files.createDirectories(target.findings()) + "/",
                        "-max_total_time=" + seconds,
                        "-max_len=" + target.longestInput(),
                        "-timeout=60",
                        corpus.toString())
                .inheritIO()
                .start();
        return jazzer.waitFor() == 0;
    }
}
