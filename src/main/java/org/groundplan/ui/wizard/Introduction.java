package org.groundplan.ui.wizard;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Place;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.common.WorkOrder;
import org.groundplan.workspace.Catalog;

/** The top of a wizard: what it does, and links to the wizards that go with it. */
final class Introduction {
    private Introduction() {}

    static Node of(Analysis analysis, Catalog catalog, Consumer<WorkOrder.Stage> go) {
        VBox box = new VBox(2, Widgets.paragraph(analysis.summary(), Styles.TEXT_MUTED));
        analysis.seeAlso().stream().flatMap(id -> catalog.find(id).stream()).forEach(other -> {
            Hyperlink link = Widgets.named("see-" + other.id(), new Hyperlink(other.title() + "…"));
            link.setOnAction(
                    event -> go.accept(new WorkOrder.Stage(other.id(), other.title(), Place.CONTROLS, other.id())));
            box.getChildren().add(Widgets.styled(link, "see-also"));
        });
        return box;
    }
}
