package shadelab.ui.control;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** A row of buttons of which one is down. */
public final class Segments<T> extends HBox {
  private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();
  private final ToggleGroup group = new ToggleGroup();

  public Segments(String title, List<T> options, Function<T, String> name, Consumer<T> chosen) {
    getStyleClass().add("segments");
    for (T option : options) {
      ToggleButton button =
          Widgets.growing(
              new ToggleButton(name.apply(option)) {
                /** A press never lets go of the button that is down; {@link #select} moves it. */
                @Override
                public void fire() {
                  chosen.accept(option);
                }
              });
      button
          .getStyleClass()
          .add(
              buttons.isEmpty()
                  ? Styles.LEFT_PILL
                  : buttons.size() == options.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
      button.setAccessibleText(title + ": " + name.apply(option));
      button.setMinWidth(USE_PREF_SIZE);
      button.setToggleGroup(group);
      // The arrow keys move the selection without firing.
      button.addEventHandler(
          KeyEvent.KEY_RELEASED,
          event -> {
            if (event.getCode().isArrowKey() && button.isSelected()) {
              chosen.accept(option);
            }
          });
      buttons.put(option, button);
      getChildren().add(button);
    }
  }

  public void select(T option) {
    group.selectToggle(buttons.get(option));
  }
}
