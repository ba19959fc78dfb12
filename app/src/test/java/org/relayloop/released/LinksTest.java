package org.relayloop.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.fmu.export.RelayFmu;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.Shell;
import org.relayloop.internal.results.Release;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Released;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Other programs find the FMU's variables and the federates' keys where the release had them. */
class LinksTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"flux-winding-fault", "three-windings"})
    void theFmuHasEveryVariableWithItsCausalityTypeAndUnit(String name) throws Exception {
        Study study = Repository.FORMAT.read(Released.study(name), List.of());
        Path fmu = folder.resolve("relay.fmu");
        // With no native library, it needs no compiler.
        new RelayFmu(study.relays().get(0), study.scenario().stepNs(), List.of(), List.of(), false)
                .write(Files.newOutputStream(fmu));
        try (ZipFile zip = new ZipFile(fmu.toFile());
                InputStream stored = Files.newInputStream(Released.file("fmu/" + name + ".xml"))) {
            Element now = parse(zip.getInputStream(zip.getEntry("modelDescription.xml")));
            Element then = parse(stored);
            assertThat(variables(then)).contains("hv.ia input Real A", "trip output Boolean ");
            assertThat(variables(now)).containsAll(variables(then));
            assertThat(modelIdentifier(now)).isEqualTo(modelIdentifier(then));
            assertThat(now.getAttribute("fmiVersion")).isEqualTo(then.getAttribute("fmiVersion"));
            assertThat(now.getAttribute("generationTool")).isEqualTo("RelayLoop " + Release.build());
        }
    }

    private static Element parse(InputStream xml) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml)
                .getDocumentElement();
    }

    private static String modelIdentifier(Element description) {
        return ((Element) description.getElementsByTagName("CoSimulation").item(0)).getAttribute("modelIdentifier");
    }

    private static List<String> variables(Element description) {
        NodeList nodes = description.getElementsByTagName("ScalarVariable");
        List<String> variables = new ArrayList<>();
        for (int k = 0; k < nodes.getLength(); k++) {
            Element variable = (Element) nodes.item(k);
            Element type = (Element) variable.getElementsByTagName("*").item(0);
            variables.add(String.join(
                    " ",
                    variable.getAttribute("name"),
                    variable.getAttribute("causality"),
                    type.getTagName(),
                    type.getAttribute("unit")));
        }
        return variables;
    }

    @ParameterizedTest
    @ValueSource(strings = {"doubles", "blocks"})
    void theFederatesHaveEveryKeyWithItsTypeAndUnit(String inputs) throws IOException {
        Path stored = Released.file("helics/" + inputs);
        Cli.run("export", "helics", stored.resolve("federation.yaml"), "--out", folder)
                .exits(0);
        assertThat(Cli.fileNames(folder)).containsAll(Cli.fileNames(stored));
        for (String file : List.of("plant.json", "relay-1.json")) {
            JsonNode then = new ObjectMapper().readTree(stored.resolve(file).toFile());
            JsonNode now = new ObjectMapper().readTree(folder.resolve(file).toFile());
            for (String key : List.of("name", "core_type", "period", "offset")) {
                assertThat(now.get(key)).as("%s of %s", key, file).isEqualTo(then.get(key));
            }
            for (String list : List.of("publications", "subscriptions")) {
                assertThat(now.get(list)).containsAll(then.get(list));
            }
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"doubles", "blocks"})
    void aStoredFederationRunsOnHelics(String inputs) throws Exception {
        Tools.requireWheel("helics");
        Path federation = Released.copy("helics/" + inputs, folder.resolve("federation"));
        Path launcher = Files.writeString(
                folder.resolve("relayloop"), "#!/bin/sh\nexec " + Shell.line(Cli.command()) + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Path programs = PythonTools.require("helics", "").python().getParent();
        String path = String.join(File.pathSeparator, folder.toString(), programs.toString(), System.getenv("PATH"));
        Outside.attempt(
                        federation,
                        Map.of("PATH", path),
                        programs.resolve("helics"),
                        "run",
                        "--path",
                        federation.resolve("runner.json"))
                .exits(0);
        assertThat(Cli.summary(federation.resolve("results"))
                        .at("/expectations/met")
                        .asBoolean())
                .isTrue();
    }
}
