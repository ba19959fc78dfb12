package org.relayloop.internal.cosimulation;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.federate.Federation;
import org.relayloop.internal.fmu.host.FmuLink;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.link.Link;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;

/**
 * How the relays are attached.
 *
 * @param port the first for HELICS, or 0 for any
 * @param command the words that run RelayLoop in another process
 */
public record LinkChoice(
        String link, boolean inBlocks, int port, Duration patience, List<String> command, List<Path> pluginJars) {
    public static final List<String> LINKS = List.of("direct", "fmu", "helics");

    Link start(StudyFile file, Study study) {
        if (link.equals("helics")) {
            // The scales are for somebody else's plant.
            StudyFile exchanged =
                    file.with(List.of("helics.inputs=" + (inBlocks ? "blocks" : "doubles"), "helics.scales={}"));
            List<String> options = Stream.concat(
                            Stream.of("--no-expect"),
                            pluginJars.stream().map(jar -> "--plugins=" + jar.toAbsolutePath()))
                    .toList();
            return Federation.start(exchanged, exchanged.read(), command, options, port, patience);
        }
        study.surroundings().helics().refuseFilters();
        return link.equals("fmu") ? new FmuLink(study, pluginJars) : DirectPort.link(study);
    }
}
