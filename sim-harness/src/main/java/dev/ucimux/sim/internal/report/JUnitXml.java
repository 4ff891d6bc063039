package dev.ucimux.sim.internal.report;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Verdicts as the XML that CI servers read: one suite, and a test case for each. */
public final class JUnitXml {
    /** What XML 1.0 cannot hold even escaped. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private JUnitXml() {}

    public static String write(String suite, List<Summary.Verdict> verdicts) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", allowed(suite));
            xml.writeAttribute("tests", String.valueOf(verdicts.size()));
            xml.writeAttribute(
                    "failures",
                    String.valueOf(verdicts.stream()
                            .filter(verdict -> verdict.problem().isPresent())
                            .count()));
            xml.writeAttribute("errors", "0");
            for (Summary.Verdict verdict : verdicts) {
                writeCase(xml, suite, verdict);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string failed", e);
        }
        return text + "\n";
    }

    private static void writeCase(XMLStreamWriter xml, String suite, Summary.Verdict verdict)
            throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", allowed(suite));
        xml.writeAttribute("name", allowed(verdict.name()));
        if (verdict.problem().isPresent()) {
            String problem = allowed(verdict.problem().get());
            xml.writeStartElement("failure");
            xml.writeAttribute("message", problem.lines().findFirst().orElse(""));
            xml.writeCharacters(problem);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll("?");
    }
}
