package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.relayloop.internal.cosimulation.LinkChoice;
import org.relayloop.internal.host.Host;
import picocli.CommandLine.Option;

/** The options that choose the link. */
final class LinkOptions {
    @Option(
            names = "--link",
            paramLabel = "LINK",
            description = "How the relays are attached: direct (the default), fmu or helics.")
    private String link = "direct";

    @Option(
            names = "--exchange",
            paramLabel = "MODE",
            description = "For helics: blocks of samples (the default), or steps.")
    private String exchange = "blocks";

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "For helics: the first of the loopback ports. Default: any that are free.")
    private int port;

    LinkChoice choice(Duration patience, List<Path> pluginJars) {
        return new LinkChoice(
                Words.require("--link", link, LinkChoice.LINKS),
                Words.require("--exchange", exchange, List.of("blocks", "steps"))
                        .equals("blocks"),
                port,
                patience,
                Host.java(Main.class),
                pluginJars);
    }

    /** Returns the words that give the same choice again. */
    List<String> words() {
        return link.equals("direct") ? List.of() : List.of("--link=" + link, "--exchange=" + exchange);
    }
}
