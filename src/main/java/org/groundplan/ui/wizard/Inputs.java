package org.groundplan.ui.wizard;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.io.export.LayerExport;
import org.groundplan.io.survey.Position;
import org.groundplan.site.AssumptionTable;
import org.groundplan.site.Layer;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.common.Widgets;
import org.jspecify.annotations.Nullable;

/** Makes the control for each kind of {@link Editor}. Its id is "field-" and the parameter's key. */
record Inputs(WizardForm form, Dialogs dialogs, Sketches sketches) {
    Input of(Parameter<?> parameter) {
        Editor editor = parameter.type().editor();
        StringProperty text = form.text(parameter.key());
        if (editor instanceof Editor.Flag) {
            return flag(parameter, text);
        }
        if (editor instanceof Editor.OneOf list) {
            return Input.plain(
                    list(parameter, text, list.choices()),
                    list.choices().stream().anyMatch(choice -> choice.label().length() > 18));
        }
        if (editor instanceof Editor.Dependent dependent) {
            return Input.plain(
                    dependent(parameter, text, dependent), parameter.type().isLong());
        }
        if (editor instanceof Editor.LayerName layers) {
            return layers(parameter, text, layers);
        }
        if (editor instanceof Editor.Checklist checklist) {
            return Input.plain(named(parameter, new ChecklistInput(parameter.key(), checklist, form).node()), true);
        }
        if (editor instanceof Editor.Paragraphs) {
            return paragraphs(parameter, text);
        }
        if (editor instanceof Editor.OnMap shape) {
            return sketches.input(parameter, shape.kind(), named(parameter, Widgets.growing(new TextField())), text);
        }
        if (editor instanceof Editor.FilePath file) {
            return file(parameter, text, file.written());
        }
        if (editor instanceof Editor.Suggested suggested) {
            return suggested(parameter, text, suggested);
        }
        if (editor instanceof Editor.VariogramModel) {
            return new VariogramInput(
                            parameter.key(),
                            parameter.type().sample(),
                            text,
                            form.site().unit())
                    .input();
        }
        if (editor instanceof Editor.SystemPicker) {
            return new SystemInput(text, this::typedPosition)
                    .input(named(parameter, Widgets.growing(new TextField())), dialogs);
        }
        return line(parameter, text, parameter.type().isLong());
    }

    private Input layers(Parameter<?> parameter, StringProperty text, Editor.LayerName editor) {
        List<Editor.Choice> choices = new ArrayList<>();
        form.site().layers().stream()
                .filter(editor.fits())
                .forEach(layer -> choices.add(
                        0, new Editor.Choice(layer.name(), layer.title() + (isEmpty(layer) ? " (empty)" : ""))));
        AssumptionTable.asLayer(form.site())
                .filter(table ->
                        form.analysis().effect() == Effect.NONE && editor.fits().test(table))
                .ifPresent(table -> choices.add(new Editor.Choice(table.name(), table.title())));
        return Input.plain(
                parameter.isRepeated() ? checkBoxes(parameter, text, choices) : list(parameter, text, choices), true);
    }

    private static Input paragraphs(Parameter<?> parameter, StringProperty text) {
        TextArea area = named(parameter, new TextArea());
        area.setWrapText(true);
        area.setPrefRowCount(4);
        area.setMinHeight(Region.USE_PREF_SIZE);
        area.textProperty().bindBidirectional(text);
        return Input.plain(area, true);
    }

    /** Asks for each required file that has no name yet, and returns whether all were chosen. */
    boolean browseForMissingFiles() {
        for (Parameter<?> parameter : form.applicable()) {
            boolean unnamed =
                    parameter.isRequired() && form.text(parameter.key()).get().isBlank();
            if (unnamed
                    && parameter.type().editor() instanceof Editor.FilePath file
                    && !browse(parameter, file.written())) {
                return false;
            }
        }
        return true;
    }

