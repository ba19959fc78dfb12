package org.relayloop.internal.cosimulation;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

class MissingFeaturesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        modelica | transformers.T1.core.hysteresis=50 % | lacks core.hysteresis
        gridlabd | transformers.T1.core.type=three-limb | lacks a three-limb core
        modelica | events=[{at: 0.1, deform: T1, winding: hv, phase: A, leakage: 3 %}] | lacks the deform event
        modelica | events=[{at: 0.1, fault: lv, phases: AB, arc-voltage: 1 kV}] | arc-voltage
        gridlabd | events=[{at: 0.1, source: grid, dc-voltage: 50 V}] | dc-voltage and harmonics
        """)
    void aPlantThatLacksAnOptionRefusesItByName(String plant, String change, String message, @TempDir Path folder) {
        Cli.run("run", Repository.example("estimate-full-load"), "--plant", plant, "--set", change, "--out", folder)
                .exits(2, message);
    }

    @Test
    void aPlantRefusesByNameWhatItLacks(@TempDir Path folder) {
        Tools.requireWheel("gridlabd");
        Cli.run(
                        "run",
                        Repository.example("terminal-fault"),
                        "--plant",
                        "gridlabd",
                        "--set",
                        "breakers.CB1.stuck=A",
                        "--out",
                        folder)
                .exits(2, "lacks a stuck pole");
        Cli.run(
                        "run",
                        Repository.example("terminal-fault"),
                        "--plant",
                        "gridlabd",
                        "--set",
                        "breakers.CB1.stuck=ABC",
                        "--out",
                        folder)
                .exits(0);
    }
}
