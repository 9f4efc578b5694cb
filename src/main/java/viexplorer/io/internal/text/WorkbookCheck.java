package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import viexplorer.io.internal.Archive;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.UnusableArrayException;

/** Reads through a workbook before fastexcel does, which allocates by the sizes and indices that the file states. */
final class WorkbookCheck {
    private static final long MOST_BYTES = 4L << 30;
    private static final long MOST_SHARED_BYTES = 128L << 20;
    private static final int LONGEST_CELL = 1 << 20;
    private static final int DEEPEST_ELEMENT = 100;
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private long sharedTexts;
    private long lastSharedIndex = -1;

    private WorkbookCheck() {}

    static void run(Archive archive) throws IOException {
        List<? extends ZipEntry> parts = archive.entries().stream()
                .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).matches(".*\\.(xml|rels)"))
                .toList();
        if (parts.stream().mapToDouble(entry -> (double) entry.getSize()).sum() > (double) MOST_BYTES) {
            throw new UnusableArrayException("unpacks to more than the limit of " + (MOST_BYTES >> 30) + " GB");
        }
        WorkbookCheck check = new WorkbookCheck();
        for (ZipEntry part : parts) {
            check.sharedTexts += archive.read(part.getName(), in -> check.scan(part, in));
        }
        if (check.lastSharedIndex >= check.sharedTexts) {
            throw new DamagedFileException("a cell refers to text that the workbook does not hold");
        }
    }

    /** Returns the number of shared texts that the part defines. */
    private long scan(ZipEntry part, InputStream in) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return scan(part, factory.createXMLStreamReader(in));
        } catch (XMLStreamException e) {
            throw new DamagedFileException("its part " + quote(part.getName()) + " is not readable XML");
        }
    }

    private long scan(ZipEntry part, XMLStreamReader xml) throws XMLStreamException, DamagedFileException {
        long texts = 0;
        long cellLength = 0;
        int depth = 0;
        boolean sharedCell = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String element = xml.getLocalName();
                depth++;
                if (element.equals("c")) {
                    checkAddress(xml.getAttributeValue(null, "r"));
                    sharedCell = "s".equals(xml.getAttributeValue(null, "t"));
                } else if (element.equals("v") && sharedCell) {
                    String index = xml.getElementText().strip();
                    lastSharedIndex = Math.max(lastSharedIndex, index.isEmpty() ? -1 : Long.parseLong(index));
                    depth--;
                } else if (element.equals("si")) {
                    checkSharedSize(part);
                    texts++;
                }
                cellLength = 0;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
                cellLength += xml.getTextLength();
            }
            if (depth > DEEPEST_ELEMENT || cellLength > LONGEST_CELL) {
                throw new DamagedFileException(
                        "its part " + quote(part.getName()) + " nests too deep or has an overlong cell");
            }
        }
        return texts;
    }

    private static void checkSharedSize(ZipEntry part) {
        if (part.getSize() > MOST_SHARED_BYTES) {
            throw new UnusableArrayException(
                    "holds more than the limit of " + (MOST_SHARED_BYTES >> 20) + " MB of text");
        }
    }

    private static void checkAddress(@Nullable String address) throws DamagedFileException {
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw new DamagedFileException("it has a cell at " + quote(address) + ", which no sheet has");
        }
    }
}
