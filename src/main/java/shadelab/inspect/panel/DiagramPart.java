package shadelab.inspect.panel;

import shadelab.base.Words;
import shadelab.scene.Show;

/**
 * The parts of the side views, and of the cosine and cost panels. A lesson step can choose which
 * parts are shown.
 */
public enum DiagramPart {
  N(Show.Diagram.LIGHTING, "The normal N"),
  L(Show.Diagram.LIGHTING, "The light, and the direction L to the light"),
  V(Show.Diagram.LIGHTING, "The eye, and the direction V to the eye"),
  R(
      Show.Diagram.LIGHTING,
      "The mirror direction R. With `v`, the angle between V and R is also shown"),
  H(
      Show.Diagram.LIGHTING,
      "The half vector H. With `n` and `lobe`, the angle between N and H is also shown"),
  COSINE(Show.Diagram.LIGHTING, "The angle between N and L, and the value of N·L"),
  BEAM(
      Show.Diagram.LIGHTING,
      "A beam of light, and the part of the surface that the beam covers. With `v`, the beam that"
          + " one pixel sees is also shown"),
  LOBE(
      Show.Diagram.LIGHTING,
      "The highlight's strength in each direction. With both `r` and `h`, the Phong and Blinn-Phong"
          + " lobes are both shown"),
  INVERSE_SQUARE(Show.Diagram.FALLOFF, "The curve 1 / d², to compare with f(d)"),
  FLAT(Show.Diagram.SHADING, "The face normals, and the brightness with flat shading"),
  GOURAUD(Show.Diagram.SHADING, "The brightness with Gouraud shading"),
  PHONG(Show.Diagram.SHADING, "The interpolated normals, and the brightness with Phong shading"),
  RAYS(
      Show.Diagram.MAP,
      "The full length of the rays from the light. Without this part, the view is a close-up of a"
          + " few texels"),
  DEPTHS(
      Show.Diagram.MAP,
      "The stored depth d, the point's depth d′, and the result of the shadow test"),
  BIAS(Show.Diagram.MAP, "The bias δ, with any shadow acne and light leaks"),
  MATRIX(
      Show.Diagram.LIGHT_FRUSTUM,
      "The result of the light's matrix for the pinned point, before the division by w"),
  Z_PASS(Show.Diagram.VOLUME, "The z-pass count of the faces in front of the surface"),
  Z_FAIL(
      Show.Diagram.VOLUME,
      "The z-fail count from the far end of the ray back to the surface, and the volume's caps"),
  SILHOUETTE(Show.Diagram.VOLUME, "The sign of N·L on both sides of each silhouette edge"),
  TRIANGLES(Show.Diagram.SOFT, "The similar triangles that give the penumbra's width"),
  FILTER(
      Show.Diagram.PCSS,
      "The penumbra's width and the filter. Without this part, only the blocker search is shown"),
  CLAMP(Panel.COSINE, "The part of the plot beyond 90°, where N·L is negative"),
  TIMES(Panel.COST, "The time in milliseconds, in total and for each pass");

  private final String owner;
  private final String help;

  DiagramPart(Enum<?> owner, String help) {
    this.owner = Words.key(owner);
    this.help = help;
  }

  /** Returns the key of the side view or the panel to which this part belongs. */
  public String owner() {
    return owner;
  }

  public String help() {
    return help;
  }
}
