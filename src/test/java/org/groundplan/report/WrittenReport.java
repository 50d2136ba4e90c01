package org.groundplan.report;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads back the text of a report in each format, with single spaces between its words. */
final class WrittenReport {
    private WrittenReport() {}

    static String text(Path file) throws IOException {
        String name = file.getFileName().toString();
        String text = name.endsWith(".pdf")
                ? String.join(" ", pages(file))
                : name.endsWith(".docx") ? ofWord(file) : ofWeb(file);
        return text.replaceAll("\\s+", " ");
    }

    static List<String> pages(Path pdf) throws IOException {
        try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }

    /** The elements of a Word file's body that have a tag, read by the JDK's own parser. */
    static List<Element> elements(Path docx, String tag) throws IOException {
        try (ZipFile zip = new ZipFile(docx.toFile())) {
            return list(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry("word/document.xml")))
                    .getElementsByTagName(tag));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    private static List<Element> list(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static String ofWord(Path docx) throws IOException {
        return elements(docx, "w:p").stream()
                .map(paragraph -> list(paragraph.getElementsByTagName("*")).stream()
                        .map(part -> part.getTagName().equals("w:t")
                                ? part.getTextContent()
                                : part.getTagName().equals("w:br") ? " " : "")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    private static String ofWeb(Path html) throws IOException {
        return Files.readString(html)
                .replaceAll("(?s)<style>.*?</style>|<[^>]*>", " ")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }
}
