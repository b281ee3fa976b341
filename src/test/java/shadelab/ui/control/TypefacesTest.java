package shadelab.ui.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypefacesTest {
  private static final List<String> NOTO =
      Stream.of("HK", "JP", "KR", "SC", "TC")
          .flatMap(region -> Stream.of("Noto Sans CJK " + region, "Noto Sans Mono CJK " + region))
          .toList();

  @ParameterizedTest
  @CsvSource({
    "法线, US, false, Noto Sans CJK SC",
    "法線, TW, false, Noto Sans CJK TC",
    "法線, JP, false, Noto Sans CJK JP",
    "法線ベクトル, CN, false, Noto Sans CJK JP",
    "법선 N, US, false, Noto Sans CJK KR",
    "。, US, false, Noto Sans CJK SC",
    "// 余弦, US, true, Noto Sans Mono CJK SC"
  })
  void theTextAndThenTheUsersCountryChoose(
      String text, String country, boolean code, String family) {
    assertThat(Typefaces.familyFor(text, code, new Locale("en", country), () -> NOTO))
        .contains(family);
  }

  @Test
  void anotherFamilyServesIfItIsTheOnlyOne() {
    assertThat(
            Typefaces.familyFor(
                "光", true, Locale.US, () -> List.of("DejaVu Sans", "WenQuanYi Zen Hei")))
        .contains("WenQuanYi Zen Hei");
    assertThat(Typefaces.familyFor("光", false, Locale.US, () -> List.of("DejaVu Sans"))).isEmpty();
  }

  @Test
  void otherScriptsKeepTheWindowsTypeface() {
    assertThat(Typefaces.familyFor("N·L ≥ 0 ▸ “тень” צל", false, Locale.CHINA, () -> NOTO))
        .isEmpty();
  }
}
