package org.relayloop.internal.rig;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.relayloop.internal.emt.EmbeddedPlant;
import org.relayloop.internal.fmu.host.FmuArchive;
import org.relayloop.internal.fmu.host.FmuLink;
import org.relayloop.internal.fmu.host.FmuSolver;
import org.relayloop.internal.fmu.host.UserFmu;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.link.Link;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.modelica.Model;
import org.relayloop.internal.modelica.OpenModelica;
import org.relayloop.internal.modelica.Rumoca;
import org.relayloop.internal.plant.OutsidePlant;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.SimulatorException;
import org.relayloop.internal.plant.Solver;
import org.relayloop.internal.study.Study;

/**
 * The choice of plant and link.
 *
 * @param plant embedded, modelica, or the path of an FMU
 * @param modelica openmodelica or rumoca, or an empty text for the first that is installed
 * @param patience how long an outside part may stay silent
 */
public record Rig(String plant, String modelica, String link, Duration patience, List<Path> pluginJars) {
    public static final List<String> PLANTS = List.of("embedded", "modelica");
    public static final List<String> COMPILERS = List.of("openmodelica", "rumoca");
    public static final List<String> LINKS = List.of("direct", "fmu");

    /** A compiler, or a simulator that answers only at its end, gets this many times the patience. */
    private static final int BATCH_PATIENCE = 10;

    public Loop start(Study study) {
        study.requireDuration();
        return new Loop(study, listener -> plant(study, listener), () -> link(study));
    }

    /** Returns the plant's name in summary.json. */
    public String plantName() {
        return PLANTS.contains(plant) ? plant : "fmu";
    }

    /** Returns the outside tool that solves the network, or an empty text. */
    public String solver() {
        if (!plant.equals("modelica")) {
            return "";
        }
        return openModelica()
                .map(OpenModelica::version)
                .orElseGet(() ->
                        "Rumoca " + PythonTools.require("rumoca", "Rumoca").version());
    }

    private Optional<OpenModelica> openModelica() {
        Optional<OpenModelica> found = modelica.equals("rumoca") ? Optional.empty() : OpenModelica.find();
        if (found.isEmpty() && modelica.equals("openmodelica")) {
            throw new SimulatorException(
                    "OpenModelica is not installed: put omc on the path, set OPENMODELICAHOME, or use --modelica rumoca");
        }
        return found;
    }

    private Plant plant(Study study, PlantListener listener) {
        if (!PLANTS.contains(plant)) {
            return UserFmu.start(study, Path.of(plant), patience, listener);
        }
        study.requireNetwork();
        return plant.equals("modelica")
                ? modelicaPlant(study, listener)
                : new EmbeddedPlant(study.scenario(), listener);
    }

    private Plant modelicaPlant(Study study, PlantListener listener) {
        Model model = new Model(study.scenario());
        long stepNs = study.scenario().stepNs();
        Duration limit = patience.multipliedBy(BATCH_PATIENCE);
        // Reading a little after each inner step keeps rounding from putting the reading before it.
        Solver solver = openModelica()
                .<Solver>map(omc -> new FmuSolver(
                        new FmuArchive(omc.fmu(model, stepNs, limit)),
                        model.ports(),
                        List.of(),
                        stepNs,
                        OpenModelica.innerStepS(stepNs) / 4,
                        patience))
                .orElseGet(() -> new Rumoca(model, stepNs, study.steps(), limit));
        return new OutsidePlant(model.ports(), solver, stepNs, listener, model.warnings());
    }

    private Link link(Study study) {
        return link.equals("fmu") ? new FmuLink(study, pluginJars) : DirectPort.link(study);
    }
}
