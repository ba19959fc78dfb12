within RelayLoop.Basic;
model SeriesImpedance "Three balanced, coupled phases"
  parameter Units.Resistance resistance "Positive sequence";
  parameter Units.Inductance inductance "Positive sequence";
  parameter Units.Resistance zeroResistance;
  parameter Units.Inductance zeroInductance;
  Units.Voltage v[3] "Along each phase";
  Units.Current i[3] "Through each phase";
protected
  Coil mode[3](resistance = {resistance, resistance, zeroResistance}, inductance = {inductance, inductance, zeroInductance});
equation
  for k in 1:3 loop
    mode[k].v = modes[k, 1]*v[1] + modes[k, 2]*v[2] + modes[k, 3]*v[3];
    i[k] = modes[1, k]*mode[1].i + modes[2, k]*mode[2].i + modes[3, k]*mode[3].i;
  end for;
end SeriesImpedance;
