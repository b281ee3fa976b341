package shadelab.render;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.Mesh;
import shadelab.geometry.NormalSource;
import shadelab.geometry.Normals;
import shadelab.geometry.Placement;
import shadelab.geometry.Shape;
import shadelab.geometry.World;
import shadelab.raster.Picture;
import shadelab.raster.Projection;
import shadelab.raster.Surface;
import shadelab.raster.Visibility;
import shadelab.scene.Light;
import shadelab.scene.Model;
import shadelab.scene.SceneObject;
import shadelab.scene.Shading;
import shadelab.shadow.Mask;

/** The passes that every frame has. {@link Plan} chains them. */
final class Passes {
  private Passes() {}

  /** A model's mesh, or a built-in shape's. */
  record Source(@Nullable Mesh loaded, Shape shape, int segments) implements Pass<Mesh> {
    @Override
    public Phase phase() {
      return Phase.MESHES;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of();
    }

    @Override
    public Mesh run(Store store, @Nullable Mesh spare) {
      return loaded != null ? loaded : shape.mesh(segments);
    }
  }

  /** A mesh with its vertex normals. */
  record Ready(Source source, NormalSource normals, double crease) implements Pass<Mesh> {
    static Ready of(SceneObject object) {
      Model model = object.model();
      return new Ready(
          new Source(model == null ? null : model.mesh(), object.shape(), object.segments()),
          object.normals(),
          object.crease());
    }

    @Override
    public Phase phase() {
      return Phase.MESHES;
    }

    @Override
    public List<Source> inputs() {
      return List.of(source);
    }

    @Override
    public Mesh run(Store store, @Nullable Mesh spare) {
      return Normals.prepare(store.get(source), normals, crease);
    }
  }

  record Geometry(List<Ready> meshes, List<Placement> placements) implements Pass<World> {
    @Override
    public Phase phase() {
      return Phase.GEOMETRY;
    }

    @Override
    public List<Ready> inputs() {
      return meshes;
    }

    @Override
    public World run(Store store, @Nullable World spare) {
      return new World(
          IntStream.range(0, meshes.size())
              .mapToObj(
                  i ->
                      new World.Item(
                          store.get(meshes.get(i)),
                          store.get(meshes.get(i).source()).adjacency(),
                          placements.get(i)))
              .toList(),
          spare);
    }
  }

  record Depth(Geometry geometry, double share, Projection view) implements Pass<Visibility> {
    @Override
    public Phase phase() {
      return Phase.VISIBILITY;
    }

    @Override
    public List<Geometry> inputs() {
      return List.of(geometry);
    }

    @Override
    public Visibility run(Store store, @Nullable Visibility spare) {
      World world = store.get(geometry);
      return new Visibility(world, (int) Math.round(share * world.triangleCount()), view, spare);
    }
  }

  record Attributes(Depth depth, boolean affine, boolean renormalize) implements Pass<Surface> {
    @Override
    public Phase phase() {
      return Phase.SURFACE;
    }

    @Override
    public List<Depth> inputs() {
      return List.of(depth);
    }

    @Override
    public Surface run(Store store, @Nullable Surface spare) {
      return new Surface(store.get(depth), affine, renormalize, spare);
    }
  }

  record Color(Attributes surface, List<Albedo.Paint> paints, Shading.Filter filter, boolean srgb)
      implements Pass<Albedo> {
    @Override
    public Phase phase() {
      return Phase.TEXTURE;
    }

    @Override
    public List<Attributes> inputs() {
      return List.of(surface);
    }

    @Override
    public Albedo run(Store store, @Nullable Albedo spare) {
      return new Albedo(store.get(surface), paints, filter, srgb, spare);
    }
  }

  /** The light arriving at each pixel, which {@link Lighting} works out and leaves here. */
  record Incident(
      Attributes surface, List<Pass<? extends Mask>> masks, List<Light> lights, Shading shading)
      implements Pass<KeptRows> {
    @Override
    public Phase phase() {
      return Phase.LIGHTING;
    }

    @Override
    public List<Pass<?>> inputs() {
      return Stream.<Pass<?>>concat(Stream.of(surface), masks.stream()).toList();
    }

    @Override
    public KeptRows run(Store store, @Nullable KeptRows spare) {
      return new KeptRows(store.get(surface), Lighting.keptRows(shading, lights.size()), spare);
    }
  }

  record Lit(Color color, Incident incident, Lighting.Setup setup) implements Pass<Picture> {
    @Override
    public Phase phase() {
      return Phase.LIGHTING;
    }

    @Override
    public List<Pass<?>> inputs() {
      return List.of(color, incident);
    }

    @Override
    public Picture run(Store store, @Nullable Picture spare) {
      return Lighting.draw(
          store.get(color.surface()),
          store.get(color),
          incident.masks().stream().<Mask>map(store::get).toList(),
          store.get(incident),
          setup,
          spare);
    }
  }

  record Resolved(Lit lit, int samples) implements Pass<Picture> {
    @Override
    public Phase phase() {
      return Phase.RESOLVE;
    }

    @Override
    public List<Lit> inputs() {
      return List.of(lit);
    }

    @Override
    public Picture run(Store store, @Nullable Picture spare) {
      return Supersampling.resolve(store.get(lit), samples, lit.setup().srgb(), spare);
    }
  }
}
