package shadelab.render;

import java.util.List;
import java.util.Optional;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.Bvh;
import shadelab.render.shadow.ShadowMask;
import shadelab.render.shadow.map.LightFrustum;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.map.ShadowMap;
import shadelab.render.shadow.ray.RayMask;
import shadelab.render.shadow.volume.ShadowVolume;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.scene.Light;
import shadelab.scene.Shadows;

/**
 * The shadow passes. Each shadow method has two passes. The first pass does not depend on the
 * camera, so its result is reused while the camera moves. The second pass computes the shadow mask
 * for the camera's pixels.
 */
final class ShadowPasses {
  private ShadowPasses() {}

  /** Returns the pass for each light's shadow mask, or an empty list if shadows are off. */
  static List<Pass<? extends ShadowMask>> masks(
      Passes.GBufferPass gBuffer, List<Light> lights, Shadows shadows, int rayBudget) {
    return lights.stream()
        .<Pass<? extends ShadowMask>>flatMap(
            light -> mask(gBuffer, light, shadows, rayBudget).stream())
        .toList();
  }

  static Optional<Pass<? extends ShadowMask>> mask(
      Passes.GBufferPass gBuffer, Light light, Shadows shadows, int rayBudget) {

    return switch (shadows.method()) {
      case NONE -> Optional.empty();
      case MAP -> Optional.of(MapLookupPass.of(gBuffer, light, shadows.map()));
      case VOLUME -> Optional.of(StencilCountPass.of(gBuffer, light, shadows.volume()));
      case RAY ->
          Optional.of(
              ShadowRayPass.of(gBuffer, light, Math.min(rayBudget, shadows.ray().samples())));
    };
  }

  /** Draws the depth of the scene from a light, which gives the {@link ShadowMap}. */
  record ShadowMapPass(
      Passes.GeometryPass geometry, LightFrustum frustum, ShadowMap.Storage storage)
      implements Pass<ShadowMap> {
    @Override
    public Phase phase() {
      return Phase.CASTERS;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of(geometry);
    }

    @Override
    public ShadowMap run(PassCache cache, @Nullable ShadowMap spare) {
      return new ShadowMap(cache.get(geometry), frustum, storage, spare);
    }
  }

  /** Tests each pixel against a shadow map, which gives a {@link MapMask}. */
  record MapLookupPass(
      Passes.GBufferPass gBuffer, ShadowMapPass map, Shadows.Mapping settings, double radius)
      implements Pass<MapMask> {
    static MapLookupPass of(Passes.GBufferPass gBuffer, Light light, Shadows.Mapping map) {
      return new MapLookupPass(
          gBuffer,
          new ShadowMapPass(
              gBuffer.zBuffer().geometry(),
              new LightFrustum(light, map.size()),
              new ShadowMap.Storage(map.depth(), map.bits(), map.faces())),
          map,
          map.pcss() ? light.radius() : 0);
    }

    @Override
    public Phase phase() {
      return Phase.SHADOW_TEST;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of(gBuffer, map);
    }

    @Override
    public boolean queuesRows() {
      return true;
    }

    @Override
    public MapMask run(PassCache cache, @Nullable MapMask spare) {
      return MapMask.lookUp(
          cache.get(gBuffer), cache.get(map), settings, radius, cache.rows(), spare);
    }
  }

  /** Extrudes the objects' silhouettes away from a light, which gives the {@link ShadowVolume}. */
  record ShadowVolumePass(
      Passes.GeometryPass geometry,
      Vector4dc light,
      Shadows.Algorithm algorithm,
      Shadows.Edges edges)
      implements Pass<ShadowVolume> {
    @Override
    public Phase phase() {
      return Phase.CASTERS;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of(geometry);
    }

    @Override
    public ShadowVolume run(PassCache cache, @Nullable ShadowVolume spare) {
      return new ShadowVolume(cache.get(geometry), light, algorithm, edges, spare);
    }
  }

  /** Counts the faces of a shadow volume at each pixel, which gives a {@link StencilMask}. */
  record StencilCountPass(Passes.GBufferPass gBuffer, ShadowVolumePass volume, double replay)
      implements Pass<StencilMask> {
    static StencilCountPass of(Passes.GBufferPass gBuffer, Light light, Shadows.Volume volume) {
      return new StencilCountPass(
          gBuffer,
          new ShadowVolumePass(
              gBuffer.zBuffer().geometry(),
              light.homogeneousPosition(),
              volume.algorithm(),
              volume.extruded()),
          volume.replay());
    }

    @Override
    public Phase phase() {
      return Phase.SHADOW_TEST;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of(gBuffer, volume);
    }

    @Override
    public StencilMask run(PassCache cache, @Nullable StencilMask spare) {
      return new StencilMask(cache.get(gBuffer), cache.get(volume), replay, spare);
    }
  }

  /** Builds the bounding volume hierarchy ({@link Bvh}) that speeds up the shadow rays. */
  record BvhPass(Passes.GeometryPass geometry) implements Pass<Bvh> {
    @Override
    public Phase phase() {
      return Phase.CASTERS;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of(geometry);
    }

    @Override
    public Bvh run(PassCache cache, @Nullable Bvh spare) {
      return new Bvh(cache.get(geometry));
    }
  }

  /** Casts shadow rays from each pixel to a light, which gives a {@link RayMask}. */
  record ShadowRayPass(
      Passes.GBufferPass gBuffer, BvhPass bvh, Vector4dc light, double radius, int samples)
      implements Pass<RayMask> {
    /**
     * Creates the pass for a light. The shadow is hard if there are 0 samples, or if the light has
     * no radius.
     */
    static ShadowRayPass of(Passes.GBufferPass gBuffer, Light light, int samples) {
      boolean soft = light.radius() > 0 && samples > 0;
      return new ShadowRayPass(
          gBuffer,
          new BvhPass(gBuffer.zBuffer().geometry()),
          light.homogeneousPosition(),
          soft ? light.radius() : 0,
          soft ? samples : 0);
    }

    @Override
    public Phase phase() {
      return Phase.SHADOW_TEST;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of(gBuffer, bvh);
    }

    @Override
    public RayMask run(PassCache cache, @Nullable RayMask spare) {
      return RayMask.cast(cache.get(gBuffer), cache.get(bvh), light, radius, samples, spare);
    }
  }
}
