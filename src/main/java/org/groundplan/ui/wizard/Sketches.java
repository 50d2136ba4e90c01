package org.groundplan.ui.wizard;

import atlantafx.base.theme.Styles;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Parameter;
import org.groundplan.ui.common.Sketcher;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The fields of a wizard whose shapes are drawn on the map. One of them at a time has the mouse. */
final class Sketches {
    private final Sketcher sketcher;
    private final ToggleGroup buttons = new ToggleGroup();
    private Runnable end = () -> {};

    Sketches(Sketcher sketcher) {
        this.sketcher = sketcher;
    }

    /** A field for the text, with a button to draw it. A repeated parameter collects shapes until the button is released. */
    Input input(Parameter<?> parameter, Editor.Sketch kind, TextField field, StringProperty text) {
        field.textProperty().bindBidirectional(text);
        field.setPromptText(kind == Editor.Sketch.POINT ? "x,y" : "None drawn");
        ToggleButton draw = Widgets.named(
                "draw-" + parameter.key(), new ToggleButton(kind == Editor.Sketch.POINT ? "Pick on map" : "Draw"));
        draw.setMinWidth(Control.USE_PREF_SIZE);
        draw.setToggleGroup(buttons);
        Label advice = Widgets.paragraph(
                switch (kind) {
                    case POINT -> "Click the place on the map.";
                    case LINE -> "Click along the line on the map, and twice at its end.";
                    case POLYGON -> "Click each corner on the map, and the first one again.";
                },
                Styles.ACCENT);
        advice.visibleProperty().bind(draw.selectedProperty());
        advice.managedProperty().bind(draw.selectedProperty());
        draw.setOnAction(event -> {
            release();
            if (draw.isSelected()) {
                end = sketcher.start(kind, shape -> take(shape, parameter.isRepeated(), text));
            }
        });
        Button clear =
                Widgets.iconButton("clear-" + parameter.key(), MaterialDesignC.CLOSE, "Clear", () -> text.set(""));
        clear.disableProperty().bind(text.isEmpty());
        return Input.plain(new VBox(3, Widgets.row(6, field, draw, clear), advice), true);
    }

    /** Gives the mouse back to the map. A shape that only lacks its last click is kept. */
    void stop() {
        buttons.selectToggle(null);
        release();
    }

    private void take(String shape, boolean repeated, StringProperty text) {
        text.set(repeated && !text.get().isBlank() ? text.get() + WizardForm.BETWEEN_VALUES + shape : shape);
        if (!repeated) {
            stop();
        }
    }

    private void release() {
        Runnable ending = end;
        end = () -> {};
        ending.run();
    }
}
