package shadelab.glsl.ast;

import java.util.List;
import java.util.Optional;
import shadelab.glsl.preprocess.Position;

/**
 * A uniform that the website Shadertoy declares for every shader.
 *
 * @param comment the slider's range and help text, in the form of a comment on a uniform's line
 */
public record ShadertoyUniform(String name, Type type, String comment) {
  public static final ShadertoyUniform RESOLUTION =
      new ShadertoyUniform("iResolution", Type.vec(3), "The picture's width and height in pixels.");

  /** The uniforms are linked as the members of a block, whose name no shader can declare. */
  private static final String BLOCK = "gl_Shadertoy.";

  private static final Type IMAGE = TypeNames.find("sampler2D").orElseThrow();
  private static final String IMAGE_HELP = "An image that the shader reads.";
  private static final List<ShadertoyUniform> ALL =
      List.of(
          RESOLUTION,
          new ShadertoyUniform("iTime", Type.Basic.FLOAT, "0..60 The time in seconds."),
          new ShadertoyUniform("iGlobalTime", Type.Basic.FLOAT, "0..60 The time in seconds."),
          new ShadertoyUniform("iTimeDelta", Type.Basic.FLOAT, "0..1 The seconds per frame."),
          new ShadertoyUniform("iFrame", Type.Basic.INT, "0..3600 The number of the frame."),
          new ShadertoyUniform("iFrameRate", Type.Basic.FLOAT, "0..120 The frames per second."),
          new ShadertoyUniform("iMouse", Type.vec(4), "0..1000 The mouse's position in pixels."),
          new ShadertoyUniform("iDate", Type.vec(4), "0..86400 The year, month, day and second."),
          new ShadertoyUniform("iSampleRate", Type.Basic.FLOAT, "0..48000 The samples per second."),
          new ShadertoyUniform(
              "iChannelTime", new Type.Array(Type.Basic.FLOAT, 4), "0..60 The time in seconds."),
          new ShadertoyUniform(
              "iChannelResolution",
              new Type.Array(Type.vec(3), 4),
              "0..2048 The image's width and height in texels."),
          new ShadertoyUniform("iChannel0", IMAGE, IMAGE_HELP),
          new ShadertoyUniform("iChannel1", IMAGE, IMAGE_HELP),
          new ShadertoyUniform("iChannel2", IMAGE, IMAGE_HELP),
          new ShadertoyUniform("iChannel3", IMAGE, IMAGE_HELP));

  public static Optional<ShadertoyUniform> named(String name) {
    return ALL.stream().filter(uniform -> uniform.name.equals(name)).findFirst();
  }

  /** Returns the uniform that a variable was created for, or empty if the shader declares it. */
  public static Optional<ShadertoyUniform> of(Variable variable) {
    return named(variable.name()).filter(unused -> variable.linkage().name().startsWith(BLOCK));
  }

  /**
   * Creates the variable. The time and the mouse start at 0, as they do in Shadertoy. The other
   * uniforms have no sensible first value, so the user is warned until they are set.
   */
  public Variable declare(Position at) {
    boolean startsAtZero = name.matches("i(Global|Channel)?Time|iFrame|iMouse|iDate");
    return new Variable(
        name,
        type,
        Variable.Storage.UNIFORM,
        at,
        new Variable.Linkage(BLOCK + name, Interpolation.SMOOTH, -1),
        startsAtZero ? new Expr.Literal(type, new int[type.size()], at) : null);
  }

  /** Returns the line of GLSL that declares this uniform. */
  public String declaration() {
    return "uniform " + type + " " + name + ";";
  }
}
