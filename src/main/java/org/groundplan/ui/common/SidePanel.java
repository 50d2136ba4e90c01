package org.groundplan.ui.common;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What stands on the right of the map: a wizard or the drawing tools. */
public interface SidePanel {
    Node node();

    /** Called when it is taken away, to end its previews and tools. */
    void dispose();

    /** A panel's frame: a heading with a close button, a body that scrolls, and what stays in view below that. */
    static VBox frame(String title, Runnable close, Node body, Node footer) {
        Label heading = Widgets.styled(new Label(title), "panel-title");
        Button closer = Widgets.iconButton("close-panel", MaterialDesignC.CLOSE, "Close", close);
        HBox header = Widgets.styled(Widgets.row(0, heading, Widgets.spacer(), closer), "panel-header");
        ScrollPane scroller = Widgets.named("panel-scroller", Widgets.scrolling(Widgets.styled(body, "panel-body")));
        return Widgets.styled(new VBox(header, scroller, Widgets.styled(footer, "panel-footer")), "side-panel");
    }
}
