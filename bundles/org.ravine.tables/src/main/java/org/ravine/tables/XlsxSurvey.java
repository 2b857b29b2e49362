package org.ravine.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellAddress;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;

/**
 * A pass over a workbook before the library reads it. The library checks no checksum and has no limits: a few bytes
 * that name a far column or a far shared string would fill the heap. The pass also notes what the library does not
 * tell.
 */
final class XlsxSurvey {
    static final int MAX_UNPACKED = 512 << 20;
    static final int MAX_PARTS = 10_000;

    /** With the empty cells to the left of a row's last, for which the library makes room too. */
    static final int MAX_CELLS = 100_000_000;

    private static final int MAX_DEPTH = 100;
    private static final int LONGEST_NUMBER = 400;
    private static final String STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main";

    private final Origin origin;
    private final Monitor monitor;
    private final XMLInputFactory factory = new InputFactoryImpl();
    private long unpacked;
    private long cells;
    private int width;
    private long strings;
    private long lastStringUsed = -1;
    private String type = "n";
    private boolean awaitsResult;
    private boolean holdsData;
    private boolean isWorkbook;
    private boolean hasStyles;
    private boolean isUncalculated;
    private boolean isOwn;

    /**
     * What the pass found.
     *
     * @param isUncalculated whether a program wrote the formulas without working them out
     * @param isOwn whether Ravine wrote the workbook, so that its text is meant as text
     */
    record Findings(boolean hasStyles, boolean isUncalculated, boolean isOwn) {}

    private XlsxSurvey(Origin origin, Monitor monitor) {
        this.origin = origin;
        this.monitor = monitor;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Uses the library's own readers of zip and XML, so that both see the same workbook. */
    static Findings of(byte[] bytes, Origin origin, Monitor monitor) throws IOException {
        XlsxSurvey survey = new XlsxSurvey(origin, monitor);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            survey.parts(zip);
        }
        if (!survey.isWorkbook) {
            throw origin.fault(0, "this zip file is not an xlsx workbook; save the table as xlsx or as CSV");
        } else if (survey.lastStringUsed >= survey.strings) {
            throw new IOException("a shared string is missing");
        }
        return new Findings(survey.hasStyles, survey.isUncalculated, survey.isOwn);
    }

    private void parts(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        if (parts.size() > MAX_PARTS) {
            throw origin.fault(0, "the workbook has more than the limit of " + MAX_PARTS + " parts");
        } else if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MAX_UNPACKED) {
            throw tooLarge();
        }
        for (ZipArchiveEntry part : parts) {
            if (part.getMethod() != ZipArchiveEntry.DEFLATED && part.getMethod() != ZipArchiveEntry.STORED) {
                throw new IOException("unknown way of packing");
            }
            try (Metered in = new Metered(zip.getInputStream(part))) {
                part(in);
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != part.getCrc()) {
                    throw new IOException("wrong checksum");
                }
            }
        }
    }

    private InputException tooLarge() {
        return origin.fault(0, "the workbook unpacks to more than the limit of " + (MAX_UNPACKED >> 20) + " MB");
    }

    private void part(InputStream in) throws IOException {
        holdsData = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            int depth = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    start(xml);
                }
                // An element whose text was read has ended by now.
                depth += (event == XMLStreamConstants.START_ELEMENT ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
                if (depth > MAX_DEPTH) {
                    throw new IOException("nested too deeply");
                } else if (xml.isEndElement() && xml.getLocalName().equals("c")) {
                    isUncalculated |= awaitsResult;
                }
            }
        } catch (XMLStreamException e) {
            // Pictures are not XML, and Excel's drawings of comments are not always well formed.
            if (holdsData) {
                throw new IOException(e);
            }
        }
    }

    private void start(XMLStreamReader xml) throws XMLStreamException, IOException {
        switch (xml.getLocalName()) {
            case "workbook" -> workbook(xml);
            case "styleSheet" -> hasStyles = true;
            case "Application" -> isOwn = xml.getElementText().equals(XlsxOutput.APPLICATION);
            case "calcPr" ->
                isUncalculated |= attribute(xml, "fullCalcOnLoad", "").matches("1|true");
            case "sheetData", "sst" -> holdsData = true;
            case "si" -> strings++;
            case "row" -> width = 0;
            case "c" -> cell(xml);
            case "f" -> awaitsResult = !type.equals("str");
            case "v" -> value(xml);
            default -> {}
        }
    }

    private static String attribute(XMLStreamReader xml, String name, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
    }

    private void workbook(XMLStreamReader xml) {
        if (STRICT.equals(xml.getNamespaceURI())) {
            throw origin.fault(0, "this is a Strict Open XML workbook; save it as an ordinary xlsx workbook");
        }
        isWorkbook = true;
    }

    private void cell(XMLStreamReader xml) throws IOException {
        awaitsResult = false;
        type = attribute(xml, "t", "n");
        if (!holdsData) {
            return;
        }
        String address = attribute(xml, "r", "");
        int column = address.isEmpty() ? width : new CellAddress(address).getColumn();
        if (column < 0 || column >= Excel.MAX_COLUMNS) {
            throw new IOException("no such column");
        }
        cells += Math.max(1, column + 1 - width);
        width = Math.max(width, column + 1);
        if (cells > MAX_CELLS) {
            throw origin.fault(0, "the workbook has more than the limit of " + MAX_CELLS + " cells");
        }
    }

    private void value(XMLStreamReader xml) throws XMLStreamException, IOException {
        if (!holdsData) {
            return;
        }
        String text = xml.getElementText();
        awaitsResult &= text.isEmpty();
        if (type.equals("s") && !text.isEmpty()) {
            lastStringUsed = Math.max(lastStringUsed, Integer.parseInt(text));
        } else if (type.equals("n") && text.length() > LONGEST_NUMBER) {
            throw new IOException("not a number");
        }
    }

    /** Counts what is really unpacked, since a part may lie about its size. */
    private final class Metered extends CheckedInputStream {
        Metered(InputStream in) {
            super(in, new CRC32());
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(count, 0);
            if (unpacked > MAX_UNPACKED) {
                throw tooLarge();
            } else if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            return count;
        }
    }
}
