package org.groundplan.ui.map;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.groundplan.io.tiles.TileCache;
import org.groundplan.io.tiles.TileLoader;
import org.groundplan.render.TileSource;
import org.groundplan.site.Layer;
import org.groundplan.site.Site;
import org.groundplan.site.WebMap;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Folders;

/**
 * Gets the tiles for the map, and says on it when they are off or their server is out of reach. A web map that came with a site file
 * asks no server until the user allows that on this computer, since a server learns from the requests where the site is.
 */
final class TileNotice implements AutoCloseable {
    private final Settings settings;
    private final Runnable repaint;
    private final TileLoader loader;
    private final AtomicBoolean repaintDue = new AtomicBoolean();
    private final Label text = new Label();
    private final Button allow = Widgets.named("allow-tiles", Widgets.button("", () -> {}, Styles.SMALL));
    private final HBox node =
            Widgets.named("tile-notice", Widgets.styled(Widgets.row(8, text, allow), "map-buttons", "tile-notice"));
    private List<WebMap> shown = List.of();

    TileNotice(OpenSite open, Settings settings, Runnable repaint) {
        this.settings = settings;
        this.repaint = repaint;
        loader = new TileLoader(new TileCache(Folders.tiles()), map -> settings.allows(map.host()), this::changed);
        node.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        open.siteProperty().addListener((property, before, now) -> {
            // Adding a web map in this window counts as allowing its server. Undoing the map's removal does not.
            int last = now.history().size() - 1;
            if (last == before.history().size()
                    && List.of("tiles", "web-map")
                            .contains(now.history().get(last).analysis())) {
                webMaps(now.layersOf(last)).forEach(map -> settings.allow(map.host()));
            }
        });
    }

    TileSource source() {
        return loader;
    }

    Node node() {
        return node;
    }

    void show(Site site) {
        shown = webMaps(site.layers());
        refresh();
    }

    @Override
    public void close() {
        loader.close();
    }

    private static List<WebMap> webMaps(List<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.style().visible())
                .map(Layer::data)
                .filter(WebMap.class::isInstance)
                .map(WebMap.class::cast)
                .toList();
    }

    private void changed() {
        if (!repaintDue.getAndSet(true)) {
            Platform.runLater(() -> {
                repaintDue.set(false);
                refresh();
                repaint.run();
            });
        }
    }

    private void refresh() {
        Optional<WebMap> off =
                shown.stream().filter(map -> !settings.allows(map.host())).findFirst();
        Optional<String> trouble = shown.stream()
                .flatMap(
                        map -> loader
                                .trouble(map)
                                .map(reason -> map.host() + " " + reason + ". Only kept tiles are shown.")
                                .stream())
                .findFirst();
        text.setText(off.isPresent() ? "The web map is off." : trouble.orElse(""));
        off.ifPresent(map -> {
            allow.setText("Fetch tiles from " + map.host());
            allow.setOnAction(event -> {
                settings.allow(map.host());
                changed();
            });
        });
        Widgets.show(allow, off.isPresent());
        node.setVisible(!text.getText().isEmpty());
    }
}
