package org.groundplan.ui.shell;

import java.util.LinkedHashMap;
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
import org.groundplan.site.Site;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.common.WorkOrder;
import org.groundplan.workspace.Request;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The toolbar: the steps in the order of the work, then the assumptions, undo, redo and save. */
final class StepBar extends HBox {
    private final Map<WorkOrder.Stage, ToggleButton> steps = new LinkedHashMap<>();
    private final HBox buttons = Widgets.row(2);
    private Optional<String> current = Optional.empty();

    StepBar(OpenSite open, Navigator navigator, Runnable save, Runnable search) {
        super(4);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("step-bar");
        Button undo = Widgets.iconButton("undo", MaterialDesignU.UNDO, "Undo", open::undo);
        Button redo = Widgets.iconButton("redo", MaterialDesignR.REDO, "Redo", open::redo);
        getChildren()
                .addAll(
                        buttons,
                        Widgets.spacer(),
                        assumptions(navigator),
                        Widgets.iconButton("find-tool", MaterialDesignM.MAGNIFY, "Find a tool (Ctrl+K)", search),
                        undo,
                        redo,
                        Widgets.iconButton("save", MaterialDesignC.CONTENT_SAVE_OUTLINE, "Save", save));
        Runnable refresh = () -> {
            offer(undo, "Undo", open.workspace().undoable().map(open::titleOf));
            offer(redo, "Redo", open.workspace().redoable().map(open::titleOf));
            list(WorkOrder.of(open.site(), open.workspace().catalog()), navigator);
            steps.forEach((stage, button) ->
                    explain(button, open.workspace().catalog().require(stage.analysis()), open.site()));
        };
        open.siteProperty().addListener((property, before, now) -> refresh.run());
        refresh.run();
    }

    /** Marks the step whose panel is open, by its id. */
    void mark(Optional<String> id) {
        current = id;
        steps.forEach((stage, button) -> button.setSelected(current.equals(Optional.of(stage.id()))));
    }

    private void list(List<WorkOrder.Stage> stages, Navigator navigator) {
        if (stages.equals(List.copyOf(steps.keySet()))) {
            return;
        }
        steps.clear();
        for (WorkOrder.Stage stage : stages) {
            ToggleButton button = Widgets.named(
                    "step-" + stage.id(),
                    Widgets.styled(new ToggleButton(stage.label(), new FontIcon(icon(stage))), "step"));
            button.getStyleClass().addAll(stages.size() > 8 ? List.of("narrow") : List.of());
            button.setOnAction(event -> stage.open(navigator));
            steps.put(stage, button);
        }
        buttons.getChildren().setAll(steps.values());
        mark(current);
    }

    private static Button assumptions(Navigator navigator) {
        Button button = Widgets.button("Assumptions", () -> navigator.openWizard(Request.of("assumptions")), "step");
        button.setGraphic(new FontIcon(MaterialDesignT.TUNE_VARIANT));
        button.setMinWidth(0);
        button.setTooltip(new Tooltip("The values that every wizard starts from"));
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

    private static Ikon icon(WorkOrder.Stage stage) {
        return switch (stage.place()) {
            case SOIL -> stage.id().equals("summary") ? MaterialDesignC.CHART_BAR : MaterialDesignC.CUBE_OUTLINE;
            case DRAW_SITE -> MaterialDesignV.VECTOR_POLYGON;
            case PLAN_TRANSECTS ->
                stage.id().equals("plan-samples") ? MaterialDesignS.SCATTER_PLOT : MaterialDesignR.REORDER_VERTICAL;
            case LOAD_SURVEY -> MaterialDesignF.FILE_IMPORT_OUTLINE;
            case MAP_DENSITY -> MaterialDesignB.BLUR;
            case DELINEATE -> MaterialDesignT.TARGET;
            case NEXT_SAMPLES -> MaterialDesignM.MAP_MARKER_PLUS_OUTLINE;
            case EXPORT -> MaterialDesignE.EXPORT;
            default -> MaterialDesignF.FILE_DOCUMENT_OUTLINE;
        };
    }
}
