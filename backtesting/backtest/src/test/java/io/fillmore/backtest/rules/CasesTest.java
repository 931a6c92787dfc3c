package io.fillmore.backtest.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fillmore.backtest.Told;
import io.fillmore.feeds.scenario.Scenario;
import io.fillmore.feeds.scenario.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases in {@code src/test/cases}, or with {@code -Dcases=TEXT} those whose path holds that text. Each runs
 * again with a restart at every step, unless {@code -DnoRestarts=true}.
 */
class CasesTest {
    private static final Path FOLDER = Path.of("src/test/cases");
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.map(FOLDER::relativize)
                    .filter(file -> file.toString().endsWith(".yaml")
                            && file.toString().contains(System.getProperty("cases", "")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void holds(Path name) throws IOException {
        JsonNode given = YAML.readTree(FOLDER.resolve(name).toFile());
        Scenario scenario = ScenarioFile.read("case", FOLDER, given.required("scenario"));
        Told told = Told.of(scenario, List.of());

        assertThat(new Expectation(given.required("expect")).faults(told))
                .as("%s: %s%n%s", name, given.required("about").asText(), String.join("\n", told.lines()))
                .isEmpty();
        if (!Boolean.getBoolean("noRestarts")) {
            assertThat(Told.restarting(scenario))
                    .as("%s, restarting at every step", name)
                    .isEqualTo(told);
        }
    }
}
