package shadelab.ui.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadelab.ui.model.shader.ValueWidths;

class LineRoomTest {
  private static LineRoom room(String line) {
    return LineRoom.reserve(line, ValueWidths.of(line).getOrDefault(1, List.of()), 60);
  }

  private static List<String> place(LineRoom room, String... texts) {
    return room
        .place(Stream.of(texts).map(text -> Chip.note(text, "", Chip.Style.PLAIN)).toList(), 1)
        .stream()
        .map(placed -> placed.row() + " " + placed.chip().text())
        .toList();
  }

  @Test
  void aLineGetsAnExtraRowOnlyIfItsValuesWillNeedTheRow() {
    assertThat(room("vec3 N = normalize(vNormal);").extraRows()).isZero();
    assertThat(room("// A comment has no values, even if the comment is very long.").extraRows())
        .isZero();
    assertThat(room("struct Sun { vec3 direction, color, position; };").extraRows()).isZero();
    LineRoom room = room("float f(vec3 N, vec3 L) {");
    assertThat(place(room, "N = (-0.123, -0.123, -0.123)", "L = (-0.123, -0.123, -0.123)"))
        .containsExactly("0 N = (-0.123, -0.123, -0.123)", "1 L = (-0.123, -0.123, -0.123)");
  }

  @Test
  void valuesThatAreWiderThanExpectedBecomeALinkAndAreNeverCut() {
    assertThat(place(room("float a = 1.0, b = 2.0;"), "a = 1", "b = " + "9".repeat(40)))
        .containsExactly("0 a = 1", "0 more");
  }
}
