package dev.ucimux.signoff.internal.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a tool's report. */
record Xml(Path file, Element element) {
    static Xml read(Path file, String root) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            // JaCoCo names a DTD that it does not write.
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            Element element = builder.parse(file.toFile()).getDocumentElement();
            if (!element.getTagName().equals(root)) {
                throw new IOException(file + ": expected <" + root + ">, found <" + element.getTagName() + ">");
            }
            return new Xml(file, element);
        } catch (SAXParseException e) {
            throw new IOException(file + ":" + e.getLineNumber() + ": " + e.getMessage(), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    List<Xml> children(String name) {
        List<Xml> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(name)) {
                children.add(new Xml(file, child));
            }
        }
        return children;
    }

    String attribute(String name) throws IOException {
        if (!element.hasAttribute(name)) {
            throw lacks(name);
        }
        return element.getAttribute(name);
    }

    String text(String child) throws IOException {
        return children(child).stream()
                .findFirst()
                .orElseThrow(() -> lacks(child))
                .element
                .getTextContent();
    }

    private IOException lacks(String name) {
        return new IOException(file + ": a <" + element.getTagName() + "> has no " + name);
    }
}
