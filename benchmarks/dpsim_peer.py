"""Solves the bay in DPsim, as a linear T-circuit with eight three-phase nodes, and prints the microseconds of a step.

Usage: dpsim_peer.py SOLVER BUSES STEPS. Everything is referred to the HV side. It has no relay and no output.
"""

import cmath
import math
import sys
import timeit
from typing import Any

import bay
import dpsimpy
import numpy

REFERRED = (bay.HV_V / bay.LV_V) ** 2
CLOSED_OHM = 1e-3


class Circuit:
    def __init__(self) -> None:
        self.nodes: dict[str, Any] = {}
        self.parts: list[Any] = []

    def node(self, name: str) -> Any:
        if name == "ground":
            return dpsimpy.emt.SimNode.gnd
        if name not in self.nodes:
            self.nodes[name] = dpsimpy.emt.SimNode(name, dpsimpy.PhaseType.ABC)
        return self.nodes[name]

    def add(self, kind: str, near: str, far: str, *values: Any) -> None:
        part = getattr(dpsimpy.emt.ph3, kind)(f"part{len(self.parts)}", dpsimpy.LogLevel.off)
        part.set_parameters(*values)
        part.connect([self.node(near), self.node(far)])
        self.parts.append(part)


def network(buses: int) -> Circuit:
    each = numpy.eye(3)
    circuit = Circuit()
    phases_v = numpy.array([[cmath.rect(bay.HV_V, -2 * math.pi * k / 3)] for k in range(3)])
    circuit.add("VoltageSource", "ground", "emf", phases_v, bay.FREQUENCY_HZ)
    circuit.add("Inductor", "emf", "hv", each * bay.SOURCE_H)
    # The source's resistance stands in the switch, which saves DPsim a node.
    circuit.add("SeriesSwitch", "hv", "t1-hv", 1e9, bay.SOURCE_OHM, True)
    circuit.add("Resistor", "t1-hv", "hv-coil", each * bay.HV_OHM)
    circuit.add("Inductor", "hv-coil", "core", each * bay.HV_H)
    circuit.add("Inductor", "core", "ground", each * bay.CURVE_VS_A[0][0] / bay.CURVE_VS_A[0][1])
    circuit.add("Resistor", "core", "ground", each * bay.HV_V**2 / bay.CORE_LOSS_W)
    circuit.add("Inductor", "core", "lv-coil", each * bay.LV_H * REFERRED / 3)
    circuit.add("Resistor", "lv-coil", "t1-lv", each * bay.LV_OHM * REFERRED / 3)
    circuit.add("SeriesSwitch", "t1-lv", "bus0", 1e9, CLOSED_OHM, True)
    for near, far in bay.feeder_lines(buses):
        circuit.add("PiLine", f"bus{near}", f"bus{far}", each * bay.LINE_OHM * REFERRED, each * bay.LINE_H * REFERRED)
    for bus in range(buses):
        circuit.add("Resistor", f"bus{bus}", "ground", each * bay.HV_V**2 * buses / bay.LOAD_W)
    return circuit


def simulation_of(circuit: Circuit, solver: str, steps: int) -> Any:
    simulation = dpsimpy.Simulation("bay", dpsimpy.LogLevel.off)
    simulation.set_system(dpsimpy.SystemTopology(bay.FREQUENCY_HZ, list(circuit.nodes.values()), circuit.parts))
    simulation.set_domain(dpsimpy.Domain.EMT)
    simulation.set_direct_solver_implementation(getattr(dpsimpy.DirectLinearSolverImpl, solver))
    simulation.set_time_step(bay.STEP_S)
    simulation.set_final_time(steps * bay.STEP_S)
    return simulation


def step_s(solver: str, buses: int, steps: int) -> float:
    circuit = network(buses)
    simulation = simulation_of(circuit, solver, steps + 1)
    if buses == 1:
        # A call from Python for each step would count against so short a step, and its set-up is negligible.
        seconds = timeit.timeit(simulation.run, number=1)
    else:
        simulation.start()
        seconds = timeit.timeit(simulation.next, number=steps)
    load_pu = numpy.linalg.norm(circuit.node("bus0").attr("v").get()) / bay.HV_V
    if not 0.9 < load_pu < 1:
        sys.exit(f"DPsim's load has {load_pu} of its voltage")
    return seconds / steps


if __name__ == "__main__":
    print("microseconds", 1e6 * step_s(sys.argv[1], int(sys.argv[2]), int(sys.argv[3])))
