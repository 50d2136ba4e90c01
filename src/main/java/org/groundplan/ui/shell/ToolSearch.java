package org.groundplan.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groundplan.analysis.Analysis;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Request;
import org.jspecify.annotations.Nullable;

/** Finds a tool by words of its name or of its description, and opens its wizard. */
final class ToolSearch {
    private static final int MOST_SHOWN = 7;
    private static final double ROW_HEIGHT = 42;

    private final Navigator navigator;
    private final List<Analysis> tools;
    private final TextField field = Widgets.named("tool-search", new TextField());
    private final ListView<Analysis> list =
            Widgets.named("tool-results", Widgets.styled(new ListView<Analysis>(), "side-list"));
    private final VBox node = Widgets.styled(new VBox(6, field, list), "map-buttons", "inspector");

    ToolSearch(OpenSite open, Navigator navigator) {
        this.navigator = navigator;
        tools = ToolMenus.tools(open.workspace().catalog());
        field.setPromptText("Find a tool, such as: variogram, gaps, gpx");
        field.setAccessibleText("Find a tool");
        field.textProperty().addListener(change -> refresh());
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        field.focusedProperty()
                .addListener((property, was, focused) ->
                        Platform.runLater(() -> node.setVisible(field.isFocused() || list.isFocused())));
        list.setFocusTraversable(false);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new ToolCell());
        list.setPlaceholder(Widgets.paragraph("No tool has those words.", Styles.TEXT_MUTED));
        list.focusedProperty().addListener((property, was, focused) -> field.requestFocus());
        node.setMaxSize(520, Region.USE_PREF_SIZE);
        node.setVisible(false);
        StackPane.setAlignment(node, Pos.TOP_CENTER);
        StackPane.setMargin(node, new Insets(12));
    }

    /** The tools in which each word of a query starts some word. Those that have it in their names come first. */
    static List<Analysis> matching(List<Analysis> tools, String query) {
        List<String> wanted = words(query);
        Predicate<String> holdsAll =
                text -> wanted.stream().allMatch(word -> words(text).stream().anyMatch(own -> own.startsWith(word)));
        List<Function<Analysis, String>> texts = List.of(
                tool -> tool.title() + " " + tool.id(),
                tool -> tool.title() + " " + tool.summary(),
                tool -> tool.title() + " " + tool.summary() + " " + tool.method() + " "
                        + tool.parameters().stream()
                                .map(each -> each.label() + " " + each.help())
                                .collect(Collectors.joining(" ")));
        Stream<Analysis> exact = tools.stream()
                .filter(tool ->
                        words(tool.title()).equals(wanted) || words(tool.id()).equals(wanted));
        return Stream.concat(
                        exact,
                        texts.stream().flatMap(text -> tools.stream().filter(tool -> holdsAll.test(text.apply(tool)))))
                .distinct()
                .toList();
    }

    Node node() {
        return node;
    }

    void open() {
        field.clear();
        refresh();
        node.setVisible(true);
        field.requestFocus();
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void refresh() {
        list.getItems().setAll(matching(tools, field.getText()));
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        list.setPrefHeight(
                ROW_HEIGHT * Math.max(1, Math.min(MOST_SHOWN, list.getItems().size())) + 2);
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> list.getSelectionModel().selectNext();
            case UP -> list.getSelectionModel().selectPrevious();
            case ENTER ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(this::choose);
            case ESCAPE -> node.setVisible(false);
            default -> {
                return;
            }
        }
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - MOST_SHOWN / 2));
        event.consume();
    }

    private void choose(Analysis tool) {
        node.setVisible(false);
        navigator.openWizard(Request.of(tool.id()));
    }

    private final class ToolCell extends ListCell<Analysis> {
        ToolCell() {
            setPrefWidth(0);
            setOnMousePressed(event -> Optional.ofNullable(getItem()).ifPresent(ToolSearch.this::choose));
        }

        @Override
        protected void updateItem(@Nullable Analysis tool, boolean empty) {
            super.updateItem(tool, empty);
            setGraphic(empty || tool == null ? null : row(tool));
        }

        private Node row(Analysis tool) {
            VBox row = new VBox(
                    Widgets.styled(new Label(tool.title()), Styles.TEXT_BOLD),
                    Widgets.styled(new Label(tool.summary()), "field-note"));
            row.setAlignment(Pos.CENTER_LEFT);
            return row;
        }
    }
}
