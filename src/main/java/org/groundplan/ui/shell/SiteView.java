package org.groundplan.ui.shell;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Place;
import org.groundplan.render.Palette;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.SidePanel;
import org.groundplan.ui.common.WorkOrder;
import org.groundplan.ui.draw.DrawPanel;
import org.groundplan.ui.draw.MapSketcher;
import org.groundplan.ui.layers.AttributeTable;
import org.groundplan.ui.layers.HistoryPanel;
import org.groundplan.ui.layers.LayersPanel;
import org.groundplan.ui.map.MapCanvas;
import org.groundplan.ui.map.MapPane;
import org.groundplan.ui.wizard.NeedPanel;
import org.groundplan.ui.wizard.WizardPanel;
import org.groundplan.workspace.Request;
import org.locationtech.jts.geom.Envelope;

/** The window's content while a site is open: toolbar, layers and history, the map, and the current panel. */
final class SiteView extends BorderPane implements Navigator {
    private final OpenSite open;
    private final Dialogs dialogs;
    private final ObservableValue<Palette> palette;
    private final MapPane map;
    private final ToolSearch search;
    private final StepBar steps;
    private final SplitPane columns = new SplitPane();
    private final SplitPane centre = new SplitPane();
    private final StackPane side = new StackPane();
    private Optional<SidePanel> panel = Optional.empty();
    private Optional<AttributeTable> table = Optional.empty();

    /** The request of the wizard that is open, or that waits for what it needs. */
    private Optional<Request> wanted = Optional.empty();

    SiteView(OpenSite open, Dialogs dialogs, Settings settings, Runnable save) {
        this.open = open;
        this.dialogs = dialogs;
        palette = settings.paletteProperty();
        map = new MapPane(open, settings, this);
        search = new ToolSearch(open, this);
        map.getChildren().add(search.node());
        steps = new StepBar(open, this, save, search::open);
        SplitPane left = new SplitPane(new LayersPanel(open, this, palette), new HistoryPanel(open, this));
        left.setOrientation(Orientation.VERTICAL);
        left.setDividerPositions(0.7);
        left.setMinWidth(236);
        centre.setOrientation(Orientation.VERTICAL);
        centre.getItems().add(map);
        side.setMinWidth(384);
        columns.getItems().addAll(left, centre);
        columns.setDividerPositions(0);
        SplitPane.setResizableWithParent(left, false);
        SplitPane.setResizableWithParent(side, false);
        setTop(steps);
        setCenter(columns);
        open.siteProperty().addListener((property, before, now) -> siteChanged(before, now));
        // An open table follows a selection on the map to its layer.
        open.selectionProperty()
                .addListener((property, before, now) -> now.map(
                                chosen -> chosen.layer().name())
                        .filter(name -> table.filter(
                                        shown -> !shown.layer().name().equals(name))
                                .isPresent())
                        .ifPresent(this::showTable));
    }

    OpenSite open() {
        return open;
    }

    MapCanvas map() {
        return map.canvas();
    }

    MapPane mapPane() {
        return map;
    }

    void searchTools() {
        search.open();
    }

    /** Closes the panel, and stops the previews and the fetching of tiles. */
    void close() {
        closePanel();
        table.ifPresent(AttributeTable::dispose);
        map.close();
        open.close();
    }

    /** Saves the map as it is shown. */
    void saveMap() {
        open.savePicture(map.canvas().picture(), dialogs);
    }

    /** Whether the open wizard or table has work under way. */
    boolean isBusy() {
        return panel.filter(shown -> shown instanceof WizardPanel wizard && wizard.isBusy())
                        .isPresent()
                || table.filter(AttributeTable::isBusy).isPresent();
    }

    /** What the open wizard holds, if one is open. */
    Optional<Request> currentRequest() {
        return panel.filter(WizardPanel.class::isInstance).map(shown -> ((WizardPanel) shown).request());
    }

