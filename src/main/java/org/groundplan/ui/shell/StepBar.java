package org.groundplan.ui.shell;

import org.groundplan.ui.common.WorkOrder;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.site.Site;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The toolbar: the steps in the order of the work, then the assumptions, undo, redo and save. */
final class StepBar extends HBox {
    private final Map<Place, ToggleButton> steps = new EnumMap<>(Place.class);

    StepBar(OpenSite open, Navigator navigator, Runnable save, Runnable search) {
        super(4);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("step-bar");
        for (Place place : WorkOrder.steps(open.workspace().catalog())) {
            ToggleButton button = Widgets.styled(new ToggleButton(place.label(), new FontIcon(icon(place))), "step");
            button.setId("step-" + Types.idOf(place));
            button.setOnAction(event -> navigator.go(place));
            steps.put(place, button);
            getChildren().add(button);
        }
        Button undo = Widgets.iconButton("undo", MaterialDesignU.UNDO, "Undo", open::undo);
        Button redo = Widgets.iconButton("redo", MaterialDesignR.REDO, "Redo", open::redo);
        getChildren()
                .addAll(
                        Widgets.spacer(),
                        assumptions(navigator),
                        Widgets.iconButton("find-tool", MaterialDesignM.MAGNIFY, "Find a tool (Ctrl+K)", search),
                        undo,
                        redo,
                        Widgets.iconButton("save", MaterialDesignC.CONTENT_SAVE_OUTLINE, "Save", save));
        Runnable refresh = () -> {
            offer(undo, "Undo", open.workspace().undoable().map(open::titleOf));
            offer(redo, "Redo", open.workspace().redoable().map(open::titleOf));
            steps.forEach((place, button) ->
                    explain(button, open.workspace().catalog().at(place).get(0), open.site()));
        };
        open.siteProperty().addListener((property, before, now) -> refresh.run());
        refresh.run();
    }

    /** Marks the step whose panel is open. */
    void mark(Place current) {
        steps.forEach((place, button) -> button.setSelected(place == current));
    }

    private static Button assumptions(Navigator navigator) {
        Button button = Widgets.button("Assumptions", () -> navigator.openWizard(Request.of("assumptions")), "step");
        button.setGraphic(new FontIcon(MaterialDesignT.TUNE_VARIANT));
        button.setMinWidth(0);
        button.setTooltip(new Tooltip("What holds on this site, stated once"));
        return Widgets.named("assumptions", button);
    }

    private static void offer(Button button, String verb, Optional<String> step) {
        button.setDisable(step.isEmpty());
        button.getTooltip().setText(verb + step.map(title -> ": " + title).orElse(""));
    }

    private static void explain(ToggleButton button, Analysis analysis, Site site) {
        Optional<Need> unmet = Need.firstUnmet(analysis, site);
        button.getStyleClass().remove("not-ready");
        unmet.ifPresent(need -> button.getStyleClass().add("not-ready"));
        button.setTooltip(unmet.map(need -> new Tooltip("Needs " + need.what())).orElse(null));
    }

    private static Ikon icon(Place place) {
        return switch (place) {
            case DRAW_SITE -> MaterialDesignV.VECTOR_POLYGON;
            case PLAN_TRANSECTS -> MaterialDesignR.REORDER_VERTICAL;
            case LOAD_SURVEY -> MaterialDesignF.FILE_IMPORT_OUTLINE;
            case MAP_DENSITY -> MaterialDesignB.BLUR;
            case DELINEATE -> MaterialDesignT.TARGET;
            case NEXT_SAMPLES -> MaterialDesignM.MAP_MARKER_PLUS_OUTLINE;
            case EXPORT -> MaterialDesignE.EXPORT;
            default -> MaterialDesignF.FILE_DOCUMENT_OUTLINE;
        };
    }
}
