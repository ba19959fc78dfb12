package org.relayloop.internal.helics;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.relayloop.internal.host.Child;
import org.relayloop.internal.plant.SimulatorException;

/** A HELICS broker of our own on loopback, with a port for each of its federates. */
public final class Broker implements AutoCloseable {
    /** Below the ports that systems hand out by themselves. */
    private static final int LOWEST_PORT = 10_000;

    private static final int HIGHEST_PORT = 23_000;

    /** A ZMQ broker or core takes its port and the next. */
    private static final int PORTS_EACH = 2;

    /** The TCP cores drop a peer that sends more than their buffer holds. */
    static final int LARGEST_MESSAGE_BYTES = 1 << 23;

    private final Child process;
    private final int port;

    /** @param wantedPort 0 for any that is free */
    public Broker(String core, int federates, int wantedPort, Duration patience) {
        Installation installation = Installation.require();
        int count = PORTS_EACH * (federates + 1);
        port = wantedPort != 0
                ? wantedPort
                : new Random()
                        .ints(1000, LOWEST_PORT, HIGHEST_PORT)
                        .filter(first -> IntStream.range(first, first + count).allMatch(each -> free("", each)))
                        .findFirst()
                        .orElseThrow(() ->
                                new SimulatorException("there are no " + count + " free loopback ports for HELICS"));
        IntStream.range(port, port + count).forEach(each -> requireFree("", each));
        process = new Child(
                "the HELICS broker",
                new ProcessBuilder(
                        installation.broker().toString(),
                        "-t",
                        core,
                        "-f",
                        String.valueOf(federates),
                        "--local_interface=tcp://127.0.0.1",
                        "--port=" + port,
                        "--timeout=" + patience.toMillis() + "ms",
                        "--maxsize=" + LARGEST_MESSAGE_BYTES,
                        "--terminate_on_error",
                        "--loglevel=warning"));
    }

    private static boolean free(String address, int port) {
        try (ServerSocket socket =
                new ServerSocket(port, 1, InetAddress.getByName(address.isEmpty() ? "127.0.0.1" : address))) {
            return socket.isBound();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    static void requireFree(String address, int port) {
        if (!free(address, port)) {
            throw new SimulatorException("HELICS cannot listen on " + (address.isEmpty() ? "127.0.0.1" : address) + ":"
                    + port + ": the port is in use, or the address is not this machine's. Choose another --port");
        }
    }

    /** Federates count from 0. */
    public Meeting meeting(int federate, Duration patience) {
        return new Meeting("tcp://127.0.0.1:" + port, "", port + PORTS_EACH * (federate + 1), patience);
    }

    public void check() {
        if (process.failed()) {
            throw process.failure("died");
        }
    }

    @Override
    public void close() {
        process.close();
    }
}
