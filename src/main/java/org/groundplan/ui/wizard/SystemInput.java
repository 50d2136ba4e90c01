package org.groundplan.ui.wizard;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Editor;
import org.groundplan.io.crs.KnownSystems;
import org.groundplan.io.survey.Position;
import org.groundplan.ui.common.Dialogs;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.FailureLog;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** Edits a coordinate system: a code or a .prj file, or words that list the EPSG systems to choose from. */
final class SystemInput {
    private static final int MOST_SHOWN = 300;

    /** The list of EPSG systems. It is loaded on first use, off the window's thread, and then kept. */
    private static @Nullable CompletableFuture<KnownSystems> catalogue;

    private final StringProperty text;
    private final Supplier<String> firstQuery;
    private final TextField search = Widgets.named("system-search", new TextField());
    private final ListView<KnownSystems.Entry> results =
            Widgets.named("system-results", Widgets.styled(new ListView<KnownSystems.Entry>(), "results"));
    private final Label chosen = Widgets.named("system-name", Widgets.paragraph("", "caption"));
    private final VBox picker = new VBox(4, search, results);

    /** Takes what the search starts with, which is the position in a wizard that has one. */
    SystemInput(StringProperty text, Supplier<String> firstQuery) {
        this.text = text;
        this.firstQuery = firstQuery;
    }

    /** The field with its buttons. */
    Input input(TextField field, Dialogs dialogs) {
        field.textProperty().bindBidirectional(text);
        field.setPromptText("EPSG code or .prj file");
        search.setPromptText("Such as: montana feet, or 38.45, -104.8");
        search.setAccessibleText("Search coordinate systems");
        search.textProperty().addListener((property, before, now) -> list());
        search.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.DOWN) {
                results.getSelectionModel().selectFirst();
                results.requestFocus();
                event.consume();
            }
        });
        results.setPrefHeight(170);
        results.setMinHeight(170);
        results.setCellFactory(view -> new EntryCell());
        results.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, now) -> Optional.ofNullable(now).ifPresent(this::choose));
        text.addListener((property, before, now) -> Widgets.show(chosen, false));
        Widgets.show(picker, false);
        Widgets.show(chosen, false);
        Button find = Widgets.named("find-system", Widgets.button("Search…", this::toggle));
        Button browse = Widgets.iconButton(
                "browse-system",
                MaterialDesignF.FOLDER_OPEN_OUTLINE,
                "Choose a .prj file",
                () -> dialogs.open(
                                "Coordinate system",
                                List.of(new Editor.FileKind("Projection files", List.of("prj"))),
                                false)
                        .forEach(file -> text.set(file.toString())));
        return Input.plain(new VBox(4, Widgets.row(6, field, find, browse), chosen, picker), true);
    }

    private void toggle() {
        Widgets.show(picker, !picker.isVisible());
        if (search.getText().isBlank()) {
            search.setText(firstQuery.get());
        }
        search.requestFocus();
        list();
    }

    private void choose(KnownSystems.Entry entry) {
        text.set(entry.text());
        chosen.setText(entry.name());
        Widgets.show(chosen, true);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The handler takes both outcomes.
    private void list() {
        String query = search.getText();
        // The matches of the previous query are cleared, so that none is chosen while the new search runs.
        results.getItems().clear();
        results.setPlaceholder(new Label("Reading the list of systems…"));
        catalogue()
                .thenApplyAsync(systems -> Position.find(query)
                        .filter(any -> !query.strip().matches("\\d+ \\d+"))
                        .map(at -> KnownSystems.at(at.longitude(), at.latitude(), ""))
                        .orElseGet(() -> systems.search(query)))
                .whenComplete((found, failure) -> Platform.runLater(() -> {
                    if (query.equals(search.getText())) {
                        results.setPlaceholder(Widgets.paragraph(
                                failure == null ? "No system has those words." : FailureLog.explain(failure)));
                        results.getItems()
                                .setAll(
                                        failure == null && !query.isBlank()
                                                ? found.subList(0, Math.min(MOST_SHOWN, found.size()))
                                                : List.of());
                        if (failure == null && query.isBlank()) {
                            results.setPlaceholder(new Label("Type part of a name, or a position."));
                        }
                    }
                }));
    }

    private static CompletableFuture<KnownSystems> catalogue() {
        if (catalogue == null) {
            catalogue = CompletableFuture.supplyAsync(KnownSystems::new);
        }
        return catalogue;
    }

    /** A system's name and code. */
    private static final class EntryCell extends ListCell<KnownSystems.Entry> {
        @Override
        protected void updateItem(KnownSystems.@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setText(
                    empty || entry == null
                            ? ""
                            : entry.name() + " (" + entry.code() + (entry.geographic() ? ", degrees)" : ")"));
        }
    }
}
