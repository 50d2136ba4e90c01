package org.groundplan.io.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML in UTF-8, element by element. The user's text is escaped, and loses only what XML cannot hold. */
final class XmlOutput {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final XMLStreamWriter writer;

    /** The content of a document's root. */
    @FunctionalInterface
    interface Body {
        void writeTo(XmlOutput xml) throws XMLStreamException;
    }

    private XmlOutput(XMLStreamWriter writer) {
        this.writer = writer;
    }

    /** Writes a document, and leaves the stream open. */
    static void document(OutputStream out, Body body) throws IOException {
        try {
            XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            writer.writeStartDocument("UTF-8", "1.0");
            writer.writeCharacters("\n");
            body.writeTo(new XmlOutput(writer));
            writer.writeEndDocument();
            writer.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Degrees with no exponent, which XML's decimals do not allow. Ten places are a hundredth of a millimetre. */
    static String degrees(double value) {
        return BigDecimal.valueOf(value)
                .setScale(10, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Starts an element, with attributes as name, value, name, value and so on. */
    XmlOutput open(String name, String... attributes) throws XMLStreamException {
        writer.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            writer.writeAttribute(
                    attributes[i], FORBIDDEN.matcher(attributes[i + 1]).replaceAll(" "));
        }
        return this;
    }

    XmlOutput close() throws XMLStreamException {
        writer.writeEndElement();
        writer.writeCharacters("\n");
        return this;
    }

    /** Writes a whole element that holds only text. */
    XmlOutput leaf(String name, String text, String... attributes) throws XMLStreamException {
        open(name, attributes);
        writer.writeCharacters(FORBIDDEN.matcher(text).replaceAll(" "));
        writer.writeEndElement();
        return this;
    }
}
