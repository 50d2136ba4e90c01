package org.groundplan.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.groundplan.analysis.Place;
import org.groundplan.core.Version;
import org.groundplan.render.Palette;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.common.WorkOrder;
import org.groundplan.ui.help.HelpWindow;
import org.groundplan.ui.help.Manual;
import org.groundplan.ui.map.MapCanvas;
import org.groundplan.ui.map.WebMapMenu;
import org.groundplan.workspace.Request;

/** The menu bar, which also holds the keyboard shortcuts. */
final class Menus {
    private Menus() {}

    /** The menus for the start page, or for an open site. */
    static MenuBar of(SiteCommands commands, Optional<SiteView> view, Settings settings) {
        Menu recent = new Menu("Open recent");
        settings.recent()
                .forEach(file ->
                        recent.getItems().add(Widgets.menuItem(file.toString(), "", () -> commands.open(file))));
        recent.setDisable(recent.getItems().isEmpty());
        List<MenuItem> needSite = List.of(
                Widgets.menuItem("Save", "Shortcut+S", commands::save),
                Widgets.menuItem("Save as…", "Shortcut+Shift+S", commands::saveAs),
                Widgets.menuItem(
                        "Rename the site…", "", () -> view.ifPresent(site -> site.openWizard(Request.of("rename")))),
                Widgets.menuItem(
                        "Place the site…", "", () -> view.ifPresent(site -> site.openWizard(Request.of("place")))),
                new SeparatorMenuItem(),
                Widgets.menuItem("Export…", "Shortcut+E", () -> view.ifPresent(site -> site.go(Place.EXPORT))),
                Widgets.menuItem("Report…", "", () -> view.ifPresent(site -> site.go(Place.REPORT))),
                Widgets.menuItem(
                        "Your own paragraphs…",
                        "",
                        () -> view.ifPresent(site -> site.openWizard(Request.of("report-text")))),
                Widgets.menuItem("Save the map as a picture…", "Shortcut+P", () -> view.ifPresent(SiteView::saveMap)),
                new SeparatorMenuItem(),
                Widgets.menuItem("Close site", "Shortcut+W", commands::closeSite));
        needSite.forEach(item -> item.setDisable(view.isEmpty()));
        Menu file = new Menu("_File");
        file.getItems()
                .addAll(
                        Widgets.menuItem("New site…", "Shortcut+N", () -> commands.create(Request.of("new"))),
                        Widgets.menuItem("Open…", "Shortcut+O", commands::chooseAndOpen),
                        recent,
                        new SeparatorMenuItem());
        file.getItems().addAll(needSite);
        file.getItems().addAll(new SeparatorMenuItem(), Widgets.menuItem("Quit", "Shortcut+Q", commands::quit));
        MenuBar bar = new MenuBar(file);
        view.ifPresent(site -> bar.getMenus().add(edit(site)));
        bar.getMenus().add(view(view, settings));
        view.ifPresent(site -> {
            bar.getMenus().add(steps(site));
            bar.getMenus().addAll(ToolMenus.of(site.open().workspace().catalog(), site));
        });
        bar.getMenus().add(help(bar, view));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private static Menu help(MenuBar bar, Optional<SiteView> view) {
        Consumer<String> open = page -> HelpWindow.show(bar.getScene().getWindow(), Manual.page(page));
        Runnable forThisStep = () -> {
            if (bar.getScene().lookup("#help") instanceof Button ofPanel) {
                ofPanel.fire();
            } else {
                open.accept("window.md");
            }
        };
        MenuItem search = Widgets.menuItem("Find a tool…", "Shortcut+K", () -> view.ifPresent(SiteView::searchTools));
        search.setDisable(view.isEmpty());
        return new Menu(
                "_Help",
                null,
                search,
                Widgets.menuItem("Help for this step", "F1", forThisStep),
                Widgets.menuItem("Walk-throughs", "", () -> open.accept("walk-throughs.md")),
                Widgets.menuItem("Glossary", "", () -> open.accept("glossary.md")),
                Widgets.menuItem("Coming from VSP or SADA", "", () -> open.accept("from-vsp-and-sada.md")),
                Widgets.menuItem(
                        "About Groundplan " + Version.current(),
                        "",
                        () -> HelpWindow.show(bar.getScene().getWindow(), Manual.about())));
    }

    private static Menu edit(SiteView view) {
        OpenSite open = view.open();
        return new Menu(
                "_Edit",
                null,
                Widgets.menuItem("Undo", "Shortcut+Z", open::undo),
                Widgets.menuItem("Redo", "Shortcut+Y", open::redo),
                Widgets.menuItem("Clear the selection", "Shortcut+Shift+A", () -> open.select(Optional.empty())),
                new SeparatorMenuItem(),
                Widgets.menuItem("Assumptions…", "Shortcut+Comma", () -> view.openWizard(Request.of("assumptions"))));
    }

    private static Menu steps(SiteView view) {
        Menu menu = new Menu("S_teps");
        Runnable list = () -> {
            menu.getItems().clear();
            for (WorkOrder.Stage stage :
                    WorkOrder.of(view.open().site(), view.open().workspace().catalog())) {
                int number = menu.getItems().size() + 1;
                menu.getItems()
                        .add(Widgets.menuItem(
                                stage.label(), number < 10 ? "Shortcut+" + number : "", () -> stage.open(view)));
            }
        };
        list.run();
        view.open().siteProperty().addListener((property, before, now) -> {
            if (WorkOrder.isSoil(before) != WorkOrder.isSoil(now)) {
                list.run();
            }
        });
        return menu;
    }

    private static Menu view(Optional<SiteView> view, Settings settings) {
        Menu menu = new Menu("_View");
        view.ifPresent(site -> {
            MapCanvas map = site.map();
            CheckMenuItem legend = new CheckMenuItem("Legend");
            legend.selectedProperty().bindBidirectional(map.legendShownProperty());
            menu.getItems()
                    .addAll(
                            Widgets.menuItem("Fit the site", "Shortcut+0", map::fit),
                            Widgets.menuItem("Zoom in", "Shortcut+Equals", () -> map.zoom(1)),
                            Widgets.menuItem("Zoom out", "Shortcut+Minus", () -> map.zoom(-1)),
                            Widgets.menuItem("Go to a position…", "Shortcut+G", site.mapPane()::askForPosition),
                            legend);
        });
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
        dark.setSelected(settings.paletteProperty().get() == Palette.DARK);
        dark.setOnAction(event -> settings.paletteProperty().set(dark.isSelected() ? Palette.DARK : Palette.LIGHT));
        menu.getItems().add(dark);
        view.ifPresent(site -> {
            Menu webMaps = new Menu("Web map");
            Runnable list = () -> webMaps.getItems().setAll(WebMapMenu.entries(site.open(), site));
            list.run();
            menu.setOnShowing(event -> list.run());
            menu.getItems().addAll(new SeparatorMenuItem(), webMaps);
            site.open().workspace().catalog().at(Place.BACKDROP).stream()
                    .filter(analysis -> !analysis.id().equals("tiles"))
                    .forEach(analysis -> menu.getItems().add(ToolMenus.entry(analysis, site)));
        });
        return menu;
    }
}
