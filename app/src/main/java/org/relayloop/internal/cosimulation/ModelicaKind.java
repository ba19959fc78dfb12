package org.relayloop.internal.cosimulation;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.relayloop.internal.fmu.description.FmuVariable;
import org.relayloop.internal.fmu.host.FmuArchive;
import org.relayloop.internal.fmu.host.FmuSolver;
import org.relayloop.internal.host.Omc;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.modelica.Model;
import org.relayloop.internal.modelica.OpenModelica;
import org.relayloop.internal.modelica.Rumoca;
import org.relayloop.internal.modelica.ZeroFinder;
import org.relayloop.internal.network.Feature;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.plant.OutsidePlant;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.Solver;
import org.relayloop.internal.study.Study;

/** The network as a Modelica model, in OpenModelica or in Rumoca. */
final class ModelicaKind implements PlantKind {
    /** A compiler, or a simulator that answers only at its end, gets this many times the patience. */
    private static final int BATCH_PATIENCE = 10;

    @Override
    public Set<Feature> features() {
        return EnumSet.complementOf(EnumSet.of(
                Feature.HYSTERESIS,
                Feature.DEFORMATION,
                Feature.TAP_CHANGE,
                Feature.ARCING_FAULT,
                Feature.SOURCE_DISTORTION));
    }

    @Override
    public void tryParts(Study study) {
        if (study.hasNetwork()) {
            Model unused = new Model(study.scenario());
        }
    }

    @Override
    public String solver(Study study, PlantChoice choice) {
        return openModelica(choice)
                .map(OpenModelica::version)
                .orElseGet(() ->
                        "Rumoca " + PythonTools.require("rumoca", "Rumoca").version());
    }

    private static Optional<Omc> openModelica(PlantChoice choice) {
        return switch (choice.modelica()) {
            case "rumoca" -> Optional.empty();
            case "openmodelica" -> Optional.of(Omc.require());
            default -> Omc.find();
        };
    }

    @Override
    public Plant start(Study study, PlantChoice choice, PlantListener listener) {
        study.requireNetwork();
        Scenario scenario = study.scenario();
        Duration limit = choice.patience().multipliedBy(BATCH_PATIENCE);
        Optional<Omc> omc = openModelica(choice);
        Model model = omc.isPresent() ? Model.tunable(scenario) : new Model(scenario);
        Solver solver = omc.isPresent()
                ? new FmuSolver(
                        built(omc.get(), model, limit),
                        model.ports().outputs(),
                        model.parameters(),
                        model.master(),
                        ZeroFinder.blockSteps(scenario),
                        choice.patience())
                : new Rumoca(model, scenario.stepNs(), study.steps(), limit);
        return new OutsidePlant(model.ports(), solver, scenario.stepNs(), listener, model.warnings());
    }

    /** A compiler may fold a parameter into the code, and its placeholder would then be used in silence. */
    private static FmuArchive built(Omc omc, Model model, Duration limit) {
        FmuArchive archive = new FmuArchive(OpenModelica.fmu(omc, model, limit));
        for (String name : model.parameters().keySet()) {
            FmuVariable variable = archive.description().variables().get(name);
            if (variable == null || !variable.settable()) {
                throw new SimulatorException(
                        omc.version() + " has fixed a parameter of the network while compiling it: use OpenModelica "
                                + Omc.PINNED + ", or --modelica rumoca");
            }
        }
        return archive;
    }
}
