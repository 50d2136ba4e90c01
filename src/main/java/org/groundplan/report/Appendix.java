package org.groundplan.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundplan.io.document.Block;
import org.groundplan.site.Step;
import org.groundplan.workspace.CommandText;
import org.groundplan.workspace.MappingJob;

/** What a reviewer needs to repeat the work: each result's settings, the checksums of the files, and the commands. */
record Appendix(Outline outline, Draft draft) {
    private static final int COMMAND_WIDTH = 104;

    /** The name of a file, whichever system wrote its path. */
    static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    void write() {
        writeSettings();
        writeInputs();
        writeCommands();
    }

    private void writeSettings() {
        Map<Integer, Result> byStep = new LinkedHashMap<>();
        outline.sections().stream()
                .flatMap(section -> outline.resultsIn(section).stream())
                .filter(result -> !result.source().step().options().isEmpty())
                .forEach(result -> byStep.putIfAbsent(result.source().index(), result));
        if (byStep.isEmpty()) {
            return;
        }
        draft.appendix("Settings");
        for (Result result : byStep.values()) {
            Step step = result.source().step();
            String version = step.version().isEmpty()
                    ? "an earlier version, which kept no charts or tables"
                    : "Groundplan " + step.version();
            draft.pairs(
                    result.heading() + ": step " + (result.source().index() + 1) + ", run by " + version,
                    new StepSettings(result.source()).pairs(key -> true));
        }
    }

    private void writeInputs() {
        List<List<String>> rows = outline.steps().stream()
                .flatMap(entry -> entry.step().inputs().stream()
                        .map(input ->
                                List.of(String.valueOf(entry.index() + 1), fileName(input.path()), input.sha256())))
                .toList();
        if (!rows.isEmpty()) {
            draft.appendix("Input files");
            draft.opening(
                    "Each checksum is that of the file when it was read. A file with the same checksum has the same content.");
            draft.table(
                    "The files that were read",
                    List.of(
                            new Block.Field("Step", Block.Setting.TEXT),
                            new Block.Field("File", Block.Setting.TEXT),
                            new Block.Field("SHA-256", Block.Setting.CODE)),
                    rows);
        }
    }

    private void writeCommands() {
        if (outline.steps().isEmpty()) {
            return;
        }
        boolean withholds = outline.steps().stream()
                .flatMap(entry -> entry.step().options().stream())
                .anyMatch(option -> option.text().equals(SeededItems.WITHHELD));
        draft.appendix("Commands");
        draft.opening(
                "These commands, for a POSIX shell, rebuild the site from its input files. They include steps whose results were later replaced."
                        + (withholds ? " The random seed that placed the seeded test items is withheld." : ""));
        for (ReportedStep entry : outline.steps()) {
            String command = CommandText.folded(entry.step(), MappingJob.SITE_FILE, entry.catalog(), COMMAND_WIDTH);
            draft.add(new Block.Prose(Block.Tone.CODE, "", "# Step " + (entry.index() + 1) + "\n" + command));
        }
    }
}
