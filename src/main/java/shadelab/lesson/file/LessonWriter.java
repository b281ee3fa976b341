package shadelab.lesson.file;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.inspect.figure.LabState;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;
import shadelab.io.scene.LabStateYaml;
import shadelab.io.scene.SceneFiles;
import shadelab.io.scene.SettingsYaml;
import shadelab.io.yaml.Yaml;
import shadelab.io.yaml.YamlWriter;
import shadelab.lesson.Lesson;
import shadelab.scene.Camera;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.Parameters;

/** Creates a lesson file from a template, and appends steps to a lesson file. */
public final class LessonWriter {
  private static final String TEMPLATE =
      """
      ---
      %s---

      ## A first look

      Write each step in Markdown, with maths such as $k_d (N \\cdot L)$.
      Save this file in any editor, and Shadelab shows the change.

      ```lab
      views:
        - {label: Flat, set: {shading.frequency: flat}}
        - {label: Phong, set: {shading.frequency: phong}}
      panels: [normals]
      predict:
        id: facets
        question: Which view will show the triangles?
        before: {views: [{label: The triangles, set: {show.style: hidden-line}}]}
        choices:
          Flat:
          Phong: It blends the normals, which hides the edges.
        answer: Flat
        why: Flat shading gives each triangle one colour.
      expect: [triangles > 0]
      ```

      Text below the block waits until the prediction is made.

      ## Your turn

      A goal is measured while the student works.

      ```lab
      id: darker
      set: {ambient: 1}
      controls: [ambient]
      ask:
        - id: sources
          question: Which of these light a surface that is in shadow?
          choices: [Ambient light, Another lamp, The lamp that is blocked]
          answer: [Ambient light, Another lamp]
          weight: 2
      goal:
        text: Deepen the shadows, but keep them from going black.
        allow: controls
        check: [ambient < 0.3, ambient > 0.1]
        hint: Turn the ambient light down.
        solution: {ambient: 0.2}
      ```
      """;

  private LessonWriter() {}

  /** Writes a new lesson, and saves the scene in a new file in the same folder. */
  public static void create(Path file, Scene scene) {
    if (Files.isRegularFile(file)) {
      requireNotNewer(file);
    }
    String stem = Disk.stem(file);
    Path sceneFile = Disk.unusedFile(Disk.folderOf(file), stem, "yaml");
    SceneFiles.save(scene, sceneFile);
    Yaml front =
        Yaml.of(
            List.of(
                Yaml.entry("format", Yaml.of(Integer.toString(Lesson.FORMAT))),
                Yaml.entry("title", Yaml.of(Words.capitalize(stem.replace('-', ' ')))),
                Yaml.entry("scene", Yaml.of(String.valueOf(sceneFile.getFileName())))));
    Disk.writeText(file, TEMPLATE.formatted(YamlWriter.write(front)));
  }

  /**
   * Appends a step that shows the given content. The step sets only the parameters that differ from
   * the previous step.
   *
   * @param openLesson the lesson that is open in the window, whose loaded models are shared with
   *     {@code content}
   */
  public static void append(Lesson openLesson, String title, LabState content) {
    Path file = openLesson.file();
    if (Bundled.contains(file)) {
      throw new InputException(
          "a bundled lesson cannot be changed; start your own with Lessons ▸ New lesson");
    }
    Lesson current = LessonReader.read(file);
    if (current.steps().size() != openLesson.steps().size()) {
      throw new InputException(file, 0, "the file has just changed; try again");
    }
    Path folder = Disk.folderOf(file);
    List<Change> changes =
        Parameters.difference(
            openLesson.steps().get(openLesson.steps().size() - 1).scene(), content.scene());
    List<Yaml.Entry> entries = new ArrayList<>();
    if (!changes.isEmpty()) {
      entries.add(Yaml.entry("set", SettingsYaml.write(changes, folder)));
      List<Yaml> controls =
          changes.stream()
              .map(Change::path)
              .filter(path -> path.parameter().setting().basic() && !path.isIn(Camera.class))
              .limit(4)
              .map(path -> Yaml.of(path.text()))
              .toList();
      if (!controls.isEmpty()) {
        entries.add(Yaml.entry("controls", LabStateYaml.list(controls.stream())));
      }
    }
    entries.addAll(LabStateYaml.write(content, folder));
    String heading =
        title.strip().replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>$#&]", "\\\\$0");

    append(
        file,
        "## "
            + heading
            + "\n\nWrite here what the student should look for.\n"
            + (entries.isEmpty()
                ? ""
                : "\n```lab\n" + YamlWriter.write(Yaml.of(entries)) + "```\n"));
  }

  /**
   * Appends text after a blank line, using the file's encoding and line endings. The existing text
   * is not re-encoded.
   */
  private static void append(Path file, String step) {
    byte[] old = Disk.read(file, Limits.TEXT_BYTES);
    Charset charset = Encodings.charsetOf(old);
    String text = new String(old, charset);
    String lineEnd =
        Pattern.compile("\r\n|\r|\n")
            .matcher(text)
            .results()
            .findFirst()
            .map(MatchResult::group)
            .orElse("\n");
    if (!charset.newEncoder().canEncode(step)) {
      throw new InputException(
          file,
          0,
          "this file's encoding cannot hold the new step's letters; save it as UTF-8 first");
    }
    // A DOS end-of-file character is removed, because it would otherwise become part of the
    // lesson's text.
    String kept = text.replaceFirst("\\x1A\\s*$", "");
    int length = old.length - text.substring(kept.length()).getBytes(charset).length;
    String gap = kept.endsWith(lineEnd + lineEnd) ? "" : kept.endsWith(lineEnd) ? "\n" : "\n\n";
    byte[] added = (gap + step).replace("\n", lineEnd).getBytes(charset);
    Disk.write(
        file, ByteBuffer.allocate(length + added.length).put(old, 0, length).put(added).array());
  }

  private static void requireNotNewer(Path file) {
    Matcher format =
        Pattern.compile("(?im)^format *: *['\"]?(\\d{1,9})").matcher(Disk.readText(file));
    if (format.find() && Integer.parseInt(format.group(1)) > Lesson.FORMAT) {
      throw new InputException(
          file,
          0,
          "a newer version of Shadelab wrote this lesson, so this version will not change it;"
              + " choose another file name");
    }
  }
}
