package org.relayloop.internal.fmu.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.javafmi.proxy.FmiProxyV2;
import org.javafmi.proxy.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.fmu.host.JavaFmi;
import org.relayloop.internal.fmu.runtime.VariableTable;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.Finished;
import org.relayloop.testing.Outside;
import org.relayloop.testing.ReferenceCase;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

class RelayFmuTest {
    @TempDir
    private static Path folder;

    private static Path fmu;

    @BeforeAll
    static void export() throws IOException {
        Tools.requireCompiler();
        fmu = write("a relay.fmu", relayFmu());
    }

    private static RelayFmu relayFmu(String... changes) throws IOException {
        Study study = Repository.study("flux-winding-fault", changes);
        List<Shim> shims = Stream.of(Shim.values()).filter(Shim::available).toList();
        return new RelayFmu(study.relays().get(0), study.scenario().stepNs(), List.of(), shims, false);
    }

    private static Path write(String name, RelayFmu content) throws IOException {
        Path file = folder.resolve(name);
        content.write(Files.newOutputStream(file));
        return file;
    }

    private static String fmpy(String check, ReferenceCase... references) throws Exception {
        List<Object> words =
                new ArrayList<>(List.of(Tools.python(), Tools.source("python/fmpy_checks.py"), check, fmu));
        for (ReferenceCase reference : references) {
            words.add(Files.writeString(folder.resolve("signals.csv"), reference.text()));
        }
        return Outside.run(folder, words.toArray())
                .replaceAll("Warning: missing input.*", "")
                .strip();
    }

    @Test
    void fmpyFindsItValidAndItTripsOnTheFaultAlone() throws Exception {
        assertThat(fmpy("validate")).isEmpty();
        double delayS = Double.parseDouble(
                        fmpy("replay", ReferenceCase.FLUX_WINDING_FAULT).replaceAll("[\\[\\]]", ""))
                - 0.0388889;
        System.out.println("FMPy: " + 1e3 * delayS + " ms");
        assertThat(delayS).isBetween(0.002, 0.0045);
        assertThat(fmpy("replay", ReferenceCase.FLUX_INRUSH)).isEqualTo("[]");
        assertThat(fmpy("parameters", ReferenceCase.FLUX_WINDING_FAULT)).isEmpty();
    }

    @Test
    void aMasterCanRollBackWithAVaryingStep() throws Exception {
        assertThat(fmpy("states", ReferenceCase.FLUX_WINDING_FAULT))
                .contains("the state is damaged", "no state of this FMU");
    }

    @Test
    void misuseGivesAnErrorAndAMessage() throws Exception {
        assertThat(fmpy("misuse"))
                .contains(
                        "may not be called before",
                        "hv.va is NaN",
                        "no value reference 99999",
                        "has another type",
                        "trip is an output",
                        "is fixed",
                        "give a positive one",
                        "but the relay is at 0",
                        "settings.card.bits",
                        "twelfth of a cycle");
    }

    @Test
    void javaFmiStepsTwoInstancesApartAndFromAnotherThread(@TempDir Path out) throws Exception {
        int trip = new VariableTable(
                        Repository.study("flux-winding-fault").relays().get(0).settings())
                .referenceOf("trip");
        List<FmiProxyV2> relays = List.of(JavaFmi.instantiate(fmu, out), JavaFmi.instantiate(fmu, out));
        relays.forEach(JavaFmi::initialize);
        CompletableFuture.runAsync(() -> {
                    for (int step = 0; step < 200; step++) {
                        relays.get(0).setReal(new int[] {0}, new double[] {1e5 * Math.sin(0.0377 * step)});
                        for (FmiProxyV2 relay : relays) {
                            assertThat(relay.doStep(step * 1e-4, 1e-4)).isEqualTo(Status.OK);
                        }
                    }
                })
                .get(60, TimeUnit.SECONDS);
        assertThat(relays.stream().map(relay -> relay.getBoolean(trip)[0])).containsExactly(true, false);
        relays.forEach(FmiProxyV2::freeInstance);
    }

    /** Unpacks an FMU, and returns its library, its resources' URI and its GUID. */
    private static List<Object> unpack(Path file) throws Exception {
        Path target = Files.createTempDirectory(folder, "un packed 100%");
        Outside.run(target, Path.of(System.getProperty("java.home"), "bin", "jar"), "xf", file);
        Matcher guid =
                Pattern.compile("guid=\"([^\"]*)").matcher(Files.readString(target.resolve("modelDescription.xml")));
        assertThat(guid.find()).isTrue();
        return List.of(
                target.resolve("binaries/linux64/RelayLoop.so"),
                target.resolve("resources").toUri(),
                guid.group(1));
    }

    private static Finished host(Map<String, String> changes, String mode, Path... fmus) throws Exception {
        List<Object> words = new ArrayList<>(List.of(Tools.compile(folder, "host.c", "host"), mode, 1_000_000));
        for (Path each : fmus) {
            words.addAll(unpack(each));
        }
        Map<String, String> environment = new HashMap<>(changes);
        environment.put(
                "TRIP_REFERENCE",
                ""
                        + new VariableTable(Repository.study("flux-winding-fault")
                                        .relays()
                                        .get(0)
                                        .settings())
                                .referenceOf("trip"));
        environment.put("LC_ALL", "C.UTF-8");
        return Outside.attempt(folder, environment, words.toArray());
    }

    @Test
    void aCHostUsesTwoFmusOnManyThreadsReloadsThemAndEnds() throws Exception {
        Path other = write("other.fmu", relayFmu("relays.R1.card.bits=12"));
        assertThat(host(Map.of("JAVA_TOOL_OPTIONS", "-Xcheck:jni"), "threads", fmu, other)
                        .exits(0)
                        .out())
                .endsWith("done\n")
                .doesNotContain("WARNING");
    }

    @Test
    void aMillionStepsTakeNoMoreMemory() throws Exception {
        String said = host(Map.of(), "long", fmu).exits(0).out();
        // A leak of one reference or one small object in each step would pass this.
        assertThat(Long.parseLong(said.replaceAll("(?s).*step, (-?\\d+) KiB.*", "$1")))
                .isLessThan(6000);
    }

    @org.junit.jupiter.api.Tag("jlink")
    @Test
    void withNoJavaItListsWhereItLookedUnlessItCarriesItsOwn() throws Exception {
        Map<String, String> noJava = Map.of("PATH", "/nowhere", "JAVA_HOME", "/no/java");
        host(noJava, "threads", fmu)
                .exits(1, "no Java was found", "runtime/linux64", "/no/java/lib/server/libjvm.so", "PATH");
        RelayFmu bundled = relayFmu();
        bundled.bundleRuntime();
        host(noJava, "threads", write("bundled.fmu", bundled)).exits(0, "done");
    }

    @Test
    void itCarriesAWindowsLibraryWithEveryFunction() throws Exception {
        Outside.require(Shim.WIN64.available(), "MinGW-w64");
        Path library = ((Path) unpack(fmu).get(0)).resolveSibling("../win64/RelayLoop.dll");
        String table = Outside.run(folder, "x86_64-w64-mingw32-objdump", "-p", library);
        assertThat(Pattern.compile("\\] (fmi2\\w+)")
                        .matcher(table)
                        .results()
                        .map(match -> match.group(1))
                        .distinct())
                .hasSize(34);
        assertThat(table.lines().filter(line -> line.contains("DLL Name")))
                .allMatch(line -> line.matches(".*(KERNEL32|msvcrt)\\.dll"));
    }
}
