package org.groundplan.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.groundplan.io.document.Block;
import org.groundplan.render.Picture;
import org.groundplan.site.Chart;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Envelope;

/** A report as it is put together. It numbers the headings, figures and tables, and prints no map, chart or warning twice. */
final class Draft {
    private final Site site;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<List<String>, Integer> maps = new HashMap<>();
    private final Set<String> said = new HashSet<>();
    private final Set<Chart> charted = new HashSet<>();
    private int sections;
    private int subsections;
    private int appendices;
    private int figures;
    private int tables;

    Draft(Site site) {
        this.site = site;
    }

    List<Block> blocks() {
        return List.copyOf(blocks);
    }

    void add(Block block) {
        blocks.add(block);
    }

    void section(String title) {
        sections++;
        subsections = 0;
        add(new Block.Title(1, String.valueOf(sections), title));
    }

    void subsection(String title) {
        subsections++;
        add(new Block.Title(2, sections + "." + subsections, title));
    }

    void appendix(String title) {

        add(new Block.Title(1, "Appendix " + (char) ('A' + appendices), title));
        appendices++;
    }

    void text(String text) {
        add(Block.Prose.plain(text));
    }

    void text(String lead, String text) {
        add(new Block.Prose(Block.Tone.PLAIN, lead, text));
    }

    /** Adds a paragraph that stays on one page with what follows it. */
    void opening(String text) {
        add(new Block.Prose(Block.Tone.OPENING, "", text));
    }

    /** Adds a paragraph in small print, unless the report has it already. */
    void aside(String lead, String text) {
        if (said.add(text)) {
            add(new Block.Prose(Block.Tone.ASIDE, lead, text));
        }
    }

    void warn(String warning) {
        if (said.add(warning)) {
            add(new Block.Prose(Block.Tone.WARNING, "Warning.", warning));
        }
    }

    void table(String caption, List<Block.Field> fields, List<List<String>> rows) {
        tables++;
        add(new Block.Rows(tables, caption, fields, rows));
    }

    void table(String caption, Table table) {
        TableText text = TableText.of(table, site.unit());
        table(caption, text.fields(), text.rows());
    }

    void pairs(String caption, List<List<String>> pairs) {
        TableText text = TableText.ofPairs(pairs);
        table(caption, text.fields(), text.rows());
    }

    void figure(String caption, List<Picture> pictures) {
        figures++;
        add(new Block.Pictures(figures, caption, pictures));
    }

    /** Adds a map of some layers or, if the report has that map already, a sentence that points to it. */
    void map(String caption, Predicate<Layer> chosen) {
        List<String> names = site.layers().stream()
                .filter(chosen.or(layer -> layer.name().equals(Layers.BOUNDARY)))
                .map(Layer::name)
                .toList();
        Integer earlier = maps.putIfAbsent(names, figures + 1);
        if (earlier != null) {
            text("The map is Figure " + earlier + ".");
            return;
        }
        figure(caption + Maps.depthNote(site, chosen), List.of(Maps.untitled(site, caption, chosen, new Envelope())));
    }

    /** Adds the charts that the report does not have yet, two to a figure. */
    void charts(List<Chart> all) {
        List<Chart> charts =
                all.stream().filter(chart -> !charted.contains(chart)).toList();
        charted.addAll(charts);
        for (int i = 0; i < charts.size(); i += 2) {
            List<Chart> row = charts.subList(i, Math.min(charts.size(), i + 2));
            double width = Picture.PAGE_WIDTH * (row.size() == 1 ? 0.7 : 0.5);
            String caption = row.size() == 1
                    ? row.get(0).title()
                    : "Left: " + sentence(row.get(0).title()) + " Right: "
                            + sentence(row.get(1).title());
            figure(
                    caption,
                    row.stream()
                            .map(chart -> Picture.untitled(chart, site.unit(), width))
                            .toList());
        }
    }

    private static String sentence(String title) {
        return title.endsWith("?") ? title : title + ".";
    }
}
