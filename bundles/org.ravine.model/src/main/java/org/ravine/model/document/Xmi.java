package org.ravine.model.document;

import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.util.Map;
import javax.xml.XMLConstants;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.SourcePosition;
import org.ravine.model.Model;
import org.ravine.model.ModelPackage;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Structure;
import org.ravine.model.source.SourceText;
import org.ravine.model.source.Span;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Models as XMI. Loading reads the one stream and nothing else: no entity, schema, package or linked resource. */
public final class Xmi {
    private static final String NAMESPACE_STEM = "urn:ravine:model:";
    private static final Map<String, Object> LOAD_OPTIONS = Map.of(
            XMLResource.OPTION_PARSER_FEATURES,
            Map.of(
                    "http://apache.org/xml/features/disallow-doctype-decl",
                    true,
                    XMLConstants.FEATURE_SECURE_PROCESSING,
                    true),
            XMLResource.OPTION_PARSER_PROPERTIES,
            Map.of("jdk.xml.maxElementDepth", "0"),
            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
            false,
            XMLResource.OPTION_DEFER_ATTACHMENT,
            true);

    private Xmi() {}

    /**
     * Writes a model, and leaves it and the stream as they are.
     *
     * @throws InputException if the model is malformed
     */
    public static void save(Model model, OutputStream out) throws IOException {
        Finding.requireNoError(Structure.faults(model));
        XMLResource resource = new XMIResourceImpl(URI.createURI("model.xmi"));
        resource.getContents().add(DeepStack.call(() -> EcoreUtil.copy(model)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DeepStack.call(() -> {
            try {
                resource.save(
                        bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
                return bytes;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        bytes.writeTo(out);
    }

    /**
     * Reads a model.
     *
     * @param name the file, for messages
     * @throws InputException if the stream holds no model that this release knows
     */
    public static Model load(String name, InputStream in) throws IOException {
        XMLResource resource = new XMIResourceImpl(URI.createURI("model.xmi")) {
            @Override
            protected XMLLoad createXMLLoad() {
                return new XMILoadImpl(createXMLHelper()) {
                    @Override
                    protected DefaultHandler makeDefaultHandler() {
                        return new Handler(name, resource, helper, options);
                    }
                };
            }
        };
        try {
            resource.load(in, LOAD_OPTIONS);
        } catch (Resource.IOWrappedException e) {
            throw fault(name, e.getCause() == null ? e : e.getCause());
        } catch (CharConversionException | UnsupportedEncodingException e) {
            throw fault(name, e);
        }
        if (resource.getContents().size() != 1 || !(resource.getContents().remove(0) instanceof Model model)) {
            throw new InputException(new SourcePosition(name, 0, 0), "the file does not hold one Model");
        }
        model.setSpan(new Span(new SourceText(name, ""), 0, 0));
        return model;
    }

    private static InputException fault(String name, Throwable cause) {
        SourcePosition position = new SourcePosition(name, 0, 0);
        if (cause instanceof SAXParseException xml) {
            position = new SourcePosition(name, Math.max(0, xml.getLineNumber()), Math.max(0, xml.getColumnNumber()));
        } else if (cause instanceof Resource.Diagnostic xmi) {
            position = new SourcePosition(name, Math.max(0, xmi.getLine()), Math.max(0, xmi.getColumn()));
        }
        // EMF's messages end in the place, and name objects by their addresses.
        String message = String.valueOf(cause.getMessage()).replaceAll("\\(model.xmi.*|org\\.ravine\\S*@.*?\\)", "");
        return new InputException(
                position,
                message.contains("disallow-doctype-decl")
                        ? "a model has no DOCTYPE"
                        : "this is not a model in XMI: " + message.strip());
    }

    /** Knows one package, and follows no link. */
    private static final class Handler extends SAXXMIHandler {
        private final String name;
        private int depth;

        Handler(String name, XMLResource resource, XMLHelper helper, Map<?, ?> options) {
            super(resource, helper, options);
            this.name = name;
        }

        private InputException refusal(String cause) {
            return new InputException(new SourcePosition(name, getLineNumber(), getColumnNumber()), cause);
        }

        @Override
        protected EPackage getPackageForURI(@Nullable String uri) {
            if (ModelPackage.eNS_URI.equals(uri)) {
                return ModelPackage.eINSTANCE;
            }
            throw refusal(
                    uri != null && uri.startsWith(NAMESPACE_STEM)
                            ? "this model is stored as " + uri + ", by a later release; this one reads "
                                    + ModelPackage.eNS_URI
                            : "this is not a model in XMI: its namespace is not " + ModelPackage.eNS_URI);
        }

        @Override
        public void startElement(String uri, String localName, String qualified, Attributes given) throws SAXException {
            if (++depth > Structure.MAX_DEPTH + 2) {
                throw refusal(Structure.tooDeep());
            } else if (given.getIndex("href") >= 0 || given.getIndex("xsi:nil") >= 0) {
                throw refusal("a model holds all its parts itself, with no links");
            }
            try {
                super.startElement(uri, localName, qualified, given);
            } catch (ClassCastException
                    | IllegalArgumentException
                    | NullPointerException
                    | IndexOutOfBoundsException e) {
                throw refusal("this is not a model in XMI: the element " + qualified + " cannot stand here");
            }
        }

        @Override
        public void endElement(String uri, String localName, String qualified) {
            depth--;
            super.endElement(uri, localName, qualified);
        }

        /** The metamodel has no cross-references, and so no attribute may set a reference. */
        @Override
        protected void setValueFromId(EObject object, EReference reference, String ids) {
            throw refusal("a model holds all its parts itself, with no links");
        }

        @Override
        public void error(XMIException e) {
            throw fault(name, e);
        }
    }
}
