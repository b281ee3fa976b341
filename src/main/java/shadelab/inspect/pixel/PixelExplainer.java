package shadelab.inspect.pixel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.InputException;
import shadelab.base.Srgb;
import shadelab.base.image.Picture;
import shadelab.geometry.SurfaceProperties;
import shadelab.geometry.World;
import shadelab.render.Frame;
import shadelab.render.gbuffer.Barycentrics;
import shadelab.render.gbuffer.GBuffer;
import shadelab.render.lighting.Illumination;
import shadelab.render.lighting.LightingTerms;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.render.raster.Fragment;
import shadelab.render.raster.Projection;
import shadelab.render.raster.Rasterizer;
import shadelab.render.raster.ZBuffer;
import shadelab.scene.Light;
import shadelab.scene.Material;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.scene.Shading;

/**
 * Recomputes one pixel from the frame's buffers with the plain {@link Illumination} equations, and
 * records every intermediate value.
 */
public final class PixelExplainer {
  private final Frame frame;
  private final Scene scene;
  private final GBuffer gBuffer;
  private final World world;

  private PixelExplainer(Frame frame) {
    this.frame = frame;
    scene = frame.scene();
    gBuffer = frame.gBuffer();
    world = gBuffer.world();
  }

  /**
   * Returns the full report, which includes the evidence for each shadow and the fragments that
   * failed the depth test.
   */
  public static PixelReport explain(Frame frame, Pixel pixel) {
    return new PixelExplainer(frame).report(pixel, true);
  }

  /**
   * Returns a report on the lighting only. This report is fast enough to update while the pointer
   * moves.
   */
  public static PixelReport explainLighting(Frame frame, Pixel pixel) {
    return new PixelExplainer(frame).report(pixel, false);
  }

  private PixelReport report(Pixel pixel, boolean withEvidence) {
    Picture picture = frame.picture();
    if (!pixel.isIn(picture.width(), picture.height())) {
      throw new InputException(
          "pixel "
              + pixel.x()
              + ","
              + pixel.y()
              + " is outside the picture, which runs from 0,0 to "
              + (picture.width() - 1)
              + ","
              + (picture.height() - 1));
    }
    int factor = scene.output().supersample();
    Pixel middle = pixel.middleSample(factor);
    Optional<PixelReport.Hit> reported = hit(middle.x(), middle.y(), withEvidence);
    LightingTerms terms = LightingTerms.ZERO;
    Rgb sum = Rgb.BLACK;
    for (int sample = 0; sample < factor * factor; sample++) {
      Pixel at =
          new Pixel(factor * pixel.x() + sample % factor, factor * pixel.y() + sample / factor);
      Optional<LightingTerms> sampleTerms =
          (at.equals(middle) ? reported : hit(at.x(), at.y(), false)).map(PixelReport.Hit::terms);
      terms = terms.plus(sampleTerms.orElse(LightingTerms.ZERO));
      sum =
          sum.plus(
              sampleTerms
                  .map(LightingTerms::sum)
                  .orElse(scene.background())
                  .map(channel -> Math.min(1, channel)));
    }
    double sampleWeight = 1.0 / (factor * factor);
    Rgb color =
        scene.output().srgb() ? sum.times(sampleWeight).map(Srgb::encode) : sum.times(sampleWeight);
    return new PixelReport(
        scene, pixel, picture.at(pixel.x(), pixel.y()), color, terms.times(sampleWeight), reported);
  }

  private Optional<PixelReport.Hit> hit(int x, int y, boolean withEvidence) {
    int triangle = gBuffer.zBuffer().triangle(x, y);
    if (triangle == ZBuffer.NONE) {
      return Optional.empty();
    }
    Optional<PixelTrace> trace =
        frame.shaders().flatMap(shaders -> shaders.trace(x, y)).map(PixelTrace::withTexels);
    return Optional.of(
        trace.isPresent()
            ? explainShaderPixel(triangle, x, y, trace.orElseThrow(), withEvidence)
            : explainBuiltInPixel(triangle, x, y, withEvidence));
  }

  private PixelReport.Hit explainShaderPixel(
      int triangle, int x, int y, PixelTrace trace, boolean withEvidence) {
    Material material = frame.material(triangle);
    return new PixelReport.Hit(
        frame.objectName(world.bodyIndex(triangle)),
        frame.partName(triangle),
        triangle - world.body(triangle).firstTriangle(),
        gBuffer.position(x, y),
        gBuffer.normals(y).get(x),
        meshNormal(triangle, x, y),
        gBuffer.side(triangle) < 0,
        gBuffer.distances(y)[x],
        material,
        material.color().times(frame.albedo().at(x, y)),
        new LightingTerms(trace.color(), Rgb.BLACK, Rgb.BLACK, Rgb.BLACK),
        List.of(),
        List.of(),
        withEvidence ? candidates(x, y, triangle) : List.of(),
        Optional.of(trace));
  }

