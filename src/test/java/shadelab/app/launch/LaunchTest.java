package shadelab.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.io.file.Disk;
import shadelab.testing.FileKit;

class LaunchTest {
  private static final JavaOptions PLAIN = new JavaOptions(List.of(), 17, false);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Windows 11, amd64, WINDOWS",
    "Mac OS X, x86_64, MAC_INTEL",
    "Mac OS X, aarch64, MAC_ARM",
    "Linux, amd64, LINUX",
    "Linux, aarch64, LINUX_ARM"
  })
  void eachSystemGetsItsOwnJavaFx(String system, String processor, JavaFxBuild wanted) {
    assertThat(JavaFxBuild.of(system, processor)).isEqualTo(wanted);
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 10, x86, Install a Java for Windows x64",
    "Windows 11, aarch64, on ARM too",
    "Linux, arm, 64-bit Java",
    "FreeBSD, amd64, FreeBSD on amd64"
  })
  void anyOtherIsToldWhatToDo(String system, String processor, String advice) {
    assertThatThrownBy(() -> JavaFxBuild.of(system, processor)).hasMessageContaining(advice);
  }

  private Path jar() throws IOException {
    return Files.write(
        folder.resolve("lab.jar"),
        FileKit.zip(
            StandardCharsets.UTF_8,
            "natives/mac/libglass.dylib",
            "mac",
            "natives/mac-aarch64/libglass.dylib",
            "mac-aarch64"));
  }

  @Test
  void librariesAreUnpackedOnceAndMendedIfDamaged() throws IOException {
    Path jar = jar();
    Path library =
        NativeLibraries.unpack(jar, JavaFxBuild.MAC_INTEL, folder, NativeCharset.forThisSystem())
            .resolve("libglass.dylib");
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));
    assertThat(
            NativeLibraries.unpack(jar, JavaFxBuild.MAC_ARM, folder, NativeCharset.forThisSystem())
                .resolve("libglass.dylib"))
        .hasContent("mac-aarch64");
    NativeLibraries.unpack(jar, JavaFxBuild.MAC_INTEL, folder, NativeCharset.forThisSystem());
    assertThat(Files.getLastModifiedTime(library).toMillis()).isZero();
    Files.writeString(library, "cam");
    NativeLibraries.unpack(jar, JavaFxBuild.MAC_INTEL, folder, NativeCharset.forThisSystem());
    assertThat(library).hasContent("mac");
  }

  @Test
  void aCacheThatCannotBeWrittenStopsNothing() throws IOException {
    Path jar = jar();
    Path impossible = jar.resolve("cache");
    assertThat(
            NativeLibraries.unpack(
                    jar, JavaFxBuild.MAC_INTEL, impossible, NativeCharset.forThisSystem())
                .resolve("libglass.dylib"))
        .hasContent("mac");
    assertThat(archive(impossible, jar, PLAIN).orElseThrow().options()).isEmpty();
  }

  @Test
  void librariesGoElsewhereIfTheCodePageLacksALetterOfTheCache() throws IOException {
    // Every operating system allows this folder name, but the code page IBM864 has no percent sign.
    Path cache = folder.resolve("100%");
    NativeCharset arabic = new NativeCharset(Charset.forName("IBM864"));
    Path used = NativeLibraries.unpack(jar(), JavaFxBuild.MAC_INTEL, cache, arabic);
    assertThat(used.resolve("libglass.dylib")).hasContent("mac");
    assertThat(used.startsWith(cache)).isFalse();
    assertThat(
            NativeLibraries.unpack(
                jar(), JavaFxBuild.MAC_INTEL, cache, NativeCharset.forThisSystem()))
        .startsWith(cache);
  }

  @Test
  void anyFailureToStartHasACauseAndAdvice() {
    Error locale = new ExceptionInInitializerError(new InvalidPathException("/Zo??", "malformed"));
    assertThat(StartFailure.advice(locale)).contains("/Zo??", "LANG=C.UTF-8").hasLineCount(2);
    assertThat(StartFailure.advice(new NoClassDefFoundError("org/joml/Vector3d")))
        .contains("org/joml/Vector3d", "Download Shadelab again")
        .hasLineCount(2);
  }

  private static Optional<ClassArchive> archive(Path cache, Path classes, JavaOptions options) {
    return ClassArchive.in(
        cache, new JavaCommand(JavaCommand.ofThisProcess().java(), classes.toString()), options);
  }

  private static Path named(String option, List<String> options) {
    return Path.of(
        options.stream()
            .filter(one -> one.startsWith(option))
            .findFirst()
            .orElseThrow()
            .substring(option.length()));
  }

  private Path list(Path jar, JavaOptions options) {
    return named("-XX:DumpLoadedClassList=", archive(folder, jar, options).orElseThrow().options());
  }

  @Test
  void anotherJarOrHeapGetsAnotherArchive() throws IOException {
    Path jar = jar();
    Path first = list(jar, PLAIN);
    assertThat(list(jar, new JavaOptions(List.of("-Dglass.gtk.uiScale=2"), 17, false)))
        .isEqualTo(first);
    assertThat(list(jar, new JavaOptions(List.of("-Xmx40g"), 17, false))).isNotEqualTo(first);
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(list(jar, PLAIN)).isNotEqualTo(first);
    assertThat(archive(folder, folder, PLAIN)).as("classes in a folder").isEmpty();
    assertThat(archive(folder, jar, new JavaOptions(List.of("-Xshare:off"), 17, false))).isEmpty();
  }

  @Test
  void aFailedDumpIsNotTriedAtEveryStart() throws IOException, InterruptedException {
    ClassArchive archive =
        archive(folder, jar(), new JavaOptions(List.of("-XX:NoSuchOption"), 17, false))
            .orElseThrow();
    Path shown = named("-Dshadelab.archive.shown=", archive.options());
    archive.dump();
    assertThat(archive.options()).as("after a start that showed nothing").isNotEmpty();
    Files.createFile(shown);
    archive.dump();
    archive.cleanUp();
    assertThat(archive.options()).isEmpty();
  }

  @Test
  void onlyTheNewestArchivesAreKept() throws IOException {
    for (int age = 1; age <= 4; age++) {
      Files.setLastModifiedTime(
          Files.createFile(folder.resolve("classes-" + age + ".jsa")),
          FileTime.fromMillis(9000 - 1000 * age));
    }
    list(jar(), PLAIN);
    assertThat(Disk.list(folder))
        .map(Disk::stem)
        .contains("classes-1", "classes-2", "lab")
        .doesNotContain("classes-3", "classes-4");
  }

  @Test
  void theUsersOptionsWinAndOnlyNewerJavasGetTheirFlags() {
    List<String> given = List.of("-Xmx2g", "-Dshadelab.data=a b");
    assertThat(new JavaOptions(given, 17, false).forWindow())
        .endsWith("-Xmx2g", "-Dshadelab.data=a b")
        .noneMatch(option -> option.startsWith("--"));
    assertThat(new JavaOptions(given, 25, false).forWindow())
        .contains("--sun-misc-unsafe-memory-access=allow");
    assertThat(new JavaOptions(given, 17, true).forWindow())
        .anyMatch(option -> option.startsWith("--limit-modules"));
    assertThat(new JavaOptions(given, 17, false).needThisProcess()).isFalse();
    assertThat(new JavaOptions(List.of("-agentlib:jdwp=help"), 17, false).needThisProcess())
        .isTrue();
  }
}