    @Override
    public void go(Place place) {
        if (place == Place.DRAW_SITE) {
            wanted = Optional.empty();
            show(Optional.of(stageAt(place)), () -> new DrawPanel(open, map, this));
        } else {
            openWizard(Request.of(stageAt(place).analysis()));
        }
    }

    @Override
    public void openWizard(Request request) {
        Analysis analysis = open.workspace().catalog().require(request.analysis());
        Optional<Need> unmet = Need.firstUnmet(analysis, open.site());
        wanted = Optional.of(request);
        show(
                WorkOrder.holding(analysis, open.site(), open.workspace().catalog()),
                () -> unmet.<SidePanel>map(need -> new NeedPanel(analysis, need, supplierOf(need), this))
                        .orElseGet(() -> wizard(request, analysis)));
    }

    private WizardPanel wizard(Request request, Analysis analysis) {
        WizardPanel wizard = new WizardPanel(
                request,
                open,
                this::closePanel,
                this::go,
                dialogs,
                new MapSketcher(map, () -> open.site().unit()),
                palette);
        wizard.goOnBy(stage -> stage.open(this));
        if (analysis.place() == Place.DELINEATE) {
            // The wizard has room for only a few rows, under all its fields.
            wizard.afterRun(outcome -> showTable(
                    Layers.areas(outcome.site(), Layers.REGIONS).shapes().isEmpty() ? "" : Layers.REGIONS));
        }
        return wizard;
    }

    private String supplierOf(Need need) {
        return need.place().isOnToolbar()
                ? stageAt(need.place()).label()
                : open.workspace()
                        .catalog()
                        .find(need.command())
                        .map(Analysis::title)
                        .orElse(need.command());
    }

    @Override
    public void closePanel() {
        panel.ifPresent(SidePanel::dispose);
        panel = Optional.empty();
        wanted = Optional.empty();
        side.getChildren().clear();
        columns.getItems().remove(side);
        steps.mark(Optional.empty());
    }

    @Override
    public void showTable(String name) {
        double divider = centre.getDividers().isEmpty() ? 0.64 : centre.getDividerPositions()[0];
        centre.getItems().retainAll(map);
        table.ifPresent(AttributeTable::dispose);
        table = open.site().layer(name).map(layer -> new AttributeTable(layer, open, this));
        table.ifPresent(shown -> {
            centre.getItems().add(shown.node());
            centre.setDividerPositions(divider);
        });
    }

    @Override
    public void zoomTo(Envelope envelope) {
        if (!envelope.isNull()) {
            map.canvas().zoomTo(envelope);
        }
    }

    private WorkOrder.Stage stageAt(Place place) {
        return WorkOrder.at(place, open.site(), open.workspace().catalog());
    }

    private void show(Optional<WorkOrder.Stage> stage, Supplier<SidePanel> next) {
        panel.ifPresent(SidePanel::dispose);
        panel = Optional.of(next.get());
        side.getChildren().setAll(panel.get().node());
        if (!columns.getItems().contains(side)) {
            double left = columns.getWidth() > 0 ? columns.getDividerPositions()[0] : 0;
            columns.getItems().add(side);
            columns.setDividerPositions(left, 1);
        }
        steps.mark(stage.map(WorkOrder.Stage::id));
    }

    private void siteChanged(Site before, Site now) {
        table.map(AttributeTable::layer)
                .filter(shown -> now.layer(shown.name())
                        .filter(layer -> OpenSite.sharesData(layer, shown)
                                && layer.title().equals(shown.title()))
                        .isEmpty())
                .ifPresent(shown -> showTable(shown.name()));
        wanted.ifPresent(request -> {
            Analysis analysis = open.workspace().catalog().require(request.analysis());
            if (!Need.firstUnmet(analysis, before).equals(Need.firstUnmet(analysis, now))) {
                openWizard(request);
            }
        });
    }
}
