within RelayLoop.Basic;
model Stray "A small damped capacitance to ground. It fixes the voltage of a node that only inductances meet"
  outer System system;
  parameter Units.Capacitance capacitance = system.strayCapacitance;
  parameter Units.Resistance resistance = system.strayResistance "In series with that";
  Units.Voltage v "To ground";
  Units.Current i "To ground";
protected
  Derivative voltage;
equation
  i = capacitance*voltage.rate;
  i = (v - voltage.x)/resistance;
end Stray;
