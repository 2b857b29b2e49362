package org.ravine.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Makes a feature of each folder under features/ that has a feature.xml. Its contents are the dependencies in the
 * folder's pom.xml, which the distribution reads too.
 */
final class Features {
    private final Path root;
    private final Path target;
    private final String version;
    private final Notices notices;

    /** The bundles that no feature holds yet. */
    private final Map<String, BundleJar> loose = new TreeMap<>();

    Features(Path root, Path target, List<BundleJar> bundles, Notices notices) {
        this.root = root;
        this.target = target;
        this.notices = notices;
        bundles.stream().filter(BundleJar::isOwn).forEach(bundle -> loose.put(bundle.name(), bundle));
        // A version ends in the time of its build, so a feature is newer whenever one of the bundles is.
        version = loose.values().stream()
                .map(BundleJar::version)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /**
     * Writes a feature and those that it includes. It also takes the bundles that the others only imply, so that an
     * update replaces them too. Other makers' libraries are in no feature: p2 takes them if Eclipse has none that fits.
     */
    void writeAll(String folder) throws IOException {
        Element feature = describe(folder);
        List.copyOf(loose.keySet()).forEach(name -> addBundle(feature, name));
        write(feature);
    }

    private Element describe(String folder) throws IOException {
        Element feature = read(root.resolve(folder).resolve("feature.xml"));
        feature.setAttribute("version", version);
        addText(feature, "copyright", notices.copyright());
        addText(feature, "license", notices.licence()).setAttribute("url", "LICENSE");
        NodeList dependencies = read(root.resolve(folder).resolve("pom.xml")).getElementsByTagName("dependency");
        for (int k = 0; k < dependencies.getLength(); k++) {
            String name = ((Element) dependencies.item(k))
                    .getElementsByTagName("artifactId")
                    .item(0)
                    .getTextContent();
            if (name.startsWith("ravine-")) {
                Element included = describe(name.substring("ravine-".length()));
                write(included);
                add(feature, "includes", included.getAttribute("id"), version);
            } else {
                addBundle(feature, name);
            }
        }
        return feature;
    }

    private void addBundle(Element feature, String name) {
        BundleJar bundle = loose.remove(name);
        if (bundle != null) {
            add(feature, "plugin", name, bundle.version()).setAttribute("unpack", "false");
        }
    }

    private static Element add(Element feature, String kind, String id, String version) {
        Element part = feature.getOwnerDocument().createElement(kind);
        part.setAttribute("id", id);
        part.setAttribute("version", version);
        feature.appendChild(part);
        return part;
    }

    private static Element addText(Element feature, String kind, String text) {
        Element part = feature.getOwnerDocument().createElement(kind);
        part.setTextContent(text);
        feature.appendChild(part);
        return part;
    }

    private static Element read(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file + " cannot be read", e);
        }
    }

    private void write(Element feature) throws IOException {
        Path file = Files.createDirectories(target).resolve(feature.getAttribute("id") + "_" + version + ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            notices.copyTo(out);
            out.putNextEntry(new ZipEntry("feature.xml"));
            TransformerFactory.newInstance().newTransformer().transform(new DOMSource(feature), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(file + " cannot be written", e);
        }
    }
}
