package org.groundplan.ui.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Place;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;

/** The menus of tools, grouped by task. A tool that is not named here, such as a plug-in's, goes at the end of the menu of its {@link Place}. */
final class ToolMenus {
    private static final List<ToolMenu> MENUS = List.of(
            new ToolMenu(
                    "_Data",
                    Optional.empty(),
                    List.of(
                            new Group("Load", "import import-samples boundary grid"),
                            new Group("Check a survey", "check-survey traversal"),
                            new Group("Leave out", "leave-out filter-anomalies put-back"))),
            new ToolMenu(
                    "Desi_gn",
                    Optional.of(Place.DESIGN),
                    List.of(
                            new Group("Transects and grids", "plan detection cover-regions plan-grids"),
                            new Group(
                                    "For the most precise map",
                                    "design-variance optimize-transect when-to-stop transect-shape"),
                            new Group("Simulation", "rehearse simulate simulate-digs study"))),
            new ToolMenu(
                    "_Analyse",
                    Optional.of(Place.MENU),
                    List.of(
                            new Group("Windows and background", "windows window-size background flag"),
                            new Group("Maps", "variogram krige kernel cross-validate"),
                            new Group("Regions", "delineate find-targets scan"),
                            new Group("Judge a result", "region-statistics compare truth"))),
            new ToolMenu(
                    "_Investigate",
                    Optional.of(Place.INVESTIGATE),
                    List.of(
                            new Group("What next", "next-step next-transects next-digs"),
                            new Group("Digs", "dig-list dig-summary"),
                            new Group("Classes of use", "classify override-class"))),
            new ToolMenu(
                    "_Soil",
                    Optional.of(Place.SOIL),
                    List.of(
                            new Group("Sampling", "sample-size place-samples next-samples"),
                            new Group("Is it clean?", "summary test-mean any-above"),
                            new Group("Clean-up", "remediate section"),
                            new Group("Decisions by expected loss", "copula-fit copula-map copula-simulate"))),
            new ToolMenu("_Close out", Optional.of(Place.CLOSE_OUT), List.of(new Group("", "toi verify"))));

    /** The tools that the File, Edit and View menus offer. */
    private static final Set<String> ELSEWHERE =
            Set.of("export", "report", "rename", "place", "assumptions", "image", "tiles");

    /** A heading, and the ids of its tools with spaces between them. */
    private record Group(String heading, String ids) {
        Stream<String> each() {
            return Arrays.stream(ids.split(" ", -1));
        }
    }

    private record ToolMenu(String title, Optional<Place> place, List<Group> groups) {}

    private ToolMenus() {}

    static List<Menu> of(Catalog catalog, Navigator navigator) {
        List<Menu> menus = new ArrayList<>();
        for (ToolMenu listing : MENUS) {
            Menu menu = new Menu(listing.title);
            listing.groups.forEach(group -> add(
                    menu,
                    group.heading,
                    group.each().flatMap(id -> catalog.find(id).stream()).toList(),
                    navigator));
            add(
                    menu,
                    "More tools",
                    unlisted(catalog)
                            .filter(tool -> listing.place.equals(Optional.of(menuOf(tool))))
                            .toList(),
                    navigator);
            menus.add(menu);
        }
        return menus;
    }

    /** Every tool that has a wizard of its own. */
    static List<Analysis> tools(Catalog catalog) {
        return catalog.all().stream()
                .filter(tool -> ELSEWHERE.contains(tool.id())
                        || (tool.place() != Place.CONTROLS && tool.place() != Place.APPEARANCE))
                .toList();
    }

    static MenuItem entry(Analysis tool, Navigator navigator) {
        return Widgets.menuItem(tool.title() + "…", "", () -> navigator.openWizard(Request.of(tool.id())));
    }

    private static Stream<Analysis> unlisted(Catalog catalog) {
        Set<String> listed = MENUS.stream()
                .flatMap(listing -> listing.groups.stream())
                .flatMap(Group::each)
                .collect(Collectors.toSet());
        return tools(catalog).stream().filter(tool -> !listed.contains(tool.id()) && !ELSEWHERE.contains(tool.id()));
    }

    private static Place menuOf(Analysis tool) {
        return tool.place().isOnToolbar() ? Place.MENU : tool.place();
    }

    private static void add(Menu menu, String heading, List<Analysis> tools, Navigator navigator) {
        if (!tools.isEmpty() && !menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        if (!tools.isEmpty() && !heading.isEmpty()) {
            menu.getItems().add(Widgets.menuHeading(heading));
        }
        tools.forEach(tool -> menu.getItems().add(entry(tool, navigator)));
    }
}
