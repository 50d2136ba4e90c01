package org.groundplan.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One subcommand. */
interface Command {
    /** Its name, help and options. */
    CommandSpec spec();

    /** Runs it, and prints its result. */
    void run(ParseResult parsed, Terminal terminal);
}
