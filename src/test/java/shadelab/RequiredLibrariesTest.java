package shadelab;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The five libraries that the project must be built on. A line in the POM does not show their use.
 */
class RequiredLibrariesTest {
  @Test
  void theProductUsesItsLibraries() {
    JavaClasses product = LayersTest.importing(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS);
    List.of("javafx", "org.joml", "org.controlsfx")
        .forEach(library -> assertUses(product, library));
  }

  @Test
  void theTestsUseTheirs() {
    JavaClasses tests = LayersTest.importing(ImportOption.Predefined.ONLY_INCLUDE_TESTS);
    List.of("org.junit.jupiter", "org.testfx").forEach(library -> assertUses(tests, library));
  }

  private static void assertUses(JavaClasses code, String library) {
    assertThat(
            code.stream()
                .filter(type -> !type.isEquivalentTo(RequiredLibrariesTest.class))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .anyMatch(
                    dependency -> dependency.getTargetClass().getName().startsWith(library + ".")))
        .as(library)
        .isTrue();
  }
}
