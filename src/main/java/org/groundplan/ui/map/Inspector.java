package org.groundplan.ui.map;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.ui.common.Action;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Selection;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.locationtech.jts.geom.Geometry;

/** The card on the map that shows the values at a clicked place and what is selected, with what can be done to that. */
final class Inspector {
    private static final double WIDTH = 272;

    private final OpenSite open;
    private final MapSelector selector;
    private final Degrees degrees;
    private final SelectionActions actions;
    private final Label title = Widgets.named("selection", Widgets.growing(Widgets.paragraph("", "part-heading")));
    private final VBox controls = new VBox(6);
    private final VBox values = Widgets.named("values", new VBox(2));
    private final ScrollPane scroller = Widgets.styled(Widgets.scrolling(values), "inspector-values");
    private final VBox node;

    Inspector(OpenSite open, Navigator navigator, MapSelector selector, Degrees degrees) {
        this.open = open;
        this.selector = selector;
        this.degrees = degrees;
        actions = new SelectionActions(open, navigator, this::ask);
        Button close = Widgets.styled(
                Widgets.iconButton(
                        "close-inspector", MaterialDesignC.CLOSE, "Clear the selection (Esc)", selector::clear),
                "small-icon");
        node = Widgets.named(
                "inspector",
                Widgets.styled(
                        new VBox(6, Widgets.row(4, title, close), controls, scroller), "map-buttons", "inspector"));
        node.setPrefWidth(WIDTH);
        node.setMaxSize(WIDTH, Region.USE_PREF_SIZE);
        node.setMinHeight(0);
        scroller.setMaxHeight(300);
        scroller.setMinHeight(0);
        open.selectionProperty().addListener(change -> refresh());
        selector.valuesProperty().addListener(change -> refresh());
        degrees.onReady(this::showValues);
        refresh();
    }

    Node node() {
        return node;
    }

    SelectionActions actions() {
        return actions;
    }

    private Optional<Selection> selection() {
        return open.selectionProperty().getValue().filter(chosen -> FeatureSearch.hasFeatures(chosen.shapes()));
    }

    private void refresh() {
        Optional<Selection> selection = selection();
        node.setVisible(
                selection.isPresent() || selector.valuesProperty().getValue().isPresent());
        title.setText(selection
                .map(chosen -> "Selected: " + chosen.describe(open.site().unit()))
                .orElse("At this place"));
        controls.getChildren().clear();
        selection.ifPresent(chosen -> {
            chosen.ground().ifPresent(ground -> controls.getChildren().add(layerChoice(chosen.layer(), ground)));
            controls.getChildren()
                    .add(new FlowPane(
                            4,
                            4,
                            actions.of(chosen).stream().map(Action::smallButton).toArray(Node[]::new)));
        });
        Widgets.show(controls, selection.isPresent());
        showValues();
    }

    /** A box or a lasso takes from one layer. This offers the others. */
    private Node layerChoice(Layer chosen, Geometry ground) {
        MenuButton choice = Widgets.named(
                "selection-layer",
                Widgets.styled(new MenuButton("From " + chosen.title()), Styles.SMALL, "small-button"));
        choice.setMnemonicParsing(false);
        choice.setMaxWidth(Double.MAX_VALUE);
        selector.selectable()
                .forEach(layer -> choice.getItems()
                        .add(Widgets.menuItem(layer.title(), "", () -> selector.switchTo(layer, ground))));
        return choice;
    }

    private void showValues() {
        List<PlaceValues.Section> sections = new ArrayList<>();
        Optional<PlaceValues> clicked = selector.valuesProperty().getValue();
        clicked.ifPresent(here -> {
            sections.addAll(here.sections());
            List<PlaceValues.Value> place =
                    new ArrayList<>(List.of(new PlaceValues.Value("X, Y", GoToBox.text(here.place()))));
            degrees.of(here.place())
                    .ifPresent(position -> place.add(new PlaceValues.Value("Position", position.describe())));
            sections.add(new PlaceValues.Section("This place", place));
        });
        selection()
                .filter(chosen -> clicked.isEmpty()
                        && chosen.size() == 1
                        && chosen.ground().isEmpty())
                .ifPresent(chosen -> sections.add(PlaceValues.ofFeature(
                        open.site(), chosen.layer(), chosen.rows().nextSetBit(0))));
        values.getChildren().clear();
        for (PlaceValues.Section section : sections) {
            values.getChildren().add(Widgets.styled(new Label(section.title()), "inspector-section"));
            section.values().forEach(value -> values.getChildren().add(row(value)));
        }
        Widgets.show(scroller, !sections.isEmpty());
    }

    private static Node row(PlaceValues.Value value) {
        Label text = Widgets.paragraph(value.text());
        text.setTextAlignment(TextAlignment.RIGHT);
        text.setAlignment(Pos.TOP_RIGHT);
        text.setMaxWidth(0.65 * WIDTH);
        text.setMinWidth(Math.min(0.65 * WIDTH, 6.5 * value.text().length()));
        return new HBox(8, Widgets.styled(new Label(value.label()), Styles.TEXT_MUTED), Widgets.spacer(), text);
    }

    private void ask(String question, String start, String verb, Consumer<String> answer) {
        TextField field = Widgets.named("answer", Widgets.growing(new TextField(start)));
        field.setAccessibleText(question);
        Runnable done = () -> {
            refresh();
            answer.accept(field.getText());
        };
        Button confirm = Widgets.styled(new Action("confirm", verb, done).smallButton(), Styles.ACCENT);
        confirm.disableProperty()
                .bind(field.textProperty().map(text -> text.strip().equals(start)));
        field.setOnAction(event -> confirm.fire());
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                refresh();
            }
        });
        controls.getChildren()
                .setAll(
                        Widgets.paragraph(question, "field-note"),
                        field,
                        Widgets.row(4, confirm, new Action("cancel-answer", "Cancel", this::refresh).smallButton()));
        Platform.runLater(field::requestFocus);
    }
}
