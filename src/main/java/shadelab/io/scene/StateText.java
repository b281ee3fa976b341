package shadelab.io.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.panel.Focus;
import shadelab.io.file.FileNames;
import shadelab.io.yaml.Yaml;
import shadelab.io.yaml.YamlReader;
import shadelab.io.yaml.YamlWriter;
import shadelab.scene.Assets;
import shadelab.scene.Scene;

/**
 * Encodes the lab's state as one line of text, which can be pasted into a chat or a slide. The
 * state is written as YAML, compressed with Deflate and a preset dictionary, and encoded in Base64.
 */
public final class StateText {
  private static final Pattern STATE_PATTERN =
      Pattern.compile("shadelab:(\\d{1,4}):([\\w\\s-]+)\\.");
  private static final int FORMAT = 1;

  /**
   * The preset dictionary for Deflate. It is part of format 1 and must never change, because
   * existing texts cannot be read without it.
   */
  private static final byte[] DICTIONARY =
      ("sweep: {parameter: shadows.map.bias, measures: [acne, leak], from: 0, to: }, pin: [,"
           + " panels: [normals, light-depth, stencil, shadow-error], views: [{label: Gouraud, set:"
           + " {shading.frequency: gouraud}}, {label: Phong, set: {shading.frequency: phong}}],"
           + " shading: {model: }, shadows: {method: volume, map: {bias: , size: 2048, pcf: 3}},"
           + " type: directional, attenuation: {a: , b: , c: }, floor: {shape: cylinder, segments:"
           + " , rotation: [, scale: [, fit: true, model: builtin:models/statue.obj, teapot.obj,"
           + " dragon.obj, shape: sphere, texture: none, {scene: {format: 1, camera: {position: [,"
           + " target: [0, fov: }, background: [, ambient: , lights: {key: {type: spot, intensity:"
           + " , color: [1, direction: [, angle: , exponent: }, fill: {}}, objects: {material:"
           + " {color: [0., ka: 0., kd: 0., ks: 0., shininess: ")
          .getBytes(UTF_8);

  private StateText() {}

  /**
   * Encodes a state. Models, textures and shaders are not included. Only their file names are
   * written, without folders.
   */
  public static String write(LabState content) {
    Path here = Path.of("");
    List<Yaml.Entry> entries =
        new ArrayList<>(List.of(Yaml.entry("scene", SceneFiles.write(content.scene(), here))));
    entries.addAll(LabStateYaml.write(content, here));
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION);
    deflater.setDictionary(DICTIONARY);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream output = new DeflaterOutputStream(bytes, deflater)) {
      output.write(YamlWriter.writeLine(withoutFolders(Yaml.of(entries))).getBytes(UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      deflater.end();
    }
    return "shadelab:"
        + FORMAT
        + ":"
        + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray())
        + ".";
  }

  /**
   * Finds and decodes a state in a message, even if the state was wrapped over several lines. The
   * state may refer only to bundled files and to files that the scenes in {@code open} use.
   */
  public static LabState read(String message, List<Scene> open) {
    Matcher parts = STATE_PATTERN.matcher(message);
    if (!parts.find()) {
      throw new InputException(
          "the clipboard has no complete state to paste; copy the whole text, which starts with"
              + " `shadelab:` and ends with a full stop");
    }
    if (Integer.parseInt(parts.group(1)) > FORMAT) {
      throw new InputException(
          "this state is in format " + parts.group(1) + ", from a newer Shadelab");
    }
    Yaml yaml = YamlReader.parse(inflate(parts.group(2).replaceAll("\\s", "")), "", 0);
    Assets assets = new KnownAssets(open);
    return LabStateYaml.read(
        yaml, SceneFiles.read(yaml.require("scene"), assets), assets, Focus.ALL);
  }

  private static String inflate(String base64) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(Base64.getUrlDecoder().decode(base64));
      byte[] text = new byte[(int) Limits.TEXT_BYTES];
      if (inflater.inflate(text) == 0 && inflater.needsDictionary()) {
        inflater.setDictionary(DICTIONARY);
      }
      int length = inflater.inflate(text);
      if (!inflater.finished()) {
        throw new DataFormatException();
      }
      return new String(text, 0, length, UTF_8);
    } catch (DataFormatException | IllegalArgumentException broken) {
      throw new InputException(
          "this state is damaged or incomplete; ask the sender to copy it again");
    } finally {
      inflater.end();
    }
  }

  private static Yaml withoutFolders(Yaml yaml) {
    if (yaml instanceof Yaml.Scalar name
        && name.value().matches("(?is)(?!builtin:).*[/\\\\].*\\.(png|jpe?g|tga|bmp|webp)")) {
      return Yaml.of(FileNames.lastSegment(name.value()));
    }
    if (yaml instanceof Yaml.Sequence list) {
      return LabStateYaml.list(list.values().stream().map(StateText::withoutFolders));
    }
    if (!(yaml instanceof Yaml.Mapping)) {
      return yaml;
    }
    return Yaml.of(
        yaml.entries().stream()
            .map(
                entry ->
                    Yaml.entry(
                        entry.key(),
                        entry.value() instanceof Yaml.Scalar name
                                && entry
                                    .key()
                                    .matches("(.*\\.)?(model|texture|map|\\w+-map|vertex|fragment)")
                                && !name.value().startsWith("builtin:")
                            ? Yaml.of(FileNames.lastSegment(name.value()))
                            : withoutFolders(entry.value())))
            .toList());
  }
}
