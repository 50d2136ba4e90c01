package org.groundplan.ui.wizard;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.SmallMap;
import org.groundplan.core.Words;
import org.groundplan.render.MapPainter;
import org.groundplan.render.Palette;
import org.groundplan.render.Picture;
import org.groundplan.render.TileSource;
import org.groundplan.render.Viewport;
import org.groundplan.site.Chart;
import org.groundplan.site.Figure;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Listing;
import org.groundplan.ui.common.FxPen;
import org.groundplan.ui.common.TablePane;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.locationtech.jts.geom.Envelope;

/**
 * An outcome in two parts. Its first chart may stand among the fields, in room that is kept for it from the start. All else
 * comes after the last field, so that no result ever moves one.
 */
final class OutcomeView {
    private static final int MOST_ROWS = 10;
    private static final int LONGEST_UNWRAPPED = 30;
    private static final double WIDEST_LABEL = 220;

    /** The height of a chart with its heading. */
    private static final double LEAD_HEIGHT = 218;

    private final ObservableValue<Palette> palette;
    private final BiConsumer<String, String> pick;
    private final Consumer<Picture> save;
    private final VBox lead = Widgets.named("outcome", new VBox(10));
    private final VBox warnings = Widgets.named("warnings", new VBox(10));
    private final VBox rest = new VBox(10);
    private final Optional<Node> prompt;
    private final List<ChartBlock> blocks = new ArrayList<>();

    private record ChartBlock(Label title, StringProperty hint, ChartView view, VBox box) {}

    /**
     * Makes an empty view.
     *
     * @param chartPrompt the text that stands in the room for the first chart while there is none; if it is empty, no
     *     room is kept
     */
    OutcomeView(
            Optional<String> chartPrompt,
            ObservableValue<Palette> palette,
            BiConsumer<String, String> pick,
            Consumer<Picture> save) {
        prompt = chartPrompt.map(text -> Widgets.growing(Widgets.paragraph(text, "chart-prompt")));
        lead.setMinHeight(LEAD_HEIGHT);
        lead.setPrefHeight(LEAD_HEIGHT);
        this.save = save;
        this.palette = palette;
        this.pick = pick;
        clear();
    }

    Node lead() {
        return lead;
    }

    Node warnings() {
        return warnings;
    }

    Node rest() {
        return rest;
    }

    void clear() {
        fill(lead, prompt.stream().toList());
        fill(warnings, List.of());
        fill(rest, List.of());
    }

    /** Greys out what is shown, which no longer matches the fields. */
    void fade() {
        lead.setOpacity(prompt.filter(lead.getChildren()::contains).isPresent() ? 1 : 0.35);
        warnings.setOpacity(0.35);
        rest.setOpacity(0.35);
    }

    void show(Outcome outcome) {
        LengthUnit unit = outcome.site().unit();
        List<Node> charts = IntStream.range(0, outcome.charts().size())
                .mapToObj(i -> chart(i, outcome.charts().get(i), unit))
                .toList();
        fill(
                lead,
                prompt.map(text -> charts.isEmpty() ? text : charts.get(0)).stream()
                        .toList());
        fill(
                warnings,
                outcome.warnings().stream()
                        .<Node>map(warning -> Widgets.callout(Widgets.Tone.WARNING, warning))
                        .toList());
        List<Node> others = new ArrayList<>();
        for (Listing listing :
                outcome.listings().stream().filter(Listing::isForReading).toList()) {
            Node table = Widgets.named("table-" + listing.key(), TablePane.compact(listing.table(), unit, MOST_ROWS));
            others.add(new VBox(4, Widgets.paragraph(listing.title(), "caption"), table));
        }
        if (!outcome.maps().isEmpty()) {
            others.add(
                    0,
                    Widgets.named(
                            "small-maps",
                            new FlowPane(
                                    8,
                                    8,
                                    outcome.maps().stream().map(this::smallMap).toArray(Node[]::new))));
        }
        if (prompt.isEmpty() && !charts.isEmpty()) {
            others.add(0, charts.get(0));
        }
        charts.stream().skip(1).forEach(others::add);
        if (!outcome.figures().isEmpty()) {
            others.add(figures(outcome.figures(), unit));
        }
        fill(rest, others);
    }

