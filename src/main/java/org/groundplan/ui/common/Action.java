package org.groundplan.ui.common;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import org.groundplan.core.Internal;

/** Something that the user can ask for, as a button or as an entry of a menu. */
@Internal
public record Action(String id, String label, Runnable work) {
    public MenuItem menuItem() {
        return Widgets.menuItem(label, "", work);
    }

    public Button smallButton() {
        return Widgets.named(id, Widgets.button(label, work, Styles.SMALL, "small-button"));
    }
}
