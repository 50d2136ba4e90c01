package org.groundplan.ui.wizard;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Editor;
import org.groundplan.core.InputException;
import org.groundplan.ui.common.Widgets;

/** A check box for each entry of a list that follows the other fields. All are ticked while the field's text is empty. */
final class ChecklistInput {
    private final String key;
    private final StringProperty text;
    private final Editor.Checklist editor;
    private final WizardForm form;
    private final VBox boxes = new VBox(5);
    private List<Editor.Choice> choices = List.of();

    ChecklistInput(String key, Editor.Checklist editor, WizardForm form) {
        this.key = key;
        this.editor = editor;
        this.form = form;
        text = form.text(key);
        follow();
        form.onChange(this::follow);
    }

    VBox node() {
        return boxes;
    }

    private void follow() {
        List<Editor.Choice> now;
        try {
            now = editor.choices().apply(form.arguments());
        } catch (InputException inAnotherField) {
            return;
        }
        if (now.equals(choices)) {
            return;
        }
        // What was ticked in another list says nothing about this one.
        boolean isAnother = !choices.isEmpty();
        choices = now;
        if (isAnother) {
            text.set("");
        }
        List<String> ticked = List.of(text.get().split(Pattern.quote(WizardForm.BETWEEN_VALUES), -1));
        boxes.getChildren()
                .setAll(now.stream()
                        .map(choice -> box(choice, text.get().isEmpty() || ticked.contains(choice.text())))
                        .toList());
    }

    private CheckBox box(Editor.Choice choice, boolean isTicked) {
        CheckBox box = Widgets.named("field-" + key + "-" + choice.text(), new CheckBox(choice.label()));
        box.setMnemonicParsing(false);
        box.setSelected(isTicked);
        box.setOnAction(event -> text.set(tickedText()));
        return box;
    }

    private String tickedText() {
        List<String> ticked = IntStream.range(0, choices.size())
                .filter(i -> ((CheckBox) boxes.getChildren().get(i)).isSelected())
                .mapToObj(i -> choices.get(i).text())
                .toList();
        if (ticked.size() == choices.size()) {
            return "";
        }
        return ticked.isEmpty() ? editor.none() : String.join(WizardForm.BETWEEN_VALUES, ticked);
    }
}
