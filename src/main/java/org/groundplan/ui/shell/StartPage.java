package org.groundplan.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groundplan.core.InputFiles;
import org.groundplan.ui.common.Widgets;
import org.groundplan.workspace.Recovery;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.SampleSite;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** What the window shows with no site open: new, open, the recent sites and the samples. */
final class StartPage extends BorderPane {
    private static final double CARD_WIDTH = 310;

    StartPage(SiteCommands commands, List<Path> recent, List<Recovery.Leftover> leftovers) {
        getStyleClass().add("start-page");
        VBox heading = new VBox(
                4,
                Widgets.styled(new Label("Groundplan"), "start-title"),
                Widgets.paragraph(
                        "Plan a survey of contaminated land, map what it finds, and outline the ground that needs work.",
                        Styles.TEXT_MUTED));
        VBox start = new VBox(
                8,
                Widgets.heading("Start"),
                card(
                        "new-site",
                        MaterialDesignP.PLUS_BOX_OUTLINE,
                        "New site",
                        "From a position, or a boundary file",
                        () -> commands.create(Request.of("new"))),
                card(
                        "open-site",
                        MaterialDesignF.FOLDER_OPEN_OUTLINE,
                        "Open…",
                        "A site saved as a .gplan file",
                        commands::chooseAndOpen),
                Widgets.paragraph("Or drop a boundary or a survey's files here.", Styles.TEXT_MUTED));
        VBox samples = new VBox(8, Widgets.heading("Sample sites"));
        for (SampleSite sample : SampleSite.ALL) {
            samples.getChildren()
                    .add(card(
                            "sample-" + sample.id(),
                            MaterialDesignM.MAP_OUTLINE,
                            sample.title(),
                            sample.description(),
                            () -> commands.openSample(sample)));
        }
        VBox recents = new VBox(8, Widgets.heading("Recent sites"));
        for (Path file : recent) {
            String id = "recent-" + recents.getChildren().size();
            recents.getChildren()
                    .add(card(
                            id,
                            MaterialDesignH.HISTORY,
                            InputFiles.name(file),
                            String.valueOf(file.getParent()),
                            () -> commands.open(file)));
        }
        if (recent.isEmpty()) {
            recents.getChildren()
                    .add(Widgets.paragraph("The sites that you open or save will be listed here.", Styles.TEXT_MUTED));
        }
        recents.setPrefWidth(CARD_WIDTH);
        VBox content = new VBox(26, heading, new HBox(32, new VBox(22, start, recents), samples));
        leftovers.stream()
                .limit(3)
                .forEach(leftover ->
                        content.getChildren().add(content.getChildren().size() - 1, offer(leftover, commands)));
        content.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        content.setPadding(new Insets(16));
        ScrollPane scroller = Widgets.scrolling(new StackPane(content));
        scroller.setFitToHeight(true);
        setCenter(scroller);
    }

    private static HBox offer(Recovery.Leftover leftover, SiteCommands commands) {
        String when = DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH)
                .format(leftover.saved().atZone(ZoneId.systemDefault()));
        HBox offer = Widgets.callout(
                Widgets.Tone.WARNING, "Unsaved work on " + leftover.name() + " was kept from " + when + ".");
        offer.setAlignment(Pos.CENTER_LEFT);
        offer.setPrefWidth(2 * CARD_WIDTH);
        offer.getChildren()
                .addAll(
                        Widgets.named(
                                "recover", Widgets.button("Recover", () -> commands.recover(leftover), Styles.ACCENT)),
                        Widgets.named("discard", Widgets.button("Discard…", () -> commands.discard(leftover))));
        return offer;
    }

    private static Button card(String id, Ikon icon, String title, String detail, Runnable action) {
        Button card = Widgets.named(id, Widgets.button("", action, "start-card"));
        VBox texts = new VBox(
                1, Widgets.styled(new Label(title), Styles.TEXT_BOLD), Widgets.styled(new Label(detail), "field-note"));
        texts.setMaxWidth(CARD_WIDTH - 62);
        card.setGraphic(Widgets.row(12, new FontIcon(icon), texts));
        card.setAccessibleText(title);
        card.setMinWidth(CARD_WIDTH);
        card.setPrefWidth(CARD_WIDTH);
        return card;
    }
}
