package org.relayloop.internal.helics;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;

/**
 * Where a federate finds its broker, and how long it waits.
 *
 * @param broker tcp://HOST:PORT, or an empty text for HELICS's default on this machine
 * @param listen the address on which the broker calls back, or an empty text for loopback
 * @param port the port for that, or 0 to let the broker choose
 */
public record BrokerAccess(String broker, String listen, int port, Duration patience) {
    private static final Pattern ADDRESS = Pattern.compile("(?:tcp://)?([A-Za-z0-9][A-Za-z0-9.-]*)(?::([0-9]{1,5}))?");

    public BrokerAccess {
        Matcher address = ADDRESS.matcher(broker);
        if (!broker.isEmpty() && !address.matches()) {
            throw Place.of("--broker").error(Spelling.quote(broker) + " is no address: write tcp://HOST:PORT");
        }
        if (!listen.matches("[A-Za-z0-9.-]*") || port < 0 || port > 65_534) {
            throw Place.of("--listen")
                    .error("give an address of this machine, such as 192.0.2.7, and a --port below 65535");
        }
        if (!broker.isEmpty() && listen.isEmpty() && !address.group(1).matches("localhost|127\\.[0-9.]+")) {
            throw Place.of("--broker")
                    .error(
                            "a broker on another host must call this federate back: add --listen with an address of this machine");
        }
    }

    public String coreOptions() {
        StringBuilder options = new StringBuilder("--loglevel=no_print --maxsize=" + Broker.LARGEST_MESSAGE_BYTES
                + " --timeout=" + patience.toMillis() + "ms");
        Matcher address = ADDRESS.matcher(broker);
        if (address.matches()) {
            options.append(" --broker_address=tcp://").append(address.group(1));
            options.append(address.group(2) == null ? "" : " --brokerport=" + address.group(2));
        }
        return options.append(listen.isEmpty() ? "" : " --local_interface=tcp://" + listen)
                .append(port == 0 ? "" : " --localport=" + port)
                .toString();
    }

    String describeBroker() {
        return broker.isEmpty() ? "the default address on this machine" : broker;
    }
}
