package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No result that arrives by itself may move a field, since the user may be about to click that. */
class SteadyLayoutWindowTest extends WindowTest {
    private int measured;

    /** Where each field and section of the open wizard is on the screen. */
    private Map<String, Point2D> places() {
        layOut();
        return find("panel-scroller").lookupAll("*").stream()
                .filter(node -> node.getId() != null && node.getId().matches("(field|section)-.*"))
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .collect(Collectors.toMap(Node::getId, SteadyLayoutWindowTest::corner, (first, second) -> first));
    }

    private static Point2D corner(Node node) {
        Point2D corner = node.localToScreen(0, 0);
        return new Point2D(Math.round(corner.getX()), Math.round(corner.getY()));
    }

    private Stream<MenuItem> wizardsInMenus() {
        return ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .filter(menu -> List.of("S_teps", "_Analyse", "Desi_gn", "_Soil", "_Close out")
                                .contains(menu.getText()))
                        .flatMap(menu -> menu.getItems().stream());
    }

    /** The wizard is opened and measured within one event, so before any preview can have come. */
    private void assertStillAfterItsPreview(MenuItem wizard) {
        Map<String, Point2D> before = onUi(() -> {
            wizard.fire();
            return places();
        });
        awaitIdle();
        // A fitted variogram may turn out to need its text in place of its numbers, or the reverse.
        Map<String, Point2D> after = onUi(this::places);
        after.keySet().retainAll(before.keySet());
        assertThat(before).as(wizard.getText()).containsAllEntriesOf(after);
        measured += after.size();
    }

    @Test
    void neitherAChartNorAVerdictMovesAFieldWhereverThePanelIsScrolled() {
        rectangle(3000, 2000);
        step("assumptions", "--target 1200x800 --target-density 200 --background 100");
        openSite();
        awaitIdle();
        assertStillAfterItsPreview(onUi(() -> wizardsInMenus()
                .filter(item -> item.getText().equals("Plan transects"))
                .findFirst()
                .orElseThrow()));
        node("chart-1");
        assertThat(measured).isGreaterThan(8);

        // With no target the charts, the warning and most of the verdict go, and the panel is far shorter.
        scrolledTo("field-bearing");
        Map<String, Point2D> before = onUi(() -> {
            ((TextField) find("field-target")).setText("");
            return places();
        });
        awaitText("outcome", "is charted here");
        awaitIdle();
        assertThat(onUi(this::places)).isNotEmpty().isEqualTo(before);
    }

    @Thorough
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soItIsInEveryWizard(boolean soil) {
        if (soil) {
            alderWorks();
            step("assumptions", "--threshold 200");
        } else {
            juniper();
            step("assumptions", "--target 1200x800 --target-density 200 --background 45");
        }
        step("krige", "");
        step("delineate", "");
        openSite();
        awaitIdle();
        List<MenuItem> wizards = onUi(() -> wizardsInMenus().toList());

        wizards.forEach(this::assertStillAfterItsPreview);
        assertThat(measured).isGreaterThan(150);
    }
}
