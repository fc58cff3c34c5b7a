package org.orthant.ui.simplex;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.orthant.io.figure.Shading;
import org.orthant.io.figure.SimplexScene;
import org.orthant.io.figure.Viewpoint;
import org.orthant.ui.kit.Dialogs;
import org.orthant.ui.kit.FigureView;
import org.orthant.ui.kit.Figures;
import org.orthant.ui.kit.Theme;

/** The simplex with its controls: which view, which face, which form, and saving the figure. */
public final class SimplexPane extends VBox {
  private static final List<String> SHAPES =
      List.of("Point", "Segment", "Triangle", "Tetrahedron", "Polygon");

  private final SimplexModel model;
  private final ToggleGroup views = new ToggleGroup();
  private final ToggleButton whole;
  private final ToggleButton face;
  private final ToggleButton heatMap;
  private final MenuButton shading = new MenuButton(null, new FontIcon(Feather.LAYERS));
  private final Label hint = new Label("Drag to turn");

  public SimplexPane(SimplexModel model, Theme theme, Dialogs dialogs) {
    this.model = model;
    getStyleClass().add("simplex-pane");
    getStylesheets()
        .add(Objects.requireNonNull(SimplexPane.class.getResource("simplex.css")).toExternalForm());
    setMinSize(0, 0);
    whole = view("view-whole", "", Styles.LEFT_PILL, model::lookAtWhole);
    face = view("view-face", "Face", Styles.CENTER_PILL, model::lookAtFace);
    heatMap = view("view-heat-map", "Heat map", Styles.RIGHT_PILL, model::lookAtHeatMap);
    FigureView view = new FigureView(theme);
    SimplexCanvas canvas = new SimplexCanvas(model, view);
    setVgrow(canvas, Priority.ALWAYS);
    getChildren()
        .addAll(toolbar(Figures.menu(dialogs, "simplex", view)), new FacePicker(model), canvas);
    model.figureProperty().subscribe(figure -> update());
  }

  private Node toolbar(Node save) {
    shading.setId("shading");
    shading.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    shading.setTooltip(new Tooltip("The form that is drawn on the simplex"));
    shading.setAccessibleText("Form drawn on the simplex");
    hint.getStyleClass().add("hint");
    hint.setMinWidth(0);
    hint.setEllipsisString("");
    hint.setTextOverrun(javafx.scene.control.OverrunStyle.WORD_ELLIPSIS);
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    HBox bar = new HBox(whole, face, heatMap, hint, gap, shading, save);
    bar.getStyleClass().add("simplex-bar");
    return bar;
  }

  private ToggleButton view(String id, String text, String pill, Runnable look) {
    ToggleButton button = new ToggleButton(text);
    button.setId(id);
    button.getStyleClass().addAll(Styles.SMALL, pill);
    button.setMinWidth(USE_PREF_SIZE);
    button.setToggleGroup(views);
    button.setOnAction(
        event -> {
          look.run();
          update();
        });
    return button;
  }

  private void update() {
    SimplexScene scene = model.scene();
    Viewpoint viewpoint = model.viewpoint();
    whole.setText(SHAPES.get(Math.min(scene.n(), SHAPES.size()) - 1));
    face.setDisable(scene.n() <= 2);
    heatMap.setDisable(scene.marks().isEmpty());
    views.selectToggle(
        viewpoint.kind() == Viewpoint.Kind.HEAT_MAP ? heatMap : model.showsFace() ? face : whole);
    hint.setVisible(viewpoint.isTetrahedron());
    hint.setManaged(viewpoint.isTetrahedron());
    shading.setVisible(viewpoint.canShade() && !model.shadings().isEmpty());
    shading
        .getItems()
        .setAll(
            model.shadings().stream()
                .map(form -> choice("Draw the " + form.name(), form))
                .toList());
    shading.getItems().add(choice("Draw no form", null));
  }

  private RadioMenuItem choice(String text, @Nullable Shading form) {
    RadioMenuItem item = new RadioMenuItem(text);
    item.setSelected(Objects.equals(form, model.scene().shading()));
    item.setOnAction(
        event -> {
          model.shade(form);
          update();
        });
    return item;
  }
}
