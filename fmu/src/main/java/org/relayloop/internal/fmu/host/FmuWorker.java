package org.relayloop.internal.fmu.host;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.javafmi.proxy.FmiProxyV2;
import org.relayloop.internal.host.Worker;

/** Runs a plant's FMU in a process of its own, where it can crash or hang and take no results with it. */
public final class FmuWorker {
    /** A request: a type, a reference and a value to set. It has no reply. */
    static final int SET = 0;

    static final int INITIALIZE = 1;

    /** A request: a time to step to. Its reply is the values. */
    static final int ADVANCE = 2;

    static final List<String> TYPES = List.of("Real", "Boolean", "Integer", "Enumeration");

    private final DataInputStream in;
    private final DataOutputStream out;
    private final FmiProxyV2 fmu;
    private final int[] types;
    private final int[] reals;
    private final int[] booleans;
    private final int[] integers;
    private double timeS;

    private FmuWorker(Worker.Streams streams, Path file) throws IOException {
        in = streams.in();
        out = streams.out();
        types = new int[in.readInt()];
        int[] references = new int[types.length];
        for (int k = 0; k < types.length; k++) {
            types[k] = Math.min(in.readByte(), 2);
            references[k] = in.readInt();
        }
        IntFunction<int[]> ofType = type -> IntStream.range(0, types.length)
                .filter(k -> types[k] == type)
                .map(k -> references[k])
                .toArray();
        reals = ofType.apply(0);
        booleans = ofType.apply(1);
        integers = ofType.apply(2);
        fmu = JavaFmi.instantiate(file, Path.of("").toAbsolutePath());
    }

    public static void main(String[] arguments) throws IOException {
        Worker.Streams streams = Worker.connect();
        try {
            new FmuWorker(streams, Path.of(arguments[0])).serve();
        } catch (RuntimeException | LinkageError e) {
            String cause = e.getCause() == null ? "" : " (" + e.getCause().getMessage() + ")";
            streams.out().writeByte(1);
            streams.out().writeUTF("failed: " + e.getMessage() + cause);
            streams.out().flush();
            // Ending now would reset the connection under the message.
            streams.in().transferTo(OutputStream.nullOutputStream());
        }
    }

    private void serve() throws IOException {
        for (int request = in.read(); request >= 0; request = in.read()) {
            switch (request) {
                case SET -> set(in.readByte(), new int[] {in.readInt()}, in.readDouble());
                case INITIALIZE -> JavaFmi.initialize(fmu);
                default -> advance(in.readDouble());
            }
        }
    }

    private void set(int type, int[] reference, double value) {
        JavaFmi.check(
                switch (type) {
                    case 0 -> fmu.setReal(reference, new double[] {value});
                    case 1 -> fmu.setBoolean(reference, new boolean[] {value != 0});
                    default -> fmu.setInteger(reference, new int[] {(int) value});
                },
                "fmi2Set" + TYPES.get(Math.min(type, 2)));
    }

    private void advance(double toS) throws IOException {
        if (toS > timeS) {
            JavaFmi.check(fmu.doStep(timeS, toS - timeS), "fmi2DoStep");
            timeS = toS;
        }
        double[] real = reals.length == 0 ? new double[0] : fmu.getReal(reals);
        boolean[] flag = booleans.length == 0 ? new boolean[0] : fmu.getBoolean(booleans);
        int[] whole = integers.length == 0 ? new int[0] : fmu.getInteger(integers);
        int[] next = new int[3];
        out.writeByte(0);
        for (int type : types) {
            int k = next[type]++;
            out.writeDouble(type == 0 ? real[k] : type == 1 ? (flag[k] ? 1 : 0) : whole[k]);
        }
        out.flush();
    }
}
