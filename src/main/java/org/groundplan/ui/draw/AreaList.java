package org.groundplan.ui.draw;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Types;
import org.groundplan.site.AreaKind;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The site's areas as rows: each can be chosen for editing, renamed and removed. */
final class AreaList extends VBox {
    private static final int MOST_ROWS = 60;

    private final OpenSite open;
    private final Consumer<AreaRef> edit;

    AreaList(OpenSite open, Consumer<AreaRef> edit) {
        super(4);
        this.open = open;
        this.edit = edit;
    }

    void refresh() {
        List<AreaRef> areas = AreaRef.of(open.site());
        getChildren().setAll(areas.stream().limit(MOST_ROWS).map(this::row).toList());
        if (areas.isEmpty() || areas.size() > MOST_ROWS) {
            String text = areas.isEmpty()
                    ? "None yet."
                    : "And " + (areas.size() - MOST_ROWS) + " more. Choose them on the map.";
            getChildren().add(Widgets.paragraph(text, Styles.TEXT_MUTED));
        }
    }

    private Node row(AreaRef area) {
        String id = Types.idOf(area.kind()) + "-" + (area.index() + 1);
        TextField name = Widgets.named("name-" + id, Widgets.growing(new TextField(area.name())));
        name.setAccessibleText("Name of the area");
        name.setPrefColumnCount(6);
        name.setOnAction(event -> requestFocus());
        name.focusedProperty().addListener((property, was, focused) -> {
            if (!focused && !name.getText().isBlank() && !name.getText().equals(area.name())) {
                open.run(area.renaming(name.getText()));
            }
        });
        Label size = Widgets.styled(
                new Label(SketchTool.area(area.polygon(), open.site().unit())),
                area.kind() == AreaKind.NO_GO ? Styles.DANGER : Styles.TEXT_MUTED);
        size.setMinWidth(84);
        size.setAlignment(Pos.CENTER_RIGHT);
        return Widgets.row(
                4,
                name,
                size,
                Widgets.iconButton(
                        "edit-" + id, MaterialDesignP.PENCIL_OUTLINE, "Edit its corners", () -> edit.accept(area)),
                Widgets.iconButton(
                        "erase-" + id, MaterialDesignD.DELETE_OUTLINE, "Remove it", () -> open.run(area.erasing())));
    }
}
