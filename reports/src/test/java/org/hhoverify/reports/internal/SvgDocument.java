package org.hhoverify.reports.internal;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Reads an SVG document back, as a viewer would. */
public record SvgDocument(Element root) {
    private static final Pattern STEP = Pattern.compile("([Ml])(-?[\\d.]+) ?(-?[\\d.]+)");

    public static SvgDocument parse(String svg) {
        try {
            return new SvgDocument(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getDocumentElement());
        } catch (Exception malformed) {
            throw new AssertionError(svg, malformed);
        }
    }

    public List<Element> all(String tag) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    public List<String> texts() {
        return all("text").stream().map(Element::getTextContent).toList();
    }

    public List<Element> paths(String attribute, String value) {
        return all("path").stream()
                .filter(path -> path.getAttribute(attribute).equals(value))
                .toList();
    }

    public boolean staysOnTheCanvas() {
        double width = Double.parseDouble(root.getAttribute("width"));
        double height = Double.parseDouble(root.getAttribute("height"));
        return all("path").stream()
                .flatMap(path -> points(path).stream())
                .allMatch(p -> p[0] >= 0 && p[0] <= width && p[1] >= 0 && p[1] <= height);
    }

    public static List<double[]> points(Element path) {
        List<double[]> points = new ArrayList<>();
        for (Matcher step = STEP.matcher(path.getAttribute("d")); step.find(); ) {
            double[] from = step.group(1).equals("M") ? new double[2] : points.get(points.size() - 1);
            points.add(new double[] {
                from[0] + Double.parseDouble(step.group(2)), from[1] + Double.parseDouble(step.group(3))
            });
        }
        return points;
    }
}