    /** Asks for a parameter's file, and returns whether one was chosen. */
    private boolean browse(Parameter<?> parameter, boolean written) {
        List<Editor.FileKind> kinds = form.analysis().fileKinds(parameter, form.arguments());
        String stem = form.applicable().stream()
                .filter(other -> other.type().editor() instanceof Editor.LayerName && !other.isRepeated())
                .map(other -> form.text(other.key()).get())
                .filter(layer -> !layer.isBlank())
                .findFirst()
                .orElse(form.analysis().id());
        List<Path> files = written
                ? dialogs.save(form.analysis().title(), kinds, stem).stream().toList()
                : dialogs.open(parameter.label(), kinds, parameter.isRepeated());
        if (!files.isEmpty()) {
            form.text(parameter.key())
                    .set(files.stream().map(Path::toString).collect(Collectors.joining(WizardForm.BETWEEN_VALUES)));
        }
        return !files.isEmpty();
    }

    /** A drop-down list that shows the labels of some choices. */
    static ComboBox<Editor.Choice> comboBox(List<Editor.Choice> choices) {
        ComboBox<Editor.Choice> box = Widgets.growing(new ComboBox<>(FXCollections.observableArrayList(choices)));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(Editor.@Nullable Choice choice) {
                return choice == null ? "" : choice.label();
            }

            @Override
            public Editor.Choice fromString(String label) {
                return new Editor.Choice(label, label);
            }
        });
        box.setVisibleRowCount(12);
        return box;
    }

    private static <T extends Node> T named(Parameter<?> parameter, T control) {
        control.setAccessibleText(parameter.label());
        control.setAccessibleHelp(parameter.help());
        return Widgets.named("field-" + parameter.key(), control);
    }

    private static Input flag(Parameter<?> parameter, StringProperty text) {
        CheckBox box = named(parameter, new CheckBox(parameter.label()));
        box.setWrapText(true);
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.setSelected(Boolean.parseBoolean(text.get()));
        box.selectedProperty().addListener((property, was, on) -> text.set(on ? "true" : ""));
        text.addListener((property, before, now) -> box.setSelected(Boolean.parseBoolean(now)));
        return Input.plain(box, true);
    }

    private Node list(Parameter<?> parameter, StringProperty text, List<Editor.Choice> given) {
        List<Editor.Choice> choices = new ArrayList<>(given);
        boolean startsChosen = parameter.type().editor() instanceof Editor.OneOf
                && parameter.suggestion(form.site()).isPresent();
        if (!parameter.isRequired() && parameter.defaultText().isEmpty() && !startsChosen) {
            choices.add(
                    0,
                    new Editor.Choice(
                            "", parameter.type().editor() instanceof Editor.LayerName ? "None" : "Automatic"));
        }
        ComboBox<Editor.Choice> box = named(parameter, comboBox(choices));
        Runnable follow = () -> choices.stream()
                .filter(choice -> choice.text().equals(text.get()))
                .findFirst()
                .ifPresent(box::setValue);
        follow.run();
        text.addListener((property, before, now) -> follow.run());
        box.valueProperty().addListener((property, before, now) -> text.set(now.text()));
        return box;
    }

    private String typedPosition() {
        return form.analysis().parameters().stream().anyMatch(each -> each.key().equals("at"))
                        && Position.find(form.text("at").get()).isPresent()
                ? form.text("at").get()
                : "";
    }

    private static boolean isEmpty(Layer layer) {
        return LayerExport.isEmpty(layer.data());
    }

    /** A list whose entries follow the other fields. A choice that no longer fits them is dropped. */
    private Node dependent(Parameter<?> parameter, StringProperty text, Editor.Dependent editor) {
        ComboBox<Editor.Choice> box = named(parameter, comboBox(List.of()));
        Runnable follow = () -> {
            List<Editor.Choice> choices = new ArrayList<>(
                    parameter.isRequired() ? List.of() : List.of(new Editor.Choice("", editor.whenEmpty())));
            try {
                choices.addAll(editor.choices().apply(form.arguments()));
            } catch (InputException inAnotherField) {
                return;
            }
            String wanted = text.get();
            boolean isListed = choices.stream().anyMatch(choice -> choice.text().equals(wanted));
            if (!isListed && parameter.isRequired()) {
                choices.add(new Editor.Choice(wanted, wanted));
            }
            if (!choices.equals(box.getItems())) {
                box.getItems().setAll(choices);
            }
            box.setValue(choices.stream()
                    .filter(choice -> choice.text().equals(wanted))
                    .findFirst()
                    .orElse(choices.get(0)));
        };
        box.valueProperty()
                .addListener((property, before, now) ->
                        Optional.ofNullable(now).ifPresent(choice -> text.set(choice.text())));
        follow.run();
        form.onChange(follow);
        return box;
    }

    /** A check box for each layer. */
    private static Node checkBoxes(Parameter<?> parameter, StringProperty text, List<Editor.Choice> choices) {
        Set<String> ticked =
                new LinkedHashSet<>(List.of(text.get().split(Pattern.quote(WizardForm.BETWEEN_VALUES), -1)));
        ticked.retainAll(choices.stream().map(Editor.Choice::text).toList());
        VBox boxes = named(parameter, new VBox(5));
        for (Editor.Choice choice : choices) {
            CheckBox box =
                    Widgets.named("field-" + parameter.key() + "-" + choice.text(), new CheckBox(choice.label()));
            box.setMnemonicParsing(false);
            box.setSelected(ticked.contains(choice.text()));
            box.setOnAction(event -> {
                if (!ticked.remove(choice.text())) {
                    ticked.add(choice.text());
                }
                text.set(ticked.isEmpty() ? Editor.LayerName.NONE : String.join(WizardForm.BETWEEN_VALUES, ticked));
            });
            boxes.getChildren().add(box);
        }
        return choices.isEmpty() ? Widgets.paragraph("The site has no such layer yet.", Styles.TEXT_MUTED) : boxes;
    }

    private Input line(Parameter<?> parameter, StringProperty text, boolean wide) {
        CustomTextField field = named(parameter, Widgets.growing(new CustomTextField()));
        field.textProperty().bindBidirectional(text);
        Label unit = Widgets.styled(new Label(), "unit");
        // A unit that is typed overrides the site's.
        unit.visibleProperty().bind(text.map(typed -> !typed.matches(".*\\d.*[a-wyzA-WYZ]\\s*")));
        Runnable showUnit = () -> {
            unit.setText(parameter.unit(form.arguments()));
            field.setRight(unit.getText().isEmpty() ? null : unit);
        };
        showUnit.run();
        form.onChange(showUnit);
        field.setPromptText(parameter.type().sample());
        return new Input(
                field,
                wide,
                outcome -> field.setPromptText(Input.resolved(outcome, parameter.key())
                        .map(Inputs::prompt)
                        .orElse(parameter.type().sample())));
    }

    private static String prompt(String proposal) {
        return (proposal.matches("-?\\d+\\.\\d{4,}")
                        ? Numbers.exact(Numbers.significant(Numbers.parse(proposal), 5))
                        : proposal)
                + " (auto)";
    }

    private static Input suggested(Parameter<?> parameter, StringProperty text, Editor.Suggested editor) {
        ComboBox<String> box = named(parameter, Widgets.growing(new ComboBox<String>()));
        box.setEditable(true);
        box.setValue(text.get());
        box.getEditor().textProperty().bindBidirectional(text);
        box.getItems().setAll(editor.usual());
        box.setPromptText(editor.whenEmpty());
        return new Input(box, false, outcome -> {
            List<String> choices = outcome.choices(parameter.key());
            if (!choices.isEmpty() && !choices.equals(box.getItems())) {
                String typed = text.get();
                box.getItems().setAll(choices);
                text.set(typed);
            }
            box.setPromptText(Input.resolved(outcome, parameter.key()).orElse(editor.whenEmpty()));
        });
    }

    private Input file(Parameter<?> parameter, StringProperty text, boolean written) {
        TextField field = named(parameter, Widgets.growing(new TextField()));
        field.textProperty().bindBidirectional(text);
        field.setPromptText(written ? "Choose where to write it" : "Choose or drop a file");
        // The file's name is at the end of its path, so that is the end to show.
        Runnable showName = () -> Platform.runLater(
                () -> field.positionCaret(field.isFocused() ? field.getCaretPosition() : field.getLength()));
        field.widthProperty().addListener((property, before, now) -> showName.run());
        text.addListener((property, before, now) -> showName.run());
        Button browse =
                Widgets.named("browse-" + parameter.key(), Widgets.button("Browse…", () -> browse(parameter, written)));
        return Input.plain(Widgets.row(6, field, browse), true);
    }
}
