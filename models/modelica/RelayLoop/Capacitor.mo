within RelayLoop;
model Capacitor "A shunt bank"
  parameter Units.Capacitance capacitance "Of each of its three branches";
  parameter Connection connection = Connection.groundedStar annotation(Evaluate = true);
  Basic.Pin p[3];
protected
  Basic.Condenser branch[3](each capacitance = capacitance);
  Basic.Stray stray[3];
  Units.Voltage neutral;
equation
  for k in 1:3 loop
    stray[k].v = p[k].v;
    if connection == Connection.delta then
      branch[k].v = p[k].v - p[mod(k, 3) + 1].v;
      p[k].i = branch[k].i - branch[mod(k + 1, 3) + 1].i + stray[k].i;
    else
      branch[k].v = p[k].v - neutral;
      p[k].i = branch[k].i + stray[k].i;
    end if;
  end for;
  if connection == Connection.star then
    branch[1].i + branch[2].i + branch[3].i = 0;
  else
    neutral = 0;
  end if;
end Capacitor;
