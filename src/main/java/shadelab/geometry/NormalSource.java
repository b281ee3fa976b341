package shadelab.geometry;

/** Where vertex normals come from. */
public enum NormalSource {
  /** As the file or the built-in shape gives them; area-weighted where it gives none. */
  FILE,
  /** Each triangle's own normal. */
  FACE,
  /** The mean of the unit normals of the triangles round the vertex. */
  AVERAGED,
  /** The same, with larger triangles counting for more. */
  AREA_WEIGHTED,
  /** From the equation of a built-in shape. A model has no equation, and keeps its file's. */
  ANALYTIC
}
