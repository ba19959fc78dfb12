within RelayLoop.Basic;
model Stray "A small damped capacitance to ground. It fixes the voltage of a node that only inductances meet"
  outer System system;
  Units.Voltage v "To ground";
  Units.Current i "To ground";
protected
  Derivative voltage;
equation
  i = system.strayCapacitance*voltage.rate;
  i = (v - voltage.x)/system.strayResistance;
end Stray;
