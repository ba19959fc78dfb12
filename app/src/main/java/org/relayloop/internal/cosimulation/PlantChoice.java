package org.relayloop.internal.cosimulation;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relayloop.internal.emt.EmbeddedPlant;
import org.relayloop.internal.fmu.host.FmuArchive;
import org.relayloop.internal.fmu.host.FmuSolver;
import org.relayloop.internal.fmu.host.UserFmu;
import org.relayloop.internal.gridlabd.FedPlant;
import org.relayloop.internal.gridlabd.PhasorPlant;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.modelica.Model;
import org.relayloop.internal.modelica.OpenModelica;
import org.relayloop.internal.modelica.Rumoca;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Feature;
import org.relayloop.internal.plant.OutsidePlant;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.Solver;
import org.relayloop.internal.results.Provenance;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;

/**
 * What solves the network.
 *
 * @param plant one of {@link #PLANTS}, or the path of an FMU
 * @param modelica one of {@link #COMPILERS}, or an empty text for the first that is installed
 * @param patience how long an outside part may stay silent
 */
public record PlantChoice(String plant, String modelica, Duration patience) {
    public static final List<String> PLANTS = List.of("embedded", "modelica", "gridlabd");
    public static final List<String> COMPILERS = List.of("openmodelica", "rumoca");

    /** A compiler, or a simulator that answers only at its end, gets this many times the patience. */
    private static final int BATCH_PATIENCE = 10;

    public Provenance provenance(StudyFile file, Study study) {
        // Nobody should be told to install a tool that would then refuse the study.
        refuseMissingFeatures(study);
        String solver = "";
        if (plant.equals("modelica")) {
            solver = openModelica()
                    .map(OpenModelica::version)
                    .orElseGet(() ->
                            "Rumoca " + PythonTools.require("rumoca", "Rumoca").version());
        } else if (plant.equals("gridlabd") || !study.surroundings().feeders().isEmpty()) {
            solver = "GridLAB-D " + PythonTools.require("gridlabd", "GridLAB-D").version();
        }
        return new Provenance(file, PLANTS.contains(plant) ? plant : "fmu", solver);
    }

    private Optional<OpenModelica> openModelica() {
        Optional<OpenModelica> found = modelica.equals("rumoca") ? Optional.empty() : OpenModelica.find();
        if (found.isEmpty() && modelica.equals("openmodelica")) {
            throw new SimulatorException(
                    "OpenModelica is not installed: put omc on the path, set OPENMODELICAHOME, or use --modelica rumoca");
        }
        return found;
    }

    public Plant start(Study study, PlantListener listener) {
        boolean feeders = !study.surroundings().feeders().isEmpty();
        if (feeders && !plant.equals("embedded")) {
            throw study.surroundings().place().error("feeders hang on the embedded plant alone: leave out --plant");
        }
        refuseMissingFeatures(study);
        if (plant.equals("gridlabd")) {
            return new PhasorPlant(study, patience, listener);
        }
        if (!PLANTS.contains(plant)) {
            return UserFmu.start(study, Path.of(plant), patience, listener);
        }
        study.requireNetwork();
        if (plant.equals("modelica")) {
            return modelicaPlant(study, listener);
        }
        return feeders ? new FedPlant(study, patience, listener) : new EmbeddedPlant(study.scenario(), listener);
    }

    public void refuseMissingFeatures(Study study) {
        Set<Feature> offered = switch (plant) {
            case "embedded" -> EnumSet.allOf(Feature.class);
            case "modelica" -> EnumSet.of(Feature.TRIP_TROUBLE, Feature.FAILED_BREAKER, Feature.SINGLE_POLES);
            case "gridlabd" -> EnumSet.of(Feature.TRIP_TROUBLE, Feature.FAILED_BREAKER);
            // To a user's own FMU these only describe the transformer.
            default -> EnumSet.of(Feature.THREE_LIMBS, Feature.THIRD_WINDING, Feature.SINGLE_PHASE);
        };
        boolean closes = study.scenario().events().stream().anyMatch(Event.Close.class::isInstance);
        for (RelayPlan relay : study.relays()) {
            boolean retrips =
                    relay.acting(RelayPlan.BREAKER_FAILURE) >= 0 && Feature.TRIP_TROUBLE.usedBy(study.scenario());
            if (!plant.equals("embedded") && (retrips || (closes && relay.acting(RelayPlan.LOCKOUT) >= 0))) {
                throw study.surroundings()
                        .place()
                        .error("the plant " + plant + " lacks "
                                + (retrips ? "the second path of a retrip" : "the lockout of a closing")
                                + ": use the embedded plant");
            }
        }
        for (Feature feature : Feature.values()) {
            if (!offered.contains(feature) && feature.usedBy(study.scenario())) {
                throw study.surroundings()
                        .place()
                        .error("the plant " + plant + " lacks " + feature.keys()
                                + ": remove that, or use the embedded plant");
            }
        }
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
}
