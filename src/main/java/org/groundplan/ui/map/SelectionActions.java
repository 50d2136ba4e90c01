package org.groundplan.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Exclusion;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.RegionNames;
import org.groundplan.ui.common.Action;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Selection;
import org.groundplan.workspace.Request;

/** What can be done with a selection. The card on the map and the map's menu both offer these. */
record SelectionActions(OpenSite open, Navigator navigator, Asker asker) {
    /** Asks the user for a line of text. */
    interface Asker {
        void ask(String question, String start, String verb, Consumer<String> answer);
    }

    List<Action> of(Selection chosen) {
        Layer layer = chosen.layer();
        List<Action> actions = new ArrayList<>();
        if (List.of(Layers.ANOMALIES, Layers.SAMPLES, Layers.TRANSECTS).contains(layer.name())) {
            Request request = chosen.namedIn(Request.of("leave-out").with("layer", layer.name()));
            actions.add(new Action(
                    "leave-out",
                    "Leave out…",
                    () -> asker.ask(
                            "Why? The reason stands in the report.",
                            "",
                            "Leave out",
                            reason -> open.run(request.with("reason", reason)))));
        } else if (layer.name().equals(Layers.REGIONS)) {
            actions.addAll(ofRegions(chosen));
        } else if (!Exclusion.in(layer).isEmpty() && !layer.isKept()) {
            Request request = Request.of("put-back").with("exclusion", numbers(chosen, Exclusion.COLUMN));
            actions.add(new Action("put-back", "Put back…", () -> navigator.openWizard(request)));
        }
        actions.add(new Action("selection-table", "Table", () -> navigator.showTable(layer.name())));
        actions.add(new Action(
                "selection-zoom",
                "Zoom to",
                () -> navigator.zoomTo(chosen.shapes().envelope())));
        return actions;
    }

    private List<Action> ofRegions(Selection chosen) {
        String numbers = numbers(chosen, RegionNames.NUMBER);
        Request edit = Request.of("edit-regions");
        String name =
                RegionNames.name((Areas) chosen.layer().data(), chosen.rows().nextSetBit(0));
        Action first = chosen.size() > 1
                ? new Action("merge-regions", "Merge", () -> open.run(edit.with("merge", numbers)))
                : new Action(
                        "rename-region",
                        "Rename…",
                        () -> asker.ask(
                                "The name of region " + numbers,
                                name,
                                "Rename",
                                text -> open.run(edit.with("rename", numbers).with("name", text))));
        return List.of(first, new Action("delete-regions", "Delete", () -> open.run(edit.with("delete", numbers))));
    }

    private static String numbers(Selection chosen, String column) {
        Column numbers = chosen.layer().data().attributes().column(column);
        return chosen.rows().stream().mapToObj(numbers::text).distinct().collect(Collectors.joining(","));
    }
}
