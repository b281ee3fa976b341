package shadelab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import shadelab.support.Internal;

class LayersTest {
  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "support",
          "geometry",
          "scene",
          "raster",
          "lighting",
          "shadow",
          "render",
          "analysis",
          "panel",
          "view",
          "format",
          "lesson",
          "ui",
          "cli");

  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("shadelab");

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      String[] later =
          LAYERS.subList(i + 1, LAYERS.size()).stream()
              .map(layer -> "shadelab." + layer + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("shadelab." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void everyPackageIsALayerAndIsMarkedInternal() {
    assertThat(PRODUCT)
        .allSatisfy(
            type -> {
              assertThat(type.getPackageName().split("\\.")[1]).isIn(LAYERS);
              assertThat(type.getPackage().isAnnotatedWith(Internal.class))
                  .as(type.getPackageName())
                  .isTrue();
              assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                  .as(type.getPackageName())
                  .isTrue();
            });
  }

  @Test
  void onlyTheWindowTouchesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("shadelab.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
  }

  @Test
  void viewModelsTouchNoControls() {
    noClasses()
        .that()
        .resideInAPackage("shadelab.ui.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene..", "javafx.stage..")
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void nothingOpensANetworkConnection() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(.*Socket.*|.*Connection|http\\..*|InetAddress)")
        .orShould()
        .callMethod(URL.class, "openStream")
        .check(PRODUCT);
  }
}
