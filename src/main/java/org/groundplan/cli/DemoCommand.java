package org.groundplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundplan.core.InputFiles;
import org.groundplan.site.Option;
import org.groundplan.workspace.MappingJob;
import org.groundplan.workspace.SampleSite;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The whole job on the sample site, shown in the window if there can be one. */
record DemoCommand(MappingJob job, WindowOpener window) implements Command {
    private static final String NO_WINDOW = "--no-window";
    private static final String FOLDER = "groundplan-demo";

    @Override
    public CommandSpec spec() {
        return Specs.command(
                        "demo",
                        "Does the whole job on a simulated sample site, and opens the result in the window.",
                        "--out demo")
                .addOption(Specs.valued(MapCommand.OUT, "DIR", "The folder for the results. Default: " + FOLDER + ".")
                        .order(1)
                        .build())
                .addOption(
                        Specs.flag(NO_WINDOW, "Only write the files.").order(2).build());
    }

    @Override
    public void run(ParseResult parsed, Terminal terminal) {
        Path folder = InputFiles.path(Specs.value(parsed, MapCommand.OUT).orElse(FOLDER));
        List<Option> options = new ArrayList<>(List.of(new Option("min-area", "5")));
        SampleSite.RANGE.unpack(folder.resolve("input")).forEach(step -> options.addAll(step.options()));
        terminal.print(job.run(options, folder, terminal), options);
        if (!parsed.hasMatchedOption(NO_WINDOW)) {
            window.open(Optional.of(folder.resolve(MappingJob.SITE_FILE)))
                    .ifPresent(reason -> terminal.tell(reason + " The files are in " + folder + "."));
        }
    }
}