    /** Shows the first chart of a result so far, and leaves the rest where it is, so that the panel does not jump. */
    void showSoFar(Outcome interim) {
        if (!interim.charts().isEmpty()) {
            Node chart = chart(0, interim.charts().get(0), interim.site().unit());
            fill(prompt.isPresent() ? lead : rest, List.of(chart));
        }
        warnings.setOpacity(0.35);
        rest.setOpacity(prompt.isEmpty() && !interim.charts().isEmpty() ? 1 : 0.35);
    }

    /** Sets the children of a box. A node that stays is not taken out and put back, which would end a drag on it. */
    private static void fill(VBox box, List<Node> nodes) {
        box.getChildren().retainAll(nodes);
        for (int i = 0; i < nodes.size(); i++) {
            if (!box.getChildren().contains(nodes.get(i))) {
                box.getChildren().add(i, nodes.get(i));
            }
        }
        box.setOpacity(1);
        Widgets.show(box, !nodes.isEmpty());
    }

    private Node chart(int position, Chart chart, LengthUnit unit) {
        if (position == blocks.size()) {
            blocks.add(block(chart, unit));
        }
        ChartBlock block = blocks.get(position);
        block.title.setText(chart.title());
        block.hint.set(
                chart.picks().isEmpty()
                        ? (chart.handles().isEmpty() ? "" : "Drag the rings to change the model")
                        : "Click to choose");
        block.view.show(chart, unit);
        return block.box;
    }

    private ChartBlock block(Chart chart, LengthUnit unit) {
        ChartView view = Widgets.named("chart-" + (blocks.size() + 1), new ChartView(chart, unit, palette, pick));
        Label title = Widgets.heading("");
        title.setMinWidth(Control.USE_PREF_SIZE);
        StringProperty hint = new SimpleStringProperty("");
        Label note = Widgets.styled(new Label(), "field-note");
        note.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> view.readOutProperty().getValue().isEmpty()
                                ? hint.get()
                                : view.readOutProperty().getValue(),
                        view.readOutProperty(),
                        hint));
        Node saver = saveButton("save-" + view.getId(), view::picture);
        return new ChartBlock(
                title, hint, view, new VBox(4, Widgets.row(6, title, Widgets.spacer(), note, saver), view));
    }

    private Node saveButton(String id, Supplier<Picture> picture) {
        return Widgets.styled(
                Widgets.iconButton(
                        id, MaterialDesignI.IMAGE_OUTLINE, "Save as a picture", () -> save.accept(picture.get())),
                "small-icon");
    }

    private Node smallMap(SmallMap map) {
        Canvas canvas = new Canvas(164, 130);
        MapPainter painter = new MapPainter(map.site());
        painter.paint(
                new FxPen(canvas),
                Viewport.fitting(painter.home(), canvas.getWidth(), canvas.getHeight(), 5),
                palette.getValue());
        Node saver = saveButton(
                "save-small-map", () -> Picture.of(map.site(), map.title(), new Envelope(), TileSource.NONE));
        return new VBox(2, Widgets.row(4, Widgets.paragraph(map.title(), "caption"), Widgets.spacer(), saver), canvas);
    }

    private static Node figures(List<Figure> figures, LengthUnit unit) {
        VBox list = Widgets.styled(new VBox(3), "figures");
        for (Figure figure : figures.stream()
                .filter(each -> !each.key().equals(Figure.STATEMENT))
                .toList()) {
            Label label = Widgets.paragraph(figure.label(), Styles.TEXT_MUTED);
            // A short label keeps its line, and a long one wraps so that the panel does not grow.

            label.setMinWidth(Control.USE_PREF_SIZE);
            if (figure.label().length() > LONGEST_UNWRAPPED) {
                label.setPrefWidth(WIDEST_LABEL);
            }
            Label value = Widgets.named(
                    "figure-" + figure.key(),
                    Widgets.paragraph(Words.withoutOptions(figure.display(unit)).replaceAll(",(?=[a-z])", ", ")));
            value.setTextAlignment(TextAlignment.RIGHT);
            list.getChildren().add(new HBox(12, label, Widgets.spacer(), value));
        }
        return list;
    }
}
