package org.relayloop.internal.helics;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.relayloop.internal.host.Child;
import org.relayloop.internal.host.SimulatorException;

/** A HELICS broker of our own on loopback, with a port for each of its federates. */
public final class Broker implements AutoCloseable {
    /** Below the ports that systems hand out by themselves. */
    private static final int LOWEST_PORT = 10_000;

    private static final int HIGHEST_PORT = 23_000;

    /** A ZMQ broker or core takes its port and the next. */
    private static final int PORTS_EACH = 2;

    /** The TCP cores drop a peer that sends more than their buffer holds. */
    static final int LARGEST_MESSAGE_BYTES = 1 << 23;

    /** The jobs of a sweep take their ports in turn, as a free port stays so until its child has started. */
    private static final AtomicInteger NEXT_PORT = new AtomicInteger(new Random().nextInt(HIGHEST_PORT - LOWEST_PORT));

    private final Child process;
    private final int port;

    /** @param wantedPort 0 for any that is free */
    public Broker(String core, int federates, int wantedPort, Duration patience) {
        Installation installation = Installation.require();
        int count = PORTS_EACH * (federates + 1);
        port = wantedPort != 0
                ? wantedPort
                : IntStream.generate(() ->
                                LOWEST_PORT + Math.floorMod(NEXT_PORT.getAndAdd(count), HIGHEST_PORT - LOWEST_PORT))
                        .limit(1000)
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

    /** The probe never listens: a child that another job starts would inherit it, and keep the port busy for a moment. */
    private static boolean free(String address, int port) {
        try (Socket socket = new Socket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(InetAddress.getByName(address.isEmpty() ? "127.0.0.1" : address), port));
            return true;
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
    public BrokerAccess access(int federate, Duration patience) {
        return new BrokerAccess("tcp://127.0.0.1:" + port, "", port + PORTS_EACH * (federate + 1), patience);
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
