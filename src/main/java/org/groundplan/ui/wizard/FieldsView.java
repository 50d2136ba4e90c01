package org.groundplan.ui.wizard;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.core.Words;
import org.groundplan.ui.common.Widgets;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** A wizard's fields, with their labels, help and errors. Those of a section fold away under its heading. */
final class FieldsView {
    private static final double NARROW_FIELD = 168;
    /** With more fields than this in view, their help moves into tooltips, so that the chart stays in view too. */
    private static final int MOST_EXPLAINED_FIELDS = 4;

    private static final PseudoClass INVALID = Styles.STATE_DANGER;

    private final WizardForm form;
    private final VBox main = new VBox(10);
    private final VBox folded = new VBox(6);
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, TitledPane> sections = new LinkedHashMap<>();

    private record Field(Parameter<?> parameter, Input input, VBox box, Label error) {}

    FieldsView(WizardForm form, Inputs inputs) {
        this.form = form;
        boolean crowded = form.analysis().parameters().stream()
                        .filter(parameter -> parameter.section().isEmpty() && parameter.hasField())
                        .count()
                > MOST_EXPLAINED_FIELDS;
        main.setSpacing(crowded ? 5 : 10);
        for (Parameter<?> parameter : form.analysis().parameters().stream()
                .filter(Parameter::hasField)
                .toList()) {
            Field field = field(
                    parameter,
                    inputs.of(parameter),
                    crowded && List.of("", Parameter.UNDER_CHART).contains(parameter.section()));
            fields.put(parameter.key(), field);
            if (parameter.section().isEmpty()) {
                main.getChildren().add(field.box);
            } else if (parameter.section().equals(Parameter.UNDER_CHART)) {
                folded.getChildren().add(folded.getChildren().size() - sections.size(), field.box);
            } else {
                TitledPane section = sections.computeIfAbsent(parameter.section(), this::section);
                ((VBox) section.getContent()).getChildren().add(field.box);
                Editor editor = parameter.type().editor();
                boolean filled = (editor instanceof Editor.FilePath || editor instanceof Editor.Paragraphs)
                        && !form.text(parameter.key()).get().isEmpty();
                section.setExpanded(section.isExpanded() || filled);
            }
        }
    }

    /** The fields that are always in view. */
    Node main() {
        return main;
    }

    /** The fields that come under the chart, followed by the folding sections. */
    Node folded() {
        return folded;
    }

    /** Shows the fields that apply, each with its problem if it has one. */
    void update(List<ParameterException> problems) {
        List<Parameter<?>> applicable = form.applicable();
        for (Field field : fields.values()) {
            Optional<ParameterException> problem = problems.stream()
                    .filter(each -> each.key().equals(field.parameter.key()))
                    .findFirst();
            Widgets.show(
                    field.box, applicable.stream().anyMatch(each -> each.key().equals(field.parameter.key())));
            Optional<String> reading = form.reading(field.parameter)
                    .filter(any -> problem.isEmpty())
                    .map(text -> "Read as " + text);
            Widgets.show(field.error, problem.isPresent() || reading.isPresent());
            field.error.getStyleClass().setAll("label", problem.isPresent() ? "field-error" : "field-reading");
            field.error.setText(problem.map(ParameterException::reason)
                    .map(Words::withoutOptions)
                    .or(() -> reading)
                    .orElse(""));
            tint(field, problem.isPresent());
            TitledPane section = sections.get(field.parameter.section());
            if (section != null && problem.isPresent()) {
                section.setExpanded(true);
            }
        }
        sections.forEach((name, section) -> {
            List<Parameter<?>> own = applicable.stream()
                    .filter(parameter -> parameter.section().equals(name))
                    .toList();
            Widgets.show(section, !own.isEmpty());
            section.setText(name + assumedNote(own));
        });
    }

