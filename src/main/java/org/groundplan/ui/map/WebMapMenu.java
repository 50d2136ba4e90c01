package org.groundplan.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.io.tiles.TileProvider;
import org.groundplan.site.WebMap;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Request;

/** The entries that choose a site's web map. */
@Internal
public final class WebMapMenu {
    private static final String LAYER = "tiles";

    private WebMapMenu() {}

    /** A tick marks the one that is shown now. */
    public static List<MenuItem> entries(OpenSite open, Navigator navigator) {
        Optional<String> address = open.site()
                .layer(LAYER)
                .filter(layer -> layer.style().visible() && layer.data() instanceof WebMap)
                .map(layer -> ((WebMap) layer.data()).address());
        List<MenuItem> items = new ArrayList<>();
        items.add(entry(
                "No web map",
                address.isEmpty(),
                () -> address.ifPresent(any -> open.run(Request.of("remove").with("layer", LAYER)))));
        try {
            for (TileProvider provider : TileProvider.all()) {
                items.add(entry(
                        provider.title(),
                        address.equals(Optional.of(provider.address())),
                        () -> open.run(Request.of("web-map").with("name", provider.name()))));
            }
        } catch (InputException e) {
            items.add(Widgets.menuItem(
                    "Your list of web maps cannot be read…",
                    "",
                    () -> open.messages().fail(e)));
        }
        items.add(Widgets.menuItem("Another provider…", "", () -> navigator.openWizard(Request.of("tiles"))));
        items.add(new SeparatorMenuItem());
        items.add(Widgets.menuHeading("A provider sees which ground you look at"));
        return items;
    }

    private static MenuItem entry(String title, boolean isShown, Runnable action) {
        CheckMenuItem item = new CheckMenuItem(title);
        item.setMnemonicParsing(false);
        item.setSelected(isShown);
        item.setOnAction(event -> {
            item.setSelected(isShown);
            action.run();
        });
        return item;
    }
}
