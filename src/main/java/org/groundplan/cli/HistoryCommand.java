package org.groundplan.cli;

import java.util.List;
import org.groundplan.core.InputFiles;
import org.groundplan.site.Site;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.CommandText;
import org.groundplan.workspace.Workspace;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints a site's history as the commands that rebuild it. */
record HistoryCommand(Catalog catalog) implements Command {
    private static final String AS = "--as";

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(
                "history",
                "Prints the site's history as shell commands that rebuild it.",
                "range.gplan --as copy.gplan");
        Specs.addPositional(spec, "SITE", "The site's .gplan file.", true);
        return spec.addOption(Specs.valued(AS, "FILE", "The site file that the commands name. Default: SITE.")
                .order(1)
                .build());
    }

    @Override
    public void run(ParseResult parsed, Terminal terminal) {
        String file = Specs.positional(parsed, "SITE").orElseThrow();
        Site site = Workspace.open(catalog, InputFiles.path(file)).site();
        String target = Specs.value(parsed, AS).orElse(file);
        List<String> commands = site.history().stream()
                .map(step -> CommandText.of(step, target, catalog))
                .toList();
        terminal.printList("commands", commands);
    }
}
