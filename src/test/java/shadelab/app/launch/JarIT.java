package shadelab.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.base.image.Picture;
import shadelab.io.file.Disk;
import shadelab.io.image.Images;
import shadelab.lesson.export.Thumbnails;
import shadelab.lesson.file.Course;

/**
 * Tests the contents of the packaged jar, and the two processes that it starts. The window runs
 * without a screen.
 */
class JarIT {
  private static final Path JAR = Path.of("target/shadelab.jar").toAbsolutePath();

  /**
   * The stack trace that JavaFX itself prints if the process is ended while a frame is waiting to
   * be painted. JavaFX catches the exception, so Shadelab cannot prevent the message.
   */
  private static final String PAINT_AFTER_EXIT =
      "java.util.concurrent.RejectedExecutionException: Task"
          + " com.sun.javafx.tk.quantum.PaintRenderJob.*\\R?(\\tat .*\\R?)*";

  @TempDir Path folder;
  private final List<ProcessHandle> started = new ArrayList<>();

  @AfterEach
  void endWhatIsLeft() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void itHoldsEverySystemsJavaFxAndAnEntryForJava8() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      for (JavaFxBuild build : JavaFxBuild.values()) {
        assertThat(names)
            .anyMatch(name -> name.matches("natives/" + build.classifier + "/(lib)?glass\\.\\w+"));
      }
      for (String type :
          List.of(
              "glass/ui/win/WinApplication",
              "glass/ui/mac/MacApplication",
              "glass/ui/gtk/GtkApplication",
              "prism/d3d/D3DPipeline",
              "prism/es2/MacGLFactory")) {
        assertThat(names.contains("com/sun/" + type + ".class")).as(type).isTrue();
      }
      assertThat(
              names.stream()
                  .filter(name -> name.matches("[^/]*\\.(so|dll|dylib)|shadelab/app/packaging/.+")))
          .isEmpty();
      for (String type : List.of("app/cli/Start", "app/launch/FailureDialog")) {
        assertThat(ByteBuffer.wrap(read(jar, "shadelab/" + type + ".class")).getShort(6))
            .as(type)
            .isEqualTo((short) 52);
      }
    }
  }

  @Test
  void itHoldsTheLicencesAndEachLessonsThumbnail() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(new String(read(jar, "LICENSE"), StandardCharsets.UTF_8)).contains("MIT");
      assertThat(new String(read(jar, "META-INF/THIRD-PARTY.txt"), StandardCharsets.UTF_8))
          .contains(
              "javafx-graphics-21",
              "richtextfx-",
              "joml-",
              "GNU GENERAL PUBLIC LICENSE",
              "Linking this library",
              "SIL OPEN FONT LICENSE",
              "Apache Commons CSV")
          .doesNotContain("<copyright holders>", "<owner>");
      for (Path lesson : Course.bundled().files()) {
        Picture picture =
            Images.read(read(jar, "shadelab/bundled/" + Thumbnails.packedName(lesson)), "png");
        assertThat(Arrays.stream(picture.pixels()).distinct().count())
            .as(lesson.toString())
            .isGreaterThan(1);
      }
    }
  }

  @Test
  void theSecondStartUsesTheFirstsArchiveAndNeitherLeavesAProcess() throws Exception {
    Process first = start();
    await(() -> cached("shown"));
    ProcessHandle window = windowOf(first);
    window.destroy();
    assertThat(first.waitFor(2, TimeUnit.MINUTES)).isTrue();
    assertThat(Disk.list(folder.resolve("data/cache")))
        .map(Disk::extension)
        .containsExactlyInAnyOrder("jsa", "");

    Process second = start();
    await(
        () ->
            logs()
                .anyMatch(
                    log -> log.contains("shadelab.ui.window.WarmUp source: shared objects file")));
    ProcessHandle next = windowOf(second);
    second.destroyForcibly();
    await(() -> !next.isAlive());
    assertThat(Files.readString(folder.resolve("printed")).replaceAll(PAINT_AFTER_EXIT, ""))
        .isEmpty();
  }

  @Test
  void aWindowThatCannotOpenSaysWhatToDoAndFails() throws Exception {
    Process process = start("-Dos.arch=sparc");
    assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(process.exitValue()).isEqualTo(1);
    assertThat(folder.resolve("printed"))
        .content()
        .startsWith("Shadelab cannot open its window with this Java")
        .contains("sparc")
        .hasLineCount(2);
  }

  @Test
  void aFolderThatJavaCannotReadAJarInIsNamedAsTheCause() throws Exception {
    Path copy = Files.copy(JAR, Files.createDirectory(folder.resolve("wow!")).resolve("lab.jar"));
    assertThat(start(copy).waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(folder.resolve("printed")).content().contains("ends in \"!\"").hasLineCount(2);
  }

  private Process start(String... more) throws Exception {
    return start(JAR, more);
  }

  private Process start(Path jar, String... more) throws Exception {
    Path monocle =
        Path.of(
            Class.forName("com.sun.glass.ui.monocle.MonoclePlatformFactory")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    List<String> options =
        new ArrayList<>(
            List.of(
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                "-Djava.awt.headless=true",
                "-Dshadelab.data=data",
                "-Xlog:class+load:file=loaded-%p.log"));
    options.addAll(List.of(more));
    ProcessBuilder builder =
        new JavaCommand(JavaCommand.ofThisProcess().java(), jar + File.pathSeparator + monocle)
            .with(options, List.of("shadelab.app.cli.Start"))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("printed").toFile()));
    builder.environment().put("DISPLAY", "none");
    Process process = builder.start();
    started.add(process.toHandle());
    return process;
  }

  private ProcessHandle windowOf(Process launcher) {
    ProcessHandle window =
        launcher
            .children()
            .filter(child -> Files.exists(folder.resolve("loaded-" + child.pid() + ".log")))
            .findFirst()
            .orElseThrow();
    started.add(window);
    return window;
  }

  private Stream<String> logs() {
    return Disk.list(folder).stream()
        .filter(file -> Disk.extension(file).equals("log"))
        .map(file -> Disk.guarded(file, () -> Files.readString(file)));
  }

  private boolean cached(String ending) {
    Path cache = folder.resolve("data/cache");
    return Files.isDirectory(cache)
        && Disk.list(cache).stream().map(Disk::extension).anyMatch(ending::equals);
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime())
          .as(() -> Disk.readText(folder.resolve("printed")))
          .isLessThan(deadline);
      Thread.sleep(100);
    }
  }

  private static byte[] read(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as(name).isNotNull();
    return jar.getInputStream(jar.getEntry(name)).readAllBytes();
  }
}
