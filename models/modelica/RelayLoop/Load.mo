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
  Basic.Stray stray[3];
  Units.Voltage neutral;
equation
  // Three equal branches hold a free star point at the mean of their ends.
  neutral = if grounded then 0 else (p[1].v + p[2].v + p[3].v)/3;
  for k in 1:3 loop
    coil[k].v = p[k].v - neutral;
    condenser[k].v = p[k].v - neutral;
    p[k].i = coil[k].i + condenser[k].i + stray[k].i;
    stray[k].v = p[k].v;
  end for;
end Load;
