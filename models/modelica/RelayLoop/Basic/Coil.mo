within RelayLoop.Basic;
model Coil "A resistance and an inductance in series. Either may be zero"
  parameter Units.Resistance resistance;
  parameter Units.Inductance inductance annotation(Evaluate = true);
  Units.Voltage v "Across it";
  Units.Current i "Through it";
protected
  Derivative current;
equation
  if inductance > 0 then
    i = current.x;
    v = resistance*i + inductance*current.rate;
  else
    current.rate = 0;
    v = max(resistance, 1e-4)*i;
  end if;
end Coil;
