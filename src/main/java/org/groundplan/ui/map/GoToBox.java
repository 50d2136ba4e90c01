package org.groundplan.ui.map;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.survey.Position;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.FailureLog;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The field on the map in which a position is typed to go there. */
final class GoToBox {
    private final OpenSite open;
    private final MapCanvas canvas;
    private final TextField field = Widgets.named("go-to-text", Widgets.growing(new TextField()));
    private final Label note = Widgets.named("go-to-note", Widgets.paragraph("", "field-note"));
    private final VBox node;

    GoToBox(OpenSite open, MapCanvas canvas) {
        this.open = open;
        this.canvas = canvas;
        field.setAccessibleText("Position to go to");
        field.setOnAction(event -> go());
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        HBox row = Widgets.row(
                6,
                field,
                Widgets.named("go", Widgets.button("Go", this::go, Styles.ACCENT)),
                Widgets.iconButton("close-go-to", MaterialDesignC.CLOSE, "Close", this::close));
        node = Widgets.styled(new VBox(4, row, note), "map-buttons", "inspector");
        node.setMaxSize(380, Region.USE_PREF_SIZE);
        node.setVisible(false);
    }

    /** A place's coordinates as they can be typed here. */
    static String text(Coordinate place) {
        return Numbers.exact(place.x) + ", " + Numbers.exact(place.y);
    }

    Node node() {
        return node;
    }

    void open() {
        boolean isLocal = open.site().system().isLocal();
        field.setPromptText(isLocal ? "X, Y" : "38.45, -104.8");
        say(
                isLocal
                        ? "X and Y on the site's grid."
                        : "A latitude and a longitude in any usual notation, or the site's X and Y.",
                false);
        node.setVisible(true);
        field.requestFocus();
        field.selectAll();
    }

    private void close() {
        node.setVisible(false);
        canvas.requestFocus();
    }

    private void go() {
        Site site = open.site();
        String text = field.getText();
        say("Finding it…", false);
        OpenSite.whenDone(
                open.work("Finding the position", () -> place(text, site)),
                this::arrive,
                failure -> say(FailureLog.explain(failure), true));
    }

    private void arrive(Coordinate place) {
        Site site = open.site();
        canvas.goTo(place);
        close();
        Envelope home = Layers.home(site);
        double away = home.isNull() ? 0 : home.distance(new Envelope(place));
        open.messages()
                .say("The mark is at X " + Numbers.readable(place.x) + ", Y " + Numbers.readable(place.y)
                        + (away > 0 ? ", " + Quantity.distance(away, site.unit()) + " from the site." : "."));
    }

    /** Two numbers that could be either are degrees, unless the site is on a local grid or holds that X and Y. */
    private static Coordinate place(String text, Site site) {
        Optional<Coordinate> onGrid = Optional.of(text)
                .filter(any -> text.matches("\\s*-?[\\d.]+\\s*[, ]\\s*-?[\\d.]+\\s*"))
                .map(pair -> GeometryTypes.POINT.parse(pair, site.unit()));
        if (site.system().isLocal()) {
            return onGrid.orElseThrow(() -> new InputException(
                    "Write X and Y, like 550, 0. A latitude and longitude need File > Place the site first."));
        }
        return onGrid.filter(at -> Math.max(Math.abs(at.x), Math.abs(at.y)) > 180
                        || Layers.home(site).contains(at))
                .orElseGet(() -> Position.parse(text).in(Crs.of(site)));
    }

    private void say(String text, boolean isError) {
        note.setText(Words.withoutOptions(text));
        note.getStyleClass().setAll("label", isError ? "field-error" : "field-note");
    }
}
