package shadelab.lesson.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadelab.format.yaml.YamlReader;
import shadelab.lesson.prose.ProseReader;
import shadelab.lesson.task.Question;

class QuestionReaderTest {
  private static Question read(boolean shuffles, String yaml) {
    return new QuestionReader(new ProseReader(Path.of("a.md")), shuffles)
        .read(YamlReader.parse(yaml, "a.md", 1));
  }

  private static IntStream placesOfTheAnswer(boolean shuffles, String more) {
    return IntStream.range(0, 90)
        .map(
            n ->
                ((Question.Choice)
                        read(
                                shuffles,
                                "{question: Number "
                                    + n
                                    + ", choices: [a, b, c], answer: b"
                                    + more
                                    + "}")
                            .form())
                    .answer());
  }

  @Test
  void choicesAreShuffledEvenlyAndAlikeEachTimeUnlessTheyAreOrdered() {
    for (int place = 0; place < 3; place++) {
      int wanted = place;
      assertThat(placesOfTheAnswer(true, "").filter(found -> found == wanted).count())
          .isBetween(18L, 42L);
    }
    assertThat(placesOfTheAnswer(true, "").toArray())
        .isEqualTo(placesOfTheAnswer(true, "").toArray());
    assertThat(placesOfTheAnswer(true, ", ordered: true")).containsOnly(1);
    assertThat(placesOfTheAnswer(false, "")).containsOnly(1);
  }

  @Test
  void eachWrongChoiceHasItsOwnReply() {
    Question question =
        read(
            true,
            "question: Which?\n"
                + "choices:\n"
                + "  Red: Too warm.\n"
                + "  Green:\n"
                + "  Blue: Too cool.\n"
                + "answer: Green");
    assertThat(
            Stream.of("Red", "Green", "Blue", "Gone")
                .map(given -> question.reply(given, 1).plain()))
        .containsExactly("Too warm.", "", "Too cool.", "");
  }

  @Test
  void aNumberMayBeAFractionAndEachWrongTryEarnsAHint() {
    Question question = read(true, "{question: How much?, answer: 0.25, hints: [One., Two.]}");
    assertThat(Stream.of("1/4", " 2 / 8 ", "0,25").map(question::mark))
        .containsOnly(Question.Mark.RIGHT);
    assertThat(IntStream.of(1, 2, 3).mapToObj(tries -> question.reply("1/3", tries).plain()))
        .containsExactly("One.", "One. Two.", "One. Two.");
    assertThatThrownBy(() -> Question.number("1/0")).hasMessageContaining("is not a number");
  }
}
