package org.whittle.experiments.internal.figures;

import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.whittle.pictures.internal.markup.Escapes;

/** Turns a chart into standalone SVG whose labels are text. */
public final class ChartSvg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private ChartSvg() {}

    /** False on a server with no fonts, or with a Java that lacks its font library. */
    public static boolean canMeasureText() {
        try {
            return Fonts.ofSize(12)
                            .getStringBounds("x", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (LinkageError | InternalError | java.awt.AWTError | RuntimeException noFonts) {
            return false;
        }
    }

    public static String render(Figure figure, String caption) {
        int height = Charts.height(figure);
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null));
            context.setComment(null);
            context.setPrecision(4);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            Charts.of(figure).draw(graphics, new Rectangle2D.Double(0, 0, Charts.WIDTH, height));
            Element root = graphics.getRoot();
            simplify(root);
            root.setAttribute("font-family", String.join(", ", Fonts.FAMILIES) + ", sans-serif");
            root.setAttribute("width", String.valueOf(Charts.WIDTH));
            root.setAttribute("height", String.valueOf(height));
            root.setAttribute("viewBox", "0 0 " + Charts.WIDTH + " " + height);
            root.setAttribute("text-rendering", "geometricPrecision");
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", Escapes.printable(caption));
            Transformer serialiser = TransformerFactory.newDefaultInstance().newTransformer();
            serialiser.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            serialiser.transform(new DOMSource(root), new StreamResult(text));
            return text + "\n";
        } catch (ParserConfigurationException | TransformerException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Drops clipping, which no chart needs and whose identifiers would clash on one page, and this machine's font. */
    private static void simplify(Element root) {
        NodeList live = root.getElementsByTagName("*");
        List<Element> elements = IntStream.range(0, live.getLength())
                .mapToObj(index -> (Element) live.item(index))
                .toList();
        for (Element element : elements) {
            element.removeAttribute("clip-path");
            element.removeAttribute("font-family");
            element.removeAttribute("text-rendering");
            if (element.getTagName().equals("defs")) {
                element.getParentNode().removeChild(element);
            } else if (element.getTagName().equals("text")) {
                element.setTextContent(Escapes.printable(element.getTextContent()));
            }
        }
    }
}
