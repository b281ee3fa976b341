package shadelab.ui.settings;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Numbers;
import shadelab.scene.Rgb;
import shadelab.scene.Triple;
import shadelab.scene.Value;
import shadelab.scene.Vec3;
import shadelab.scene.binding.InputPaths;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/**
 * A row for three numbers, which form a reflection coefficient, a colour or a vector. The row
 * expands to show a slider for each component.
 */
final class TripleRow extends SettingRow {
  private final List<Consumer<Triple>> displays = new ArrayList<>();

  /**
   * A coefficient's last ratio of red, green and blue. The ratio is remembered so that sliding
   * through 0 does not turn gold into grey.
   */
  private Rgb hue = Rgb.WHITE;

  TripleRow(AppModel app, ParameterPath path, boolean showOwner) {
    super(app, path, showOwner);
    boolean isVector = path.parameter().kind() == Parameter.ValueKind.VECTOR;
    if (isVector) {
      addVector();
    } else if (path.is(ParameterId.MATERIAL_COLOR, ParameterId.LIGHT_COLOR, ParameterId.BACKGROUND)
        || InputPaths.inputOf(path).isPresent()) {
      addColor();
    } else {
      addCoefficient();
    }
    VBox parts = Widgets.styled(new VBox(), "parts");
    ToggleButton unfold =
        Widgets.withTooltip(
            Widgets.styled(
                new ToggleButton("", Widgets.icon(Feather.SLIDERS)), "tool", Styles.FLAT),
            name
                + ": show separate sliders for "
                + (isVector ? "x, y and z" : "red, green and blue"));
    addBesideName(unfold);
    addBelowName(parts);
    unfold.setSelected(isVector && showOwner);
    Widgets.observe(
        () -> {
          if (unfold.isSelected() && parts.getChildren().isEmpty()) {
            IntStream.range(0, 3).forEach(index -> parts.getChildren().add(part(index)));
            refresh(true, false);
          }
          Widgets.setShown(parts, unfold.isSelected());
        },
        unfold.selectedProperty());
  }

  @Override
  void show(Value value) {
    displays.forEach(display -> display.accept((Triple) value));
  }

  private void addCoefficient() {
    ValueSlider slider =
        new ValueSlider(
            editor,
            path,
            name,
            level -> new Change(path, hue.map(channel -> Numbers.round(channel * level, 3))));
    ValueField field = field(path, name);
    Rectangle swatch = Widgets.styled(new Rectangle(12, 12), "swatch");
    addBesideName(swatch, field);
    addBelowName(slider);
    displays.add(
        value -> {
          Rgb rgb = (Rgb) value;
          hue =
              rgb.largest() > 0 && (rgb.isUniform() || !editor.dragging().get())
                  ? rgb.times(1 / rgb.largest())
                  : hue;
          slider.show(rgb.largest());
          field.show(Numbers.brief(rgb.largest(), 4));
          swatch.setFill(Widgets.color(hue.pack()));
          Widgets.setShown(swatch, !rgb.isUniform());
        });
  }

  private void addColor() {
    ColorPicker picker = Widgets.styled(new ColorPicker(), "colour");
    picker.setAccessibleText(name);
    picker
        .valueProperty()
        .addListener(
            (unused, old, now) -> {
              if (now != null && !now.equals(picker.getUserData())) {
                editor.editMerging(
                    List.of(
                        new Change(
                            path,
                            new Rgb(now.getRed(), now.getGreen(), now.getBlue())
                                .map(channel -> Numbers.round(channel, 3)))));
              }
            });
    ValueField field = Widgets.styled(field(path, name), "wide");
    addBesideName(picker, field);
    displays.add(
        value -> {
          int rgb = ((Rgb) value).pack();
          picker.setUserData(Widgets.color(rgb));
          picker.setValue(Widgets.color(rgb));
          field.show(String.format(Locale.ROOT, "#%06x", rgb & 0xFFFFFF));
        });
  }

  private void addVector() {
    ValueField field = Widgets.styled(field(path, name), "widest");
    addBesideName(field);
    displays.add(
        value ->
            field.show(
                IntStream.range(0, 3)
                    .mapToObj(i -> Numbers.brief(((Vec3) value).rounded(3).get(i), 3))
                    .collect(joining(", "))));
  }

  private Node part(int index) {
    ParameterPath part = path.withComponent(index);
    String label = path.parameter().components().get(index);
    ValueSlider slider = new ValueSlider(editor, part, name + " " + label, part::to);
    ValueField field = field(part, name + " " + label);
    displays.add(
        value -> {
          slider.show(value.get(index));
          field.show(Numbers.brief(value.get(index), 4));
        });
    return Widgets.row(Widgets.label(label, "axis-name"), slider, field);
  }
}
