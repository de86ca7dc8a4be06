package org.gusset.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program in docs/library.md outside this checkout, with only the jar and what its pom declares. */
class CalcJarIT {
    private static final Pattern DEPENDENCY =
            Pattern.compile("<dependency>.*?<artifactId>(.+?)</artifactId>\\s*<version>(.+?)<", Pattern.DOTALL);

    @Test
    void aProgramOutsideSolvesAndMarks(@TempDir Path folder) throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("docs/library.md"));
        Path jar = Files.copy(Path.of(first("`(target/[^`]+\\.jar)`", manual)), folder.resolve("calc.jar"));
        List<String> classPath = new ArrayList<>(List.of("calc.jar"));
        for (String name : declaredJars(jar)) {
            Files.copy(onTestClassPath(name), folder.resolve(name));
            classPath.add(name);
        }
        Files.writeString(folder.resolve("Example.java"), first("```java\n(.*?)```", manual));

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process program = new ProcessBuilder(java, "-cp", String.join(File.pathSeparator, classPath), "Example.java")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();

        assertThat(new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(first("```text\n(.*?)```", manual));
        assertThat(program.waitFor()).isZero();
    }

    private static List<String> declaredJars(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            assertThat(zip.getPath("org/gusset/accounts")).doesNotExist();
            String pom = Files.readString(zip.getPath("META-INF/maven/org.gusset/gusset-calc/pom.xml"));
            return DEPENDENCY
                    .matcher(pom)
                    .results()
                    .map(found -> found.group(1) + "-" + found.group(2) + ".jar")
                    .toList();
        }
    }

    private static Path onTestClassPath(String name) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> path.endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private static String first(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
