package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

@org.junit.jupiter.api.Tag("simulator")
class ModelicaCommandsTest {
    @Test
    void theLibrarysExamplesRunAndAnExportKeepsNamesAsText(@TempDir Path folder) throws Exception {
        Tools.requireWheel("rumoca");
        Cli.run(
                        "export",
                        "modelica",
                        Repository.WINDING_FAULT,
                        "--out",
                        folder,
                        "--set",
                        "name='\"; end Network; \\'",
                        "--set",
                        "loads.end={bus: lv, voltage: 12.7 kV, power: 1 MW}",
                        "--set",
                        "loads.1 \"x\"={bus: lv, voltage: 12.7 kV, power: 1 MW}")
                .exits(0);
        String script = """
                import rumoca
                session = rumoca.Session(roots=["RelayLoop"])
                session.load("Network.mo", model="Network")
                for name, phase in ("Inrush", 1), ("ClearedWindingFault", 2):
                    model = session.loads(f"model M extends RelayLoop.Examples.{name}; end M;", model="M")
                    current = model.simulate((0, 0.2), dt=1e-4, config=rumoca.SimConfig(solver="bdf"))[f"transformer.hv[{phase}].i"]
                    print(round(abs(current).max(), -2), abs(current[-1]) < 1)
                """;
        assertThat(Outside.run(folder, PythonTools.require("rumoca", "").python(), "-c", script))
                .startsWith("2400.0")
                .endsWith("8600.0 True\n");
    }

    @Test
    void aCompilersErrorIsPassedOn(@TempDir Path folder) throws Exception {
        Path omc = Files.writeString(
                Files.createDirectory(folder.resolve("bin")).resolve("omc"),
                "#!/bin/sh\necho 'Error: the model is singular'\n");
        assertThat(omc.toFile().setExecutable(true)).isTrue();
        Outside.attempt(
                        folder,
                        Map.of("OPENMODELICAHOME", folder.toString(), "RELAYLOOP_HOME", folder.toString()),
                        Cli.command("run", Repository.WINDING_FAULT, "--plant", "modelica")
                                .toArray())
                .exits(3, "could not build the model", "the model is singular");
    }

    @Test
    void withNoCompilerItSaysHowToGetOne(@TempDir Path folder) throws Exception {
        Map<String, String> bare = Map.of(
                "PATH",
                "/nowhere",
                "OPENMODELICAHOME",
                "",
                "RELAYLOOP_PYTHON",
                "",
                "RELAYLOOP_HOME",
                folder.toString());
        Outside.attempt(
                        folder,
                        bare,
                        Cli.command("run", Repository.WINDING_FAULT, "--plant", "modelica")
                                .toArray())
                .exits(3, "relayloop setup");
        Outside.attempt(folder, bare, Cli.command("doctor").toArray())
                .exits(0, "Rumoca        missing", "relayloop setup");
    }
}
