package org.groundplan.ui.wizard;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.common.WorkOrder;

/** A wizard's button that runs its step, and the one that leads to the next step. */
record StepButtons(Button run, Button next) {
    /** Disables both while the step runs. The panel holds the focus meanwhile. */
    void setRunning(boolean running, Node panel) {
        // A button that is disabled with the focus would hand that on to the toolbar.
        if (running && (run.isFocused() || next.isFocused())) {
            panel.requestFocus();
        }
        run.setDisable(running);
        next.setDisable(running);
        if (!running && panel.isFocused()) {
            run.requestFocus();
        }
    }

    /** Once the step is done, the button to the next step becomes the main one. */
    void leadTo(Optional<WorkOrder.Stage> following, boolean done) {
        next.setText(following
                .map(stage -> done ? "Next: " + stage.label() : "Apply and go on")
                .orElse(""));
        Widgets.show(next, following.isPresent());
        run.getStyleClass().remove(Styles.ACCENT);
        next.getStyleClass().remove(Styles.ACCENT);
        (done && following.isPresent() ? next : run).getStyleClass().add(Styles.ACCENT);
    }
}
