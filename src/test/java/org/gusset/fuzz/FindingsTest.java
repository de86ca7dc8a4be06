package org.gusset.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays every input with which fuzzing has broken a parser. */
class FindingsTest {
    static List<Path> findings() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void aFindingStaysMended(Path file) throws IOException {
        Target.named(file.getParent().getFileName().toString()).check(Files.readAllBytes(file));
    }

    @ParameterizedTest
    @EnumSource
    void fuzzingStartsFromInputsThatPass(Target target) throws IOException {
        List<byte[]> seeds = target.seeds();

        assertThat(seeds).hasSizeGreaterThan(5);
        seeds.stream().limit(10).forEach(target::check);
    }
}