    /** Tints the field that a preview found fault with. Its reason is in the verdict, since a line here would move the fields. */
    void markInvalid(ParameterException problem) {
        Optional.ofNullable(fields.get(problem.key())).ifPresent(field -> tint(field, true));
    }

    private static void tint(Field field, boolean invalid) {
        field.box.lookupAll(".text-field").forEach(control -> control.pseudoClassStateChanged(INVALID, invalid));
    }

    /**
     * The note for a section's heading that says which of its fields were filled from the assumptions, since folded
     * fields are not seen.
     */
    private String assumedNote(List<Parameter<?>> parameters) {
        List<Parameter<?>> assumed = parameters.stream().filter(form::isAssumed).toList();
        if (assumed.size() != 1) {
            return assumed.isEmpty() ? "" : " · " + assumed.size() + " filled in";
        }
        Parameter<?> only = assumed.get(0);
        String value = only.type().editor() instanceof Editor.Flag
                ? ""
                : " " + form.text(only.key()).get();
        return " · " + only.label().toLowerCase(Locale.ROOT) + value;
    }

    /**
     * The text field that should get the focus: the only field, or else the first in view that is empty.
     *
     * @param any whether an optional field will do, and not only a required one
     */
    Optional<Node> firstToType(boolean any) {
        return fields.values().stream()
                .filter(field -> field.parameter.section().isEmpty() && field.box.isVisible())
                .filter(field ->
                        field.parameter.type().editor() instanceof Editor.Text && (any || field.parameter.isRequired()))
                .filter(field -> fields.size() == 1
                        || form.text(field.parameter.key()).get().isBlank())
                .map(field -> field.input.node())
                .findFirst();
    }

    /** Lets each field show what an outcome proposed for it. */
    void hint(Outcome outcome) {
        fields.values().forEach(field -> field.input.hints().accept(outcome));
    }

    private TitledPane section(String name) {
        TitledPane pane = Widgets.styled(new TitledPane(name, new VBox(10)), Styles.DENSE, "section");
        pane.setId("section-" + name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"));
        pane.setExpanded(false);
        pane.setAnimated(false);
        // A long heading is cut short, and does not widen the panel.
        pane.setMinWidth(0);
        folded.getChildren().add(pane);
        return pane;
    }

    private static Field field(Parameter<?> parameter, Input input, boolean terse) {
        Label label = Widgets.growing(Widgets.paragraph(parameter.label(), "field-label"));
        label.setLabelFor(input.node());
        VBox box = new VBox(3);
        if (parameter.type().editor() instanceof Editor.Flag) {
            box.getChildren().add(input.node());
        } else if (input.wide()) {
            VBox.setVgrow(label, Priority.NEVER);
            box.getChildren().addAll(label, input.node());
        } else {
            StackPane holder = new StackPane(input.node());
            holder.setMinWidth(NARROW_FIELD);
            holder.setPrefWidth(NARROW_FIELD);
            box.getChildren().add(Widgets.row(8, label, holder));
        }
        Label error = Widgets.named("error-" + parameter.key(), Widgets.paragraph("", "field-error"));
        box.getChildren().add(error);
        boolean listed = parameter.isRepeated() && parameter.type().editor() instanceof Editor.Text;
        String help = parameter.help() + (listed ? " Separate several with a semicolon." : "");
        if (terse) {
            Tooltip tip = new Tooltip(help);
            tip.setWrapText(true);
            tip.setMaxWidth(320);
            tip.setShowDelay(Duration.millis(150));
            tip.setShowDuration(Duration.INDEFINITE);
            label.setTooltip(tip);
            label.setGraphic(new FontIcon(MaterialDesignH.HELP_CIRCLE_OUTLINE));
            label.setContentDisplay(ContentDisplay.RIGHT);
        } else if (!help.isEmpty()) {
            box.getChildren().add(Widgets.paragraph(help, "field-note"));
        }
        return new Field(parameter, input, box, error);
    }
}
