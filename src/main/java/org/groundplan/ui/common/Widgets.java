package org.groundplan.ui.common;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Types;
import org.groundplan.core.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Small controls in the window's style. Their texts are shown as given: an underscore is no mnemonic. */
public final class Widgets {
    private Widgets() {}

    /** Gives a node an id, by which tests and style sheets find it. */
    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    /** Adds style classes to a node. */
    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Text that wraps, and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** The heading of a part of a panel. */
    public static Label heading(String text) {
        return styled(new Label(text), "part-heading");
    }

    public static Button button(String text, Runnable action, String... classes) {
        Button button = styled(new Button(text), classes);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that is only an icon, with its name as a tooltip and for screen readers. */
    public static Button iconButton(String id, Ikon icon, String name, Runnable action) {
        Button button = named(id, button("", action, Styles.FLAT, "icon-button"));
        button.setGraphic(new FontIcon(icon));
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        return button;
    }

    public static MenuItem menuItem(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.keyCombination(shortcut));
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Words in a menu that cannot be chosen. */
    public static MenuItem menuHeading(String text) {
        MenuItem item = menuItem(text, "", () -> {});
        item.setDisable(true);
        item.getStyleClass().add("menu-heading");
        return item;
    }

    /** Empty space that takes what a row has left. */
    public static Region spacer() {
        return growing(new Region());
    }

    /** Lets a node take what its row or column has left. */
    public static <T extends Region> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        node.setMaxWidth(Double.MAX_VALUE);
        return node;
    }

    /** Nodes side by side, centred vertically. */
    public static HBox row(double gap, Node... nodes) {
        HBox row = new HBox(gap, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** A node that scrolls up and down, and fits the width. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = growing(new ScrollPane(content));
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Scrolls the pane that holds a node until the node is at its top, or as near to that as it can be. */
    public static void scrollTo(Node node) {
        for (Node parent = node.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrollPane pane) {
                double excess = pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight();
                double top =
                        pane.getContent().sceneToLocal(node.localToScene(0, 0)).getY() - 8;
                pane.setVvalue(excess > 0 ? Math.max(0, Math.min(1, top / excess)) : 0);
            }
        }
    }

    /** Shows a node, or hides it and frees its space. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** How grave a callout is. */
    public enum Tone {
        INFO(MaterialDesignI.INFORMATION_OUTLINE),
        SUCCESS(MaterialDesignC.CHECK_CIRCLE_OUTLINE),
        WARNING(MaterialDesignA.ALERT_OUTLINE),
        ERROR(MaterialDesignA.ALERT_CIRCLE_OUTLINE);

        @SuppressWarnings("ImmutableEnumChecker") // Icons are enum constants themselves.
        private final Ikon icon;

        Tone(Ikon icon) {
            this.icon = icon;
        }
    }

    /** A sentence in a tinted box, with an icon. */
    public static HBox callout(Tone tone, String text) {
        Label label = growing(paragraph(Words.withoutOptions(text), "callout-text"));
        return styled(new HBox(8, new FontIcon(tone.icon), label), "callout", "callout-" + Types.idOf(tone));
    }
}
