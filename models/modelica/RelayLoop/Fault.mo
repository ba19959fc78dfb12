within RelayLoop;
model Fault "Joins some phases of a bus to a common point, each through a resistance"
  outer System system;
  parameter Boolean phases[3] = {true, false, false} "Which of A, B and C it joins";
  parameter Boolean grounded = true "Whether the common point is ground" annotation(Evaluate = true);
  parameter Units.Resistance resistance = 0 "Of each path";
  parameter Units.Time beginAt;
  parameter Units.Time clearAt = never "From then on each path goes out at its current zero";
  Basic.Pin p[3];
  Basic.Arc path[3](each resistance = resistance, each conductsAtStart = false);
protected
  Units.Voltage common;
equation
  for k in 1:3 loop
    path[k].parted = not phases[k] or time < system.lead + beginAt or time >= system.lead + clearAt;
    path[k].v = p[k].v - common;
    p[k].i = path[k].i;
  end for;
  if grounded then
    common = 0;
  else
    path[1].i + path[2].i + path[3].i = 0;
  end if;
end Fault;
