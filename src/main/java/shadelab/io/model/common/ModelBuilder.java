package shadelab.io.model.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.geometry.Mesh;
import shadelab.geometry.MeshBuilder;
import shadelab.io.file.Disk;
import shadelab.render.texture.AlphaTest;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Named;

/** Collects the mesh, materials, images and warnings while one model file is read. */
public final class ModelBuilder {
  /**
   * The alpha cutoff for a material that uses alpha blending. Shadelab does not blend, so it uses
   * an alpha test instead.
   */
  public static final double HALF_OPAQUE = 0.5;

  public final Path file;
  public final MeshBuilder mesh = new MeshBuilder();
  public final ModelWarnings warnings;
  public final ModelImages images;
  private final Path opened;
  private final List<String> blended = new ArrayList<>();
  private Named<Material> materials = Named.none();

  /**
   * Starts a model. {@code opened} is the file that the user opened, which is either {@code file}
   * or the zip that contained it.
   */
  public ModelBuilder(Path file, Path opened) {
    this.file = file;
    this.opened = opened;
    warnings = new ModelWarnings(file);
    images = new ModelImages(warnings, opened, !opened.equals(file));
  }

  /**
   * Adds a material, and returns the number of the mesh part that uses it. {@code blends} is true
   * if the model file defines the material as transparent.
   */
  public int addMaterial(String name, Material material, boolean blends) {
    Limits.require(materials.size() + 1L, Limits.MATERIALS, "materials");
    String uniqueName = materials.unusedName(name);
    materials = materials.with(uniqueName, material);
    if (blends) {
      blended.add(uniqueName);
    }
    return materials.size() - 1;
  }

  public Model finish(Model.Format format) {
    if (mesh.triangleCount() == 0) {
      throw new InputException(
          mesh.vertexCount() > 0
              ? "the model has vertices but no faces; export it as a mesh, not as points or lines"
              : "the file has no faces; check that it really is a ."
                  + Disk.extension(file)
                  + " model");
    }
    Mesh built = mesh.build();
    resolveTransparency(built.vertices().alphas().length > 0);
    List<String> unlit =
        materials.names().stream().filter(name -> materials.get(name).unlit()).toList();
    if (!unlit.isEmpty()) {
      warnings.add(
          "the lights have no effect on "
              + listed(unlit)
              + "; to light the material, switch off its Unlit setting");
    }
    return new Model(opened, format, built, materials, warnings.list());
  }

  /**
   * Warns about transparent materials. If every material is mostly transparent, the alpha test is
   * turned off, because the whole model would otherwise be invisible.
   */
  private void resolveTransparency(boolean hasAlphas) {
    Function<String, Optional<AlphaTest>> test =
        name -> AlphaTest.of(materials.get(name), hasAlphas);
    List<String> invisible =
        blended.stream()
            .filter(name -> test.apply(name).filter(AlphaTest::cutsEverything).isPresent())
            .toList();
    List<String> partlyVisible =
        blended.stream()
            .filter(
                name ->
                    !invisible.contains(name)
                        && (test.apply(name).isPresent()
                            || materials.get(name).alpha().opacity() < 1))
            .toList();
    List<String> messages = new ArrayList<>();
    if (!invisible.isEmpty() && invisible.size() == materials.size()) {
      materials =
          new Named<>(
              materials.names(),
              materials.values().stream()
                  .map(
                      glass ->
                          glass.withSurface(
                              glass.sides(), glass.alpha().withCutoff(0), glass.mapping()))
                  .toList());
      messages.add("the whole model is mostly transparent, so it is drawn opaque instead");
    } else if (!invisible.isEmpty()) {
      messages.add(
          "the mostly transparent "
              + listed(invisible)
              + (invisible.size() > 1 ? " are" : " is")
              + " not drawn unless you set Alpha cutoff to 0");
    }
    if (!partlyVisible.isEmpty()) {
      messages.add(
          listed(partlyVisible)
              + (partlyVisible.size() > 1 ? " are" : " is")
              + " drawn opaque where the opacity is at least 0.5, and cut out elsewhere");
    }
    if (!messages.isEmpty()) {
      warnings.add(
          "Shadelab cannot draw partly transparent surfaces: " + String.join("; ", messages));
    }
  }

  private static String listed(List<String> names) {
    return Words.joinWithAnd(names.stream().map(Words::quote).toList(), 3);
  }
}
