package shadelab;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The five libraries that the project must be built on. A line in the POM does not show their use.
 */
class RequiredLibrariesTest {
  private static final JavaClasses TESTS =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.ONLY_INCLUDE_TESTS)
          .importPackages("shadelab");

  @ParameterizedTest
  @ValueSource(strings = {"javafx", "org.joml", "org.controlsfx"})
  void theProductUses(String library) {
    assertUses(LayersTest.PRODUCT, library);
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.junit.jupiter", "org.testfx"})
  void theTestsUse(String library) {
    assertUses(TESTS, library);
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
