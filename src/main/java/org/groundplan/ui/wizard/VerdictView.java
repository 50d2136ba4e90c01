package org.groundplan.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.ParameterException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Words;
import org.groundplan.io.document.DocumentFormat;
import org.groundplan.site.Listing;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.FailureLog;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The sentence at the foot of a wizard, with links to the warnings and the tables that go with it. */
final class VerdictView {
    private final VBox node = Widgets.named("verdict", new VBox());
    private final Node warnings;
    private final Node details;

    /** Makes a view whose links scroll to the nodes, further up the panel, that hold the warnings in full and the tables. */
    VerdictView(Node warnings, Node details) {
        this.warnings = warnings;
        this.details = details;
    }

    Node node() {
        return node;
    }

    void clear() {
        node.getChildren().clear();
    }

    void say(Widgets.Tone tone, String text) {
        node.getChildren().setAll(Widgets.callout(tone, text));
    }

    void show(Outcome outcome, Widgets.Tone tone) {
        clear();
        if (!outcome.summary().isEmpty()) {
            say(tone, outcome.summary());
        } else if (outcome.isDoubtful() && !outcome.warnings().isEmpty()) {
            // A preview that stopped at a fault has no sentence, and that fault is its last warning.
            say(tone, outcome.warnings().get(outcome.warnings().size() - 1));
        }
        HBox links = Widgets.row(12);
        int count = outcome.warnings().size();
        if (count > 0) {
            links.getChildren()
                    .add(Widgets.styled(
                            link(
                                    "show-warnings",
                                    count == 1 ? "Read the warning" : "Read the " + count + " warnings",
                                    MaterialDesignA.ALERT_OUTLINE,
                                    warnings),
                            "warning-link"));
        }
        if (outcome.listings().stream().anyMatch(Listing::isForReading)) {
            links.getChildren()
                    .add(Widgets.styled(
                            link("show-details", "See the table", MaterialDesignT.TABLE, details), "details-link"));
        }
        if (!links.getChildren().isEmpty()) {
            node.getChildren().add(links);
        }
    }

    /** Adds a link that opens the document which an outcome wrote, if it wrote one. */
    void offerToOpen(Outcome outcome, Consumer<Path> opener) {
        outcome.figures().stream()
                .filter(figure -> figure.key().equals("file"))
                .map(figure -> Path.of(figure.display(outcome.site().unit())))
                .filter(file -> DocumentFormat.of(file).isPresent())
                .forEach(file -> {
                    Hyperlink link = Widgets.named(
                            "open-file",
                            new Hyperlink("Open " + InputFiles.name(file), new FontIcon(MaterialDesignO.OPEN_IN_NEW)));
                    link.setMnemonicParsing(false);
                    link.setOnAction(event -> opener.accept(file));
                    node.getChildren().add(Widgets.styled(link, "details-link"));
                });
    }

    private static Hyperlink link(String id, String text, Ikon icon, Node target) {
        Hyperlink link = Widgets.named(id, new Hyperlink(text, new FontIcon(icon)));
        link.setOnAction(event -> Widgets.scrollTo(target));
        return link;
    }

    /** Names the empty fields that the preview waits for, if there are any. */
    void sayWhatIsMissing(List<ParameterException> empty) {
        clear();
        if (!empty.isEmpty()) {
            say(
                    Widgets.Tone.INFO,
                    "Still to fill in: "
                            + Words.list(
                                    empty.stream()
                                            .map(field -> "“" + field.label() + "”")
                                            .toList(),
                                    "and") + ".");
        }
    }

    /** Says why a run or a preview failed, and logs a fault of the program's own. */
    void showFailure(Throwable failure) {
        say(
                failure instanceof CancellationException ? Widgets.Tone.INFO : Widgets.Tone.ERROR,
                failure instanceof ParameterException problem
                        ? problem.label() + ": " + problem.reason()
                        : FailureLog.explain(failure));
    }
}
