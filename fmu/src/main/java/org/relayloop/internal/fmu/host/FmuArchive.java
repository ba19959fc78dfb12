package org.relayloop.internal.fmu.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.fmu.export.Shim;

/** Checks an FMU before JavaFMI sees it, because that trusts entry names, sizes and entities. Lists its variables. */
public final class FmuArchive {
    private static final long MOST_BYTES = 1L << 30;
    private static final long MOST_XML_BYTES = 64L << 20;
    private static final int MOST_ENTRIES = 50_000;
    private static final String DESCRIPTION = "modelDescription.xml";

    /** Its type is Real, Integer, Boolean, String or Enumeration. */
    record Scalar(String name, int reference, String type, String causality) {}

    final Path file;
    final Map<String, Scalar> variables = new LinkedHashMap<>();
    private final Place place;
    private String identifier = "";

    public FmuArchive(Path file) {
        this.file = file.toAbsolutePath();
        place = Place.of(file.toString());
        if (!Files.isRegularFile(file)) {
            throw place.error("there is no such file: check its name and folder");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            checkEntries(zip);
            ZipEntry description = zip.getEntry(DESCRIPTION);
            if (description == null) {
                throw place.error("it has no " + DESCRIPTION + " at its top, so it is no FMU: export it again");
            }
            try (InputStream in = zip.getInputStream(description)) {
                readDescription(in);
            }
            checkPlatform(zip);
        } catch (IOException | IllegalArgumentException e) {
            throw place.error("this is no sound FMU (" + e.getMessage() + "): export or copy it again");
        } catch (XMLStreamException e) {
            throw place.error(DESCRIPTION + " is broken ("
                    + String.valueOf(e.getMessage()).replace('\n', ' ') + "): export the FMU again");
        }
    }

    private void checkEntries(ZipFile zip) throws IOException {
        if (zip.size() > MOST_ENTRIES) {
            throw place.error("it holds more than " + MOST_ENTRIES + " files: export it without its sources");
        }
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : zip.stream().toList()) {
            String name = entry.getName().replace('\\', '/');
            if (name.startsWith("/") || name.contains(":") || ("/" + name + "/").contains("/../")) {
                throw place.error("its entry " + Spelling.quote(entry.getName())
                        + " would unpack outside its folder: do not use this file");
            }
            long limit = name.equals(DESCRIPTION) ? Math.min(MOST_BYTES, total + MOST_XML_BYTES) : MOST_BYTES;
            CRC32 crc = new CRC32();
            // The declared sizes may lie.
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    crc.update(buffer, 0, count);
                    total += count;
                    if (total > limit) {
                        throw place.error("it unpacks to more than the limit of 1 GiB, or 64 MiB for " + DESCRIPTION
                                + ": export a smaller one");
                    }
                }
            }
            if (crc.getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " is damaged");
            }
        }
    }

    private void readDescription(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw place.error(DESCRIPTION + " has a DOCTYPE, which could read other files: remove it");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                readElement(xml);
            }
        }
        if (identifier.isEmpty()) {
            throw place.error("this FMU is for model exchange only: export it for co-simulation");
        }
    }

    private void readElement(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "fmiModelDescription" -> {
                if (!attribute(xml, "fmiVersion").equals("2.0")) {
                    throw place.error("this is FMI " + attribute(xml, "fmiVersion") + ": export it as FMI 2.0");
                }
            }
            case "CoSimulation" -> identifier = attribute(xml, "modelIdentifier");
            case "ScalarVariable" -> {
                String name = attribute(xml, "name");
                int reference = Integer.parseUnsignedInt(
                        attribute(xml, "valueReference").strip());
                String causality = attribute(xml, "causality");
                xml.nextTag();
                variables.put(name, new Scalar(name, reference, xml.getLocalName(), causality));
            }
            default -> {}
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private void checkPlatform(ZipFile zip) {
        Shim here = Shim.here();
        Set<String> libraries = zip.stream()
                .map(entry -> entry.getName().replace('\\', '/'))
                .filter(name -> name.matches("binaries/[^/]+/.+"))
                .collect(Collectors.toCollection(TreeSet::new));
        String wanted = "binaries/" + here.platform() + "/" + identifier + "." + here.extension();
        if (!libraries.contains(wanted)) {
            throw place.error("it has no " + wanted + ", only "
                    + (libraries.isEmpty()
                            ? "sources"
                            : libraries.stream().limit(8).toList()) + ": export it for " + here.platform());
        }
    }
}
