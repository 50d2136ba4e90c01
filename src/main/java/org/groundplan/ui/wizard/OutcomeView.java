package org.groundplan.ui.wizard;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.groundplan.analysis.Chart;
import org.groundplan.analysis.Figure;
import org.groundplan.analysis.Listing;
import org.groundplan.analysis.Outcome;
import org.groundplan.render.Palette;
import org.groundplan.site.LengthUnit;
import org.groundplan.ui.common.TablePane;
import org.groundplan.ui.common.Widgets;

/** An outcome's charts, warnings, tables and figures. */
final class OutcomeView extends VBox {
    private static final int MOST_ROWS = 6;

    private final ObservableValue<Palette> palette;
    private final BiConsumer<String, Double> pick;
    private final VBox charts = new VBox(10);
    private final VBox rest = new VBox(10);
    private final List<ChartBlock> blocks = new ArrayList<>();

    private record ChartBlock(Label title, StringProperty hint, ChartView view, VBox box) {}

    OutcomeView(ObservableValue<Palette> palette, BiConsumer<String, Double> pick) {
        super(10);
        this.palette = palette;
        this.pick = pick;
        getChildren().addAll(charts, rest);
        setId("outcome");
        clear();
    }

    void clear() {
        Widgets.show(this, false);
    }

    /** Greys out what is shown, which no longer matches the fields. */
    void fade() {
        setOpacity(0.35);
    }

    void show(Outcome outcome) {
        LengthUnit unit = outcome.site().unit();
        showCharts(outcome.charts(), unit);
        rest.getChildren().clear();
        outcome.warnings().forEach(warning -> rest.getChildren().add(Widgets.callout(Widgets.Tone.WARNING, warning)));
        for (Listing listing : outcome.listings()) {
            Node table = Widgets.named("table-" + listing.key(), TablePane.compact(listing.table(), unit, MOST_ROWS));
            rest.getChildren().add(new VBox(4, Widgets.paragraph(listing.title(), "caption"), table));
        }
        if (!outcome.figures().isEmpty()) {
            rest.getChildren().add(figures(outcome.figures(), unit));
        }
        setOpacity(1);
        Widgets.show(this, !rest.getChildren().isEmpty() || !outcome.charts().isEmpty());
    }

    private void showCharts(List<Chart> shown, LengthUnit unit) {
        while (blocks.size() < shown.size()) {
            blocks.add(block(shown.get(blocks.size()), unit));
            charts.getChildren().add(blocks.get(blocks.size() - 1).box);
        }
        for (int i = 0; i < blocks.size(); i++) {
            ChartBlock block = blocks.get(i);
            Widgets.show(block.box, i < shown.size());
            if (i < shown.size()) {
                block.title.setText(shown.get(i).title());
                block.hint.set(shown.get(i).picks().isEmpty() ? "" : "Click or drag to choose");
                block.view.show(shown.get(i), unit);
            }
        }
        Widgets.show(charts, !shown.isEmpty());
    }

    private ChartBlock block(Chart chart, LengthUnit unit) {
        ChartView view = Widgets.named("chart-" + (blocks.size() + 1), new ChartView(chart, unit, palette, pick));
        Label title = Widgets.heading("");
        title.setMinWidth(USE_PREF_SIZE);
        StringProperty hint = new SimpleStringProperty("");
        Label note = Widgets.styled(new Label(), "field-note");
        note.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> view.readOutProperty().getValue().isEmpty()
                                ? hint.get()
                                : view.readOutProperty().getValue(),
                        view.readOutProperty(),
                        hint));
        return new ChartBlock(title, hint, view, new VBox(4, Widgets.row(8, title, Widgets.spacer(), note), view));
    }

    private static Node figures(List<Figure> figures, LengthUnit unit) {
        VBox list = Widgets.styled(new VBox(3), "figures");
        for (Figure figure : figures) {
            Label label = Widgets.styled(new Label(figure.label()), Styles.TEXT_MUTED);
            label.setMinWidth(USE_PREF_SIZE);
            Label value = Widgets.named(
                    "figure-" + figure.key(),
                    Widgets.paragraph(figure.display(unit).replaceAll(",(?=[a-z])", ", ")));
            value.setTextAlignment(TextAlignment.RIGHT);
            list.getChildren().add(new HBox(12, label, Widgets.spacer(), value));
        }
        return list;
    }
}
