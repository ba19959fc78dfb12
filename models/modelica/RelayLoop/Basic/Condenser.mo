within RelayLoop.Basic;
model Condenser "A capacitance, which may be zero, behind a milliohm that lets several stand in a loop"
  parameter Units.Capacitance capacitance annotation(Evaluate = true);
  Units.Voltage v "Across it";
  Units.Current i "Through it";
protected
  Derivative voltage;
equation
  if capacitance > 0 then
    i = capacitance*voltage.rate;
    v = voltage.x + 1e-3*i;
  else
    i = 0;
    voltage.rate = 0;
  end if;
end Condenser;
