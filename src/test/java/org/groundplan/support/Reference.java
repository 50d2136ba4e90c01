package org.groundplan.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The reference results of VSP, GSLIB and gstat, which are kept outside the project. */
public final class Reference {
    private Reference() {}

    /** A file under the folder named by the system property reference.dir. The test is skipped if that is unset. */
    public static Path file(String name) {
        String folder = System.getProperty("reference.dir", "");
        assumeTrue(!folder.isBlank(), "The reference results are not here: set -Dreference.dir to their folder");
        return Path.of(folder, name).toAbsolutePath();
    }

    /** A reference table of numbers. */
    public static PlainCsv csv(String name) {
        return PlainCsv.read(file(name));
    }
}
