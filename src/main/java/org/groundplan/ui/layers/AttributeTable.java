package org.groundplan.ui.layers;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.collections.ObservableListBase;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.Points;
import org.groundplan.site.Table;
import org.groundplan.ui.common.Action;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Selection;
import org.groundplan.ui.common.TablePane;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.FailureLog;
import org.groundplan.workspace.Jobs;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/**
 * A layer's table under the map. It can be sorted and filtered, and shares its selection with the map.
 *
 * <p>It keeps the selection itself, since that of a {@link TableView} takes minutes over a million rows.
 */
@Internal
public final class AttributeTable {
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

    /** A longer table is sorted and filtered off the window's thread. */
    private static final int MOST_ROWS_AT_ONCE = 20_000;

    private final OpenSite open;
    private final Navigator navigator;
    private final Layer layer;
    private final Table table;
    private final TableView<Integer> view;
    private final VBox node;
    private final Label title = Widgets.named("table-title", Widgets.styled(Widgets.heading(""), "list-heading"));
    private final TextField filter = Widgets.named("table-filter", Widgets.styled(new TextField(), Styles.SMALL));
    private final CheckBox selectedOnly = Widgets.named("selected-only", new CheckBox("Selected only"));
    private final Label problem =
            Widgets.named("filter-problem", Widgets.paragraph("", "field-error", "table-problem"));
    private final Jobs sorter = new Jobs("groundplan-table");
    private final ChangeListener<Optional<Selection>> onSelection = (property, before, now) -> follow();
    private int[] listed = new int[0];
    private BitSet selected = new BitSet();

    /** The place in the list from which Shift extends the selection. */
    private int anchor;

    private int version;
    private boolean isSelecting;

    public AttributeTable(Layer layer, OpenSite open, Navigator navigator) {
        this.layer = layer;
        this.open = open;
        this.navigator = navigator;
        table = layer.data() instanceof Points points
                ? points.withCoordinates()
                : layer.data().attributes();
        view = Widgets.named(
                "attributes",
                Widgets.growing(TablePane.withoutRows(table, open.site().unit())));
        IntStream.range(0, table.columns().size())
                .forEach(i ->
                        view.getColumns().get(i).setUserData(table.columns().get(i)));
        view.setSelectionModel(null);
        view.setRowFactory(owner -> new Row());
        view.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        view.setSortPolicy(owner -> true);
        view.setOnSort(event -> Platform.runLater(this::relist));
        filter.setPromptText("Filter, such as "
                + table.columns().stream()
                        .filter(Column::isNumeric)
                        .reduce((first, last) -> last)
                        .map(column -> column.name() + " > 5")
                        .orElse("a word"));
        filter.setAccessibleText("Filter the rows");
        filter.setPrefWidth(190);
        filter.textProperty().addListener(change -> relist());
        selectedOnly.setMinWidth(Control.USE_PREF_SIZE);
        selectedOnly.setOnAction(event -> relist());
        HBox bar = Widgets.row(
                8,
                title,
                Widgets.spacer(),
                filter,
                new Action("select-listed", "Select all", () -> selectRange(0, listed.length - 1)).smallButton(),
                selectedOnly,
                Widgets.iconButton(
                        "close-table", MaterialDesignC.CLOSE, "Close the table", () -> navigator.showTable("")));
        node = new VBox(bar, problem, view);
        node.setMinWidth(0);
        open.selectionProperty().addListener(onSelection);
        relist();
        follow();
    }

    public Node node() {
        return node;
    }

    public Layer layer() {
        return layer;
    }

    /** Whether rows are still being sorted or filtered. */
    public boolean isBusy() {
        return sorter.current().isPresent();
    }

    public void dispose() {
        open.selectionProperty().removeListener(onSelection);
        sorter.close();
    }

    private void relist() {
        List<RowOrder.Key> keys = view.getSortOrder().stream()
                .map(column -> new RowOrder.Key(
                        (Column) column.getUserData(), column.getSortType() == TableColumn.SortType.DESCENDING))
                .toList();
        RowOrder order = new RowOrder(
                table, filter.getText(), Optional.of(selected).filter(any -> selectedOnly.isSelected()), keys);
        int asked = ++version;
        if (table.rows() <= MOST_ROWS_AT_ONCE
                || (keys.isEmpty() && order.filter().isBlank())) {
            try {
                list(asked, order.rows());
            } catch (InputException e) {
                refuse(asked, e);
            }
        } else {
            title.setText(layer.title() + ": working…");
            sorter.cancelAll();
            OpenSite.whenDone(
                    sorter.start("Listing", job -> order.rows()),
                    rows -> list(asked, rows),
                    failure -> refuse(asked, failure));
        }
    }

