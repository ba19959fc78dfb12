within RelayLoop;
model WindingFault "Joins a point of a winding to another point, or to ground"
  outer System system;
  parameter Boolean toGround = true "If so, leave n open" annotation(Evaluate = true);
  parameter Units.Resistance resistance = 0;
  parameter Units.Time beginAt;
  parameter Units.Time clearAt = never "From then on it goes out at its current zero";
  Basic.Pin p;
  Basic.Pin n;
  Basic.Arc path(resistance = resistance, conductsAtStart = false);
equation
  path.parted = time < system.lead + beginAt or time >= system.lead + clearAt;
  path.v = p.v - n.v;
  p.i = path.i;
  if toGround then
    n.v = 0;
  else
    n.i = -path.i;
  end if;
end WindingFault;
