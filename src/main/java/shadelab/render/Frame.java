package shadelab.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.base.image.Picture;
import shadelab.geometry.Bvh;
import shadelab.geometry.World;
import shadelab.render.antialias.EdgeSmoother;
import shadelab.render.gbuffer.GBuffer;
import shadelab.render.programmable.VertexProgram;
import shadelab.render.raster.ZBuffer;
import shadelab.render.shadow.ShadowMask;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.render.texture.Albedo;
import shadelab.scene.Material;
import shadelab.scene.Scene;
import shadelab.scene.Shader;
import shadelab.scene.Shadows;

/**
 * A rendered picture, together with the intermediate buffers that produced the picture. With
 * supersampling, the buffers are larger than the picture.
 */
public final class Frame {
  private final Request request;
  private final FrameGraph graph;
  private final PassCache cache;

  Frame(Request request, FrameGraph graph, PassCache cache) {
    this.request = request;
    this.graph = graph;
    this.cache = cache;
  }

  public Request request() {
    return request;
  }

  public Scene scene() {
    return request.scene();
  }

  /** Returns the shaded picture, without any overlays. */
  public Picture picture() {
    return cache.get(graph.picture());
  }

  /** Returns the supersampled picture, before its samples are averaged into pixels. */
  public Picture samples() {
    return cache.get(graph.samples());
  }

  public GBuffer gBuffer() {
    return cache.get(graph.gBuffer());
  }

  public ZBuffer zBuffer() {
    return cache.get(graph.gBuffer().zBuffer());
  }

  public World world() {
    return zBuffer().world();
  }

  public Albedo albedo() {
    return cache.get(graph.albedo());
  }

  /** Returns a triangle's material. The lighting terms that are switched off are set to zero. */
  public Material material(int triangle) {
    return graph.lit().setup().materials().get(world().materialSlot(triangle));
  }

  /**
   * Returns the material at a covered pixel. An emissive map can give each pixel a different ke.
   */
  public Material materialAt(int x, int y) {
    Material material = material(zBuffer().triangle(x, y));
    return graph
        .lit()
        .emission()
        .map(emission -> material.withKe(material.ke().times(cache.get(emission).at(x, y))))
        .orElse(material);
  }

  /** Returns the name of the object that is body number {@code index} of the world. */
  public String objectName(int index) {
    return scene().visibleObjects().get(index);
  }

