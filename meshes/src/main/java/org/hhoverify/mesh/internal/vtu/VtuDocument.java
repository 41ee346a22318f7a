package org.hhoverify.mesh.internal.vtu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hhoverify.mesh.MeshException;
import org.hhoverify.mesh.MeshException.Kind;
import org.hhoverify.mesh.internal.text.Text;

/** The XML elements of a VTU file, and its appended data, which need not be XML. */
final class VtuDocument {
    /** An XML element. The line is that of the end of its start tag. */
    record Node(String tag, Map<String, String> attributes, List<Node> children, StringBuilder text, int line) {
        String attribute(String name) {
            return attributes.getOrDefault(name, "").strip();
        }

        List<Node> all(String childTag) {
            return children.stream()
                    .filter(child -> child.tag().equals(childTag))
                    .toList();
        }

        /** The data arrays in a section such as {@code Cells}. */
        List<Node> arrays(String section) {
            return all(section).stream()
                    .flatMap(node -> node.all("DataArray").stream())
                    .toList();
        }
    }

    private static final int DEEPEST_NESTING = 32;

    final String source;
    final Node root;
    private final ByteBuffer appended;

    VtuDocument(String source, byte[] file) {
        this.source = source;
        Charset charset = Text.charset(file);
        byte[] bytes = charset.equals(UTF_8) || charset.equals(Text.LEGACY)
                ? file
                : Text.decode(file).getBytes(UTF_8);
        String raw = new String(bytes, ISO_8859_1);
        int tag = raw.indexOf("<AppendedData");
        int mark = tag < 0 ? -1 : raw.indexOf('_', Math.max(tag, raw.indexOf('>', tag)));
        appended = mark < 0
                ? ByteBuffer.allocate(0)
                : ByteBuffer.wrap(bytes).position(mark + 1).slice();
        root = parse(
                mark < 0 ? Text.decode(bytes) : Text.decode(Arrays.copyOf(bytes, mark)) + "</AppendedData></VTKFile>");
        if (mark >= 0 && raw.indexOf("</VTKFile>", mark) < 0) {
            throw new MeshException(Kind.MALFORMED, source, "the file ends within its appended data; it is truncated");
        }
    }

    /** The bytes after the underscore of the appended data. */
    ByteBuffer appended() {
        return appended.duplicate();
    }

    MeshException error(Kind kind, Node node, String cause) {
        return new MeshException(kind, source + ", line " + node.line(), cause);
    }

    private Node parse(String text) {
        if (text.contains("<!DOCTYPE")) {
            throw new MeshException(Kind.UNSUPPORTED, source, "the file has a DOCTYPE; XML entities are not read");
        }
        String xml = text.stripLeading();
        int skipped = (int) text.substring(0, text.length() - xml.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return tree(factory.createXMLStreamReader(new StringReader(xml)), skipped);
        } catch (XMLStreamException malformed) {
            // The parser's own message depends on the locale.
            int line = malformed.getLocation() == null
                    ? 1
                    : Math.max(1, malformed.getLocation().getLineNumber());
            throw new MeshException(
                    Kind.MALFORMED,
                    source + ", line " + (line + skipped),
                    "the XML is not well-formed, or the file is truncated");
        }
    }

    private Node tree(XMLStreamReader reader, int skipped) throws XMLStreamException {
        Node top = new Node("", Map.of(), new ArrayList<>(), new StringBuilder(), 0);
        Deque<Node> open = new ArrayDeque<>(List.of(top));
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    Node node = node(reader, skipped);
                    if (open.size() > DEEPEST_NESTING) {
                        throw error(Kind.MALFORMED, node, "the XML is nested more than " + DEEPEST_NESTING + " deep");
                    }
                    open.getFirst().children().add(node);
                    open.push(node);
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.getFirst()
                            .text()
                            .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                default -> {}
            }
        }
        return top.children().get(0);
    }

    private static Node node(XMLStreamReader reader, int skipped) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        int line = reader.getLocation().getLineNumber() + skipped;
        return new Node(reader.getLocalName(), attributes, new ArrayList<>(), new StringBuilder(), line);
    }
}
