package org.groundplan.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.site.Site;

/** Keeps the user's own paragraphs for the sections of the reports. */
@Internal
public final class WriteParagraphs implements Analysis {
    private static final List<Section> SECTIONS =
            Arrays.stream(Section.values()).filter(Section::isInBody).toList();

    private static final Parameter<Section> CLEAR = Parameter.of(
                    "clear", "Clear", Types.choice(SECTIONS, Section::id, Section::title))
            .help("Removes the text of a section.")
            .repeated()
            .withoutField()
            .build();
    private static final Parameter<Boolean> ONLY = Parameter.of("only", "Only these", Types.FLAG)
            .help("Removes the text of every section that is not given.")
            .suggest(site -> Optional.of("true"))
            .withoutField()
            .build();

    @Override
    public String id() {
        return "report-text";
    }

    @Override
    public String title() {
        return "Your own paragraphs";
    }

    @Override
    public String summary() {
        return "Keeps your own text for the sections of the reports. It follows the heading of its section, and a blank line starts a new paragraph.";
    }

    @Override
    public String example() {
        return "range.gplan --site 'The range was used for practice bombing from 1942 to 1946.'";
    }

    @Override
    public String action() {
        return "Keep the text";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<Parameter<?>>concat(SECTIONS.stream().map(WriteParagraphs::parameter), Stream.of(CLEAR, ONLY))
                .toList();
    }

    @Override
    public List<String> seeAlso() {
        return List.of("report");
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        if (SECTIONS.stream().allMatch(section -> text(section, arguments).equals(OwnText.of(site, section)))) {
            return Outcome.builder().build(site, "The text is as it was.");
        }
        long written = SECTIONS.stream()
                .filter(section -> !text(section, arguments).isEmpty())
                .count();
        return Outcome.builder()
                .build(
                        OwnText.with(site, section -> section.isInBody() ? text(section, arguments) : ""),
                        "The site has your text for " + Numbers.count(written, "section") + " of its reports.");
    }

    private static String text(Section section, Arguments arguments) {
        boolean isCleared = arguments.isOn(ONLY) || arguments.all(CLEAR).contains(section);
        return arguments.find(parameter(section)).orElse(isCleared ? "" : OwnText.of(arguments.site(), section));
    }

    private static Parameter<String> parameter(Section section) {
        List<Purpose> purposes = Arrays.stream(Purpose.values())
                .filter(purpose -> purpose.sections().contains(section))
                .toList();
        ValueType<String> paragraphs = Types.of(
                "TEXT",
                new Editor.Paragraphs(),
                text -> text.replaceAll("\\R", "\n").strip(),
                text -> text);
        Parameter.Builder<String> parameter = Parameter.of(section.id(), section.title(), paragraphs)
                .suggest(site -> Optional.of(OwnText.of(site, section)));
        if (purposes.size() == 1) {
            return parameter.section(purposes.get(0).label()).build();
        }
        return section == Section.SITE
                ? parameter
                        .help("Its history and setting, for every kind of report.")
                        .build()
                : parameter.advanced().build();
    }
}
