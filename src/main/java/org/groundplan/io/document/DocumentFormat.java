package org.groundplan.io.document;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.groundplan.analysis.Editor;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.io.file.OutputFiles;

/** The formats in which a {@link Paper} can be written. */
@Internal
public enum DocumentFormat {
    PDF("PDF document", List.of("pdf")),
    DOCX("Word document", List.of("docx")),
    HTML("Web page", List.of("html", "htm"));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
    private final List<String> extensions;

    DocumentFormat(String label, List<String> extensions) {
        this.label = label;
        this.extensions = extensions;
    }

    /** The format that a file's extension names; empty if it names none. */
    public static Optional<DocumentFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.extensions.contains(InputFiles.extension(file)))
                .findFirst();
    }

    public String label() {
        return label;
    }

    public Editor.FileKind kind() {
        return new Editor.FileKind(label, extensions);
    }

    /**
     * Writes a document, and passes on a warning if some of its letters could not be set.
     *
     * @throws org.groundplan.core.InputException if the path cannot be written to
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public void write(Paper paper, Path file, Consumer<String> warn, Progress progress) {
        OutputFiles.write(file, out -> {
            switch (this) {
                case DOCX -> DocxOutput.write(paper, out, progress);
                case HTML -> HtmlOutput.write(paper, out, progress);
                case PDF -> warnOfMissing(PdfOutput.write(paper, out, progress), warn);
            }
        });
    }

    private static void warnOfMissing(List<String> letters, Consumer<String> warn) {
        if (!letters.isEmpty()) {
            warn.accept("No installed font has " + String.join(" ", letters)
                    + ", so the PDF gives their codes. An .html file shows them.");
        }
    }
}