  /**
   * Returns the name of the part that contains a triangle, or nothing if the object has no named
   * parts.
   */
  public Optional<String> partName(int triangle) {
    List<String> names =
        scene().objects().get(objectName(world().bodyIndex(triangle))).parts().names();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            names.get(world().materialSlot(triangle) - world().body(triangle).firstSlot()));
  }

  /** Returns the shadow mask of a light that is on, or nothing if shadows are off. */
  public Optional<ShadowMask> mask(String light) {
    return graph.masks().isEmpty()
        ? Optional.empty()
        : Optional.of(cache.get(graph.masks().get(scene().enabledLights().indexOf(light))));
  }

  /**
   * Returns the shadow mask of a light that is on, cast to the class that the scene's shadow method
   * produces.
   */
  public <M extends ShadowMask> M mask(String light, Class<M> type) {
    return type.cast(mask(light).orElseThrow());
  }

  /**
   * Returns whether a vertex shader gave any vertex an invalid position, such as NaN. Such a vertex
   * is drawn where it would be without the shader.
   */
  public boolean hasInvalidVertices() {
    return graph.positions().stream()
        .anyMatch(positions -> !cache.get(positions).invalidVertices().isEmpty());
  }

  /** Returns the program of each visible object that has a vertex shader, by the object's name. */
  public Map<String, VertexProgram> vertexPrograms() {
    Map<String, VertexProgram> programs = new LinkedHashMap<>();
    for (String name : scene().visibleObjects()) {
      Shader shader = scene().objects().get(name).shader();
      if (shader.isUsed() && shader.vertex() != null) {
        programs.put(name, graph.positions().get(programs.size()).setup().program(cache));
      }
    }
    return programs;
  }

  /** Returns the results of the fragment shaders, or nothing if no object has a fragment shader. */
  public Optional<ShaderBuffers> shaders() {
    return graph.shaded().map(shaded -> new ShaderBuffers(scene(), shaded, graph.masks(), cache));
  }

  /**
   * Returns a light's shadow as it appears in the picture. At the pixels that a fragment shader
   * draws, the mask holds the shadow that the shader used.
   */
  public Optional<ShadowMask> drawnMask(String light) {
    return shaders().map(buffers -> buffers.mask(light)).or(() -> mask(light));
  }

  /**
   * Returns the inspected light's shadow mask, if the scene's shadow method produces the given
   * class of mask.
   */
  public <M extends ShadowMask> Optional<M> inspectedMask(Class<M> type) {
    return scene().inspectedLight().flatMap(this::mask).filter(type::isInstance).map(type::cast);
  }

  /** Returns the inspected light's shadow buffers, or nothing if no light is on. */
  public Optional<ShadowBuffers> shadowBuffers() {
    return scene()
        .inspectedLight()
        .map(scene().lights()::get)
        .map(
            light -> {
              ShadowPasses.MapLookupPass lookup =
                  ShadowPasses.MapLookupPass.of(graph.gBuffer(), light, scene().shadows().map());
              return new ShadowBuffers(
                  new OnDemand<>(cache, lookup.map()),
                  new OnDemand<>(cache, lookup),
                  new OnDemand<>(
                      cache,
                      ShadowPasses.StencilCountPass.of(
                          graph.gBuffer(), light, scene().shadows().volume())));
            });
  }

  /**
   * Returns a light's stencil counts for any shadow-volume algorithm. The counts are computed on
   * first use.
   */
  public StencilMask stencil(String light, Shadows.Algorithm algorithm) {
    return cache.get(stencilPass(light, algorithm));
  }

  /**
   * Returns a light's exact, ray-cast shadow mask, which is computed on first use.
   *
   * @param soft true to use the light's radius, and false to treat the light as a point
   */
  public ShadowMask exactMask(String light, boolean soft) {
    return cache.get(rayPass(light, soft));
  }

  /**
   * Returns whether edge smoothing should be applied. Edge smoothing is skipped if the frame is
   * already supersampled, if only some of the triangles are drawn, or if the frame has shaders,
   * which are debugged pixel by pixel.
   */
  public boolean suitsEdgeSmoothing() {
    return scene().output().supersample() == 1
        && scene().shaderFiles().isEmpty()
        && request.triangleFraction() == 1;
  }

  /** Returns the buffers in which edge smoothing looks for edges. */
  public EdgeSmoother.Samples edgeSamples() {
    List<ShadowMask> exactShadows =
        switch (scene().shadows().method()) {
          case NONE, MAP -> List.of();
          case VOLUME, RAY -> graph.masks().stream().<ShadowMask>map(cache::get).toList();
        };
    return new EdgeSmoother.Samples(picture(), gBuffer(), exactShadows);
  }

  /** Returns the bounding volume hierarchy (BVH) for ray casting, which is built on first use. */
  public Bvh bvh() {
    return cache.get(bvhPass());
  }

  public List<Timing> timings() {
    return cache.timings(
        Stream.<Pass<?>>concat(Stream.of(graph.picture()), graph.positions().stream()).toList());
  }

  /** Returns every pass that this frame may request, so that the cache keeps their results. */
  Stream<Pass<?>> passes() {
    return Stream.<Stream<? extends Pass<?>>>of(
            Stream.of(graph.picture(), graph.lit(), bvhPass()),
            graph.positions().stream(),
            shaders().stream().flatMap(ShaderBuffers::passes),
            scene().inspectedLight().stream()
                .flatMap(
                    light ->
                        Stream.of(Shadows.Algorithm.Z_PASS, Shadows.Algorithm.Z_FAIL)
                            .map(algorithm -> stencilPass(light, algorithm))),
            scene().enabledLights().stream()
                .flatMap(light -> Stream.of(rayPass(light, false), rayPass(light, true))),
            shadowBuffers().stream()
                .flatMap(buffers -> Stream.of(buffers.lookup().pass(), buffers.stencil().pass())))
        .flatMap(passes -> passes);
  }

  private ShadowPasses.StencilCountPass stencilPass(String light, Shadows.Algorithm algorithm) {
    return ShadowPasses.StencilCountPass.of(
        graph.gBuffer(), scene().lights().get(light), scene().shadows().volume().with(algorithm));
  }

  private ShadowPasses.BvhPass bvhPass() {
    return new ShadowPasses.BvhPass(graph.gBuffer().zBuffer().geometry());
  }

  private ShadowPasses.ShadowRayPass rayPass(String light, boolean soft) {
    return ShadowPasses.ShadowRayPass.of(
        graph.gBuffer(), scene().lights().get(light), soft ? scene().shadows().ray().samples() : 0);
  }
}
