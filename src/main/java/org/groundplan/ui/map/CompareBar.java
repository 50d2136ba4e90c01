package org.groundplan.ui.map;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.groundplan.analysis.Types;
import org.groundplan.site.Comparison;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Request;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The buttons on the map that choose how two compared maps are shown, and end the comparison. */
final class CompareBar {
    private final Map<Comparison.View, ToggleButton> buttons = new EnumMap<>(Comparison.View.class);
    private final HBox node = Widgets.named("compare-bar", Widgets.styled(Widgets.row(2), "map-buttons"));
    private final OpenSite open;

    CompareBar(OpenSite open) {
        this.open = open;
        String layer = Comparison.DIFFERENCE.name();
        for (Comparison.View view : Comparison.View.values()) {
            ToggleButton button = Widgets.named(
                    "compare-" + Types.idOf(view),
                    Widgets.styled(new ToggleButton(view.label()), Styles.SMALL, "small-button"));
            button.setOnAction(
                    event -> open.run(Request.of("style").with("layer", layer).with("view", Types.idOf(view))));
            buttons.put(view, button);
            node.getChildren().add(button);
        }
        node.getChildren()
                .add(Widgets.iconButton(
                        "end-compare",
                        MaterialDesignC.CLOSE,
                        "End the comparison",
                        () -> open.run(Request.of("layer").with("layer", layer).with("visible", "false"))));
        node.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    }

    Node node() {
        return node;
    }

    /** A preview has its wizard's field for this, so the bar stays away. */
    void refresh() {
        Optional<Comparison> shown = Comparison.shownOn(open.site())
                .filter(any -> open.previewProperty().getValue().isEmpty());
        node.setVisible(shown.isPresent());
        buttons.forEach(
                (view, button) -> button.setSelected(shown.map(Comparison::view).equals(Optional.of(view))));
    }
}