    private void list(int asked, int[] rows) {
        if (asked != version) {
            return;
        }
        Widgets.show(problem, false);
        if (!Arrays.equals(rows, listed)) {
            listed = rows;
            List<TableColumn<Integer, ?>> sorted = List.copyOf(view.getSortOrder());
            view.setItems(new Rows(rows));
            // A table forgets its order when it is given other items.
            view.getSortOrder().setAll(sorted);
        }
        showCount();
    }

    private void refuse(int asked, Throwable failure) {
        if (asked == version) {
            problem.setText(FailureLog.explain(failure));
            Widgets.show(problem, true);
            showCount();
        }
    }

    private void showCount() {
        title.setText(
                layer.title() + ": " + (listed.length < table.rows() ? Numbers.readable(listed.length) + " of " : "")
                        + Numbers.count(table.rows(), "row")
                        + (selected.isEmpty() ? "" : ", " + Numbers.readable(selected.cardinality()) + " selected"));
    }

    private void follow() {
        selected = open.selectionProperty()
                .getValue()
                .filter(chosen -> chosen.layer().name().equals(layer.name()))
                .map(Selection::rows)
                .orElseGet(BitSet::new);
        if (!isSelecting) {
            if (selectedOnly.isSelected()) {
                relist();
            }
            IntStream.range(0, listed.length)
                    .filter(place -> selected.get(listed[place]))
                    .findFirst()
                    .ifPresent(place -> {
                        anchor = place;
                        view.scrollTo(Math.max(0, place - 1));
                    });
        }
        view.lookupAll(".table-row-cell").stream().filter(Row.class::isInstance).forEach(row -> ((Row) row).mark());
        showCount();
    }

    private void selectRange(int from, int to) {
        BitSet rows = new BitSet();
        if (listed.length > 0) {
            Arrays.stream(
                            listed,
                            Math.min(Math.min(from, to), listed.length - 1),
                            Math.min(Math.max(from, to) + 1, listed.length))
                    .forEach(rows::set);
        }
        select(rows);
    }

    private void select(BitSet rows) {
        isSelecting = true;
        open.select(Optional.of(Selection.of(layer, rows)));
        isSelecting = false;
    }

    private void key(KeyEvent event) {
        int step = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
        if (step != 0) {
            anchor = Math.max(0, Math.min(listed.length - 1, anchor + step));
            selectRange(anchor, anchor);
            view.scrollTo(Math.max(0, anchor - 2));
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.A) {
            selectRange(0, listed.length - 1);
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            TablePane.copy(
                    table.select(Arrays.stream(listed).filter(selected::get).toArray()));
        } else {
            return;
        }
        event.consume();
    }

    private final class Row extends TableRow<Integer> {
        Row() {
            setOnMouseClicked(event -> {
                if (!isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                    click(event);
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            mark();
        }

        void mark() {
            pseudoClassStateChanged(PICKED, !isEmpty() && getItem() != null && selected.get(getItem()));
        }

        private void click(MouseEvent event) {
            view.requestFocus();
            anchor = event.isShiftDown() ? anchor : getIndex();
            if (event.isShortcutDown()) {
                BitSet rows = (BitSet) selected.clone();
                rows.flip(getItem());
                select(rows);
            } else {
                selectRange(anchor, getIndex());
            }
            if (event.getClickCount() == 2) {
                open.selectionProperty()
                        .getValue()
                        .ifPresent(chosen -> navigator.zoomTo(chosen.shapes().envelope()));
            }
        }
    }

    /** Indices of rows, boxed only as they come into view. */
    private static final class Rows extends ObservableListBase<Integer> {
        private final int[] rows;

        Rows(int[] rows) {
            this.rows = rows;
        }

        @Override
        public Integer get(int index) {
            return rows[index];
        }

        @Override
        public int size() {
            return rows.length;
        }
    }
}