  private PixelReport.Hit explainBuiltInPixel(int triangle, int x, int y, boolean withEvidence) {
    Material material = frame.materialAt(x, y);
    Rgb color = material.color().times(frame.albedo().at(x, y));
    boolean flat = scene.shading().frequency() == Shading.Frequency.FLAT;
    Vector3d position = gBuffer.position(x, y);
    Vector3d normal =
        flat ? gBuffer.faceNormal(triangle, new Vector3d()) : gBuffer.normals(y).get(x);
    Vector3d litAt = flat ? world.centroid(triangle, new Vector3d()) : position;
    List<Vertex> vertices =
        scene.shading().frequency() == Shading.Frequency.GOURAUD
            ? vertices(triangle, x, y)
            : List.of();

    List<PixelReport.LightContribution> lights = new ArrayList<>();
    for (String name : scene.enabledLights()) {
      Light light = scene.lights().get(name);
      Illumination.Incidence atPixel = incidence(litAt, normal, light, material);
      List<Illumination.Incidence> atCorners =
          vertices.stream()
              .map(vertex -> incidence(vertex.position(), vertex.normal(), light, material))
              .toList();
      double diffuse =
          vertices.isEmpty()
              ? atPixel.diffuse()
              : interpolate(vertices, k -> atCorners.get(k).diffuse());
      double specular =
          vertices.isEmpty()
              ? atPixel.specular()
              : interpolate(vertices, k -> atCorners.get(k).specular());
      double visibility = frame.mask(name).map(mask -> mask.visibility(x, y)).orElse(1f);
      lights.add(
          new PixelReport.LightContribution(
              name,
              light,
              atPixel,
              atCorners,
              diffuse,
              specular,
              visibility,
              LightingTerms.lit(material, color, light, visibility, diffuse, specular),
              withEvidence ? Optional.of(ShadowEvidence.of(frame, name, x, y)) : Optional.empty()));
    }
    LightingTerms unlit = LightingTerms.unlit(material, color, scene.ambient());
    List<PixelReport.Corner> corners =
        IntStream.range(0, vertices.size())
            .mapToObj(
                k ->
                    new PixelReport.Corner(
                        vertices.get(k).position(),
                        vertices.get(k).weight(),
                        colorAtCorner(k, lights, material, color, unlit)))
            .toList();
    return new PixelReport.Hit(
        frame.objectName(world.bodyIndex(triangle)),
        frame.partName(triangle),
        triangle - world.body(triangle).firstTriangle(),
        position,
        normal,
        meshNormal(triangle, x, y),
        gBuffer.side(triangle) < 0,
        gBuffer.distances(y)[x],
        material,
        color,
        lights.stream()
            .map(PixelReport.LightContribution::terms)
            .reduce(unlit, LightingTerms::plus),
        corners,
        lights,
        withEvidence ? candidates(x, y, triangle) : List.of(),
        Optional.empty());
  }

  /** Returns the colour that Gouraud shading computes at one corner of the triangle. */
  private static Rgb colorAtCorner(
      int corner,
      List<PixelReport.LightContribution> lights,
      Material material,
      Rgb color,
      LightingTerms unlit) {
    LightingTerms sum = unlit;
    for (PixelReport.LightContribution light : lights) {
      Illumination.Incidence incidence = light.atCorners().get(corner);
      sum =
          sum.plus(
              LightingTerms.lit(
                  material,
                  color,
                  light.light(),
                  light.visibility(),
                  incidence.diffuse(),
                  incidence.specular()));
    }
    return sum.sum();
  }

  private Illumination.Incidence incidence(
      Vector3dc point, Vector3dc normal, Light light, Material material) {
    return Illumination.incidence(
        point, normal, gBuffer.view().eye(), light, material.shininess(), scene.shading());
  }

  private Vector3d meshNormal(int triangle, int x, int y) {
    Barycentrics barycentrics = gBuffer.barycentrics();
    barycentrics.select(triangle, y);
    barycentrics.at(x);
    return barycentrics.interpolate(world.normals(), new Vector3d()).mul(gBuffer.side(triangle));
  }

  private record Vertex(Vector3dc position, Vector3dc normal, double weight) {}

  private List<Vertex> vertices(int triangle, int x, int y) {
    Barycentrics barycentrics = gBuffer.barycentrics();
    barycentrics.select(triangle, y);
    barycentrics.at(x);
    double[] weights = {barycentrics.weightA, barycentrics.weightB, barycentrics.weightC};
    return IntStream.range(0, 3)
        .mapToObj(
            k ->
                new Vertex(
                    world.corner(triangle, k),
                    world.cornerNormal(triangle, k, gBuffer.view().eye()),
                    weights[k]))
        .toList();
  }

  private static double interpolate(List<Vertex> vertices, IntToDoubleFunction value) {
    return IntStream.range(0, 3)
        .mapToDouble(k -> vertices.get(k).weight() * value.applyAsDouble(k))
        .sum();
  }

  private List<PixelReport.DepthCandidate> candidates(int x, int y, int winner) {
    Projection view = gBuffer.view();
    Barycentrics barycentrics = new Barycentrics(world, view, false);
    return Fragment.at(x, y, sink -> Rasterizer.draw(world, world.triangleCount(), view, sink))
        .stream()
        .sorted(Comparator.comparingDouble(fragment -> -fragment.reversedZ()))
        .map(
            fragment -> {
              World.Body body = world.body(fragment.triangle());
              barycentrics.select(fragment.triangle(), y);
              barycentrics.at(x);
              boolean front = fragment.front() == (body.outward() > 0);
              return new PixelReport.DepthCandidate(
                  frame.objectName(world.bodyIndex(fragment.triangle())),
                  fragment.triangle() - body.firstTriangle(),
                  view.distance(fragment.reversedZ()),
                  front,
                  fragment.triangle() == winner,
                  world.surface(fragment.triangle()).cull()
                      == (front ? SurfaceProperties.Cull.FRONT : SurfaceProperties.Cull.BACK),
                  world.isCut(fragment.triangle(), barycentrics.weightB, barycentrics.weightC));
            })
        .toList();
  }
}
