package org.groundplan.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.groundplan.io.table.CsvOutput;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Table;
import org.jspecify.annotations.Nullable;

/** Shows a table of any length. Rows are fetched as they come into view; Ctrl+C copies the chosen ones. */
public final class TablePane {
    private static final double ROW_HEIGHT = 26;
    private static final double HEADER_HEIGHT = 42;
    private static final int MOST_SORTED_ROWS = 200_000;

    private TablePane() {}

    /** A view that takes whatever height it is given. */
    public static TableView<Integer> of(Table table, LengthUnit unit) {
        TableView<Integer> view = withoutRows(table, unit);
        view.setItems(FXCollections.observableArrayList(
                IntStream.range(0, table.rows()).boxed().toList()));
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        view.getColumns().forEach(column -> column.setSortable(table.rows() <= MOST_SORTED_ROWS));
        view.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy(table.select(view.getSelectionModel().getSelectedItems().stream()
                        .mapToInt(row -> row)
                        .toArray()));
            }
        });
        return view;
    }

    /** A view with a table's columns, whose items are to be indices of its rows. */
    public static TableView<Integer> withoutRows(Table table, LengthUnit unit) {
        TableView<Integer> view = Widgets.styled(new TableView<Integer>(), Styles.STRIPED, "data-table");
        view.setFixedCellSize(ROW_HEIGHT);
        view.setPlaceholder(new Label("None"));
        table.columns().forEach(column -> view.getColumns().add(column(column, unit)));
        return view;
    }

    /** A view that is as high as its rows, up to {@code mostRows} of them, and leaves out the columns that are empty. */
    public static TableView<Integer> compact(Table table, LengthUnit unit, int mostRows) {
        List<Column> filled = table.columns().stream()
                .filter(column -> table.rows() == 0
                        || IntStream.range(0, table.rows())
                                .anyMatch(row -> !column.text(row).isEmpty()))
                .toList();
        TableView<Integer> view = of(new Table(table.rows(), filled), unit);
        double height = HEADER_HEIGHT + ROW_HEIGHT * Math.max(1, Math.min(mostRows, table.rows())) + 12;
        view.setMinHeight(height);
        view.setPrefHeight(height);
        view.setPrefWidth(100);
        return view;
    }

    private static TableColumn<Integer, Integer> column(Column column, LengthUnit unit) {
        String unitName = column.quantity().unit(unit);
        String heading = unitName.isEmpty() ? twoLines(column.label()) : column.label() + "\n" + unitName;
        TableColumn<Integer, Integer> shown = new TableColumn<>(heading);
        shown.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        shown.setComparator(
                column.isNumeric()
                        ? Comparator.comparingDouble(column::number)
                        : Comparator.comparing(column::text, String.CASE_INSENSITIVE_ORDER));

        shown.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Integer row, boolean empty) {
                super.updateItem(row, empty);
                setText(empty || row == null ? "" : column.display(row));
            }
        });
        shown.getStyleClass().add(column.isNumeric() ? "numbers" : "texts");
        Stream<String> texts = IntStream.range(0, Math.min(200, column.size())).mapToObj(column::display);
        double widest = Stream.concat(heading.lines(), texts)
                .mapToDouble(TablePane::width)
                .max()
                .orElse(0);
        shown.setPrefWidth(Math.min(460, widest * 1.08 + 16));
        return shown;
    }

    private static String twoLines(String label) {
        int space = label.indexOf(' ', label.length() / 2 - 2);
        return label.length() > 12 && space > 0 ? label.substring(0, space) + "\n" + label.substring(space + 1) : label;
    }

    private static double width(String text) {
        Text ruler = new Text(text);
        ruler.setFont(Font.font(12));
        return ruler.getLayoutBounds().getWidth();
    }

    /** Puts rows on the clipboard, as a spreadsheet takes them. */
    public static void copy(Table rows) {
        ClipboardContent content = new ClipboardContent();
        content.putString(CsvOutput.tabbed(rows));
        Clipboard.getSystemClipboard().setContent(content);
    }
}
