package shadelab.inspect.measure;

import shadelab.base.Numbers;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.inspect.pixel.PixelReport;
import shadelab.render.lighting.Illumination;

/** The quantities of the lighting equation at the pinned point, for the inspected light. */
public enum PinMeasure {
  N_DOT_L("The dot product N·L, before the clamp"),
  N_DOT_H("The dot product N·H"),
  V_DOT_R("The dot product V·R"),
  ANGLE_N_L("The angle between N and L"),
  ANGLE_N_H("The angle between N and H"),
  ANGLE_V_R("The angle between V and R"),
  LOBE("The reflection model's dot product, raised to the shininess"),
  DISTANCE("The distance d to the light"),
  ATTENUATION("The attenuation f(d)"),
  SPOT("The spot factor"),
  VISIBILITY("The fraction of the light that the shadow method lets through");

  private final String help;

  PinMeasure(String help) {
    this.help = help;
  }

  public String help() {
    return help;
  }

  /** Returns the value, with the digits that the side view shows. */
  public String read(PixelReport.LightContribution light) {
    Illumination.Incidence at = light.incidence();
    return switch (this) {
      case N_DOT_L -> WorkedEquation.number(at.nDotL());
      case N_DOT_H -> WorkedEquation.number(at.n().dot(at.h()));
      case V_DOT_R -> WorkedEquation.number(at.v().dot(at.r()));
      case ANGLE_N_L -> PixelSummary.degrees(at.n(), at.l());
      case ANGLE_N_H -> PixelSummary.degrees(at.n(), at.h());
      case ANGLE_V_R -> PixelSummary.degrees(at.v(), at.r());
      case LOBE -> WorkedEquation.number(at.power());
      case DISTANCE -> light.light().isDirectional() ? "∞" : Numbers.brief(at.distance(), 3);
      case ATTENUATION -> WorkedEquation.falloff(at.attenuation());
      case SPOT -> WorkedEquation.number(at.spot());
      case VISIBILITY -> Numbers.brief(light.visibility(), 3);
    };
  }
}
