within RelayLoop;
model Load "A constant impedance in star: R in series with L, or beside C where it gives reactive power"
  outer System system;
  parameter Units.Voltage voltage "Line-to-line RMS voltage at which it has its power";
  parameter Units.Power power "Of the three phases";
  parameter Units.ReactivePower reactivePower = 0 "Positive for an inductive load";
  parameter Boolean grounded = true "Whether its star point is. False also stands for a delta" annotation(Evaluate = true);
  Basic.Pin p[3];
protected
  parameter Real omega = 2*pi*system.frequency;
  parameter Units.Power active = max(power, 1e-9*voltage^2) "Keeps the resistance finite";
  parameter Real ohmPerWatt = voltage^2/(active^2 + max(reactivePower, 0)^2);
  Basic.Coil coil[3](each resistance = active*ohmPerWatt, each inductance = max(reactivePower, 0)*ohmPerWatt/omega);
  Basic.Condenser condenser[3](each capacitance = max(-reactivePower, 0)/(omega*voltage^2));
  parameter Real siemens = sqrt(active^2 + reactivePower^2)/voltage^2;
  Basic.Stray stray[3](each capacitance = max(system.strayCapacitance, 1e-5*siemens/omega),
    each resistance = min(system.strayResistance, 3/siemens))
    "In proportion to the load: beside a large one, the usual stray alone holds the bus too weakly for a solver";
  Units.Current branch[3];
equation
  for k in 1:3 loop
    if grounded then
      coil[k].v = p[k].v;
      p[k].i = branch[k] + stray[k].i;
    else
      // A delta of three times the impedance.
      coil[k].v = (p[k].v - p[mod(k, 3) + 1].v)/3;
      p[k].i = branch[k] - branch[mod(k + 1, 3) + 1] + stray[k].i;
    end if;
    condenser[k].v = coil[k].v;
    branch[k] = coil[k].i + condenser[k].i;
    stray[k].v = p[k].v;
  end for;
end Load;
