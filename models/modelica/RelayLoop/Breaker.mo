within RelayLoop;
model Breaker "Three poles, each of which interrupts at its own current zero"
  outer System system;
  parameter Boolean closedAtStart = true;
  parameter Units.Time openingTime = 0.033 "From a trip to the parting of the contacts";
  parameter Units.Time poleDelay[3] = {0, 0, 0} "How much later each pole parts. One that is stuck never does";
  parameter Units.Time closeAt[:] = {never} "When its poles close. Against a standing trip they open again";
  parameter Units.Time openAt[:] = {never} "When its contacts part, with no trip";
  input Boolean trip = false "Once released, the mechanism runs on, however short the trip";
  Basic.Pin p[3];
  Basic.Pin n[3];
  Basic.Arc pole[3](each conductsAtStart = closedAtStart);
protected
  Basic.Schedule closings(times = closeAt, beforeFirst = if closedAtStart then -1000 else -3000);
  Basic.Schedule openings(times = openAt, beforeFirst = -2000);
  Boolean released(start = false, fixed = true) "Whether there was a trip since it last closed";
  discrete Units.Time partsAt(start = never, fixed = true);
  Boolean parted[3];
equation
  released = closings.count == pre(closings.count) and (trip or pre(released));
  when released then
    partsAt = time + openingTime;
  end when;
  
  // The leak to ground keeps a dead bus dead beside an open contact.
  for k in 1:3 loop
    parted[k] = (openings.latest > closings.latest and (openings.count == 0 or time >= system.lead + openings.latest + poleDelay[k]))
      or (pre(released) and time >= pre(partsAt) + poleDelay[k]);
    pole[k].parted = parted[k];
    pole[k].v = p[k].v - n[k].v;
    p[k].i = pole[k].i + 100*p[k].v/system.openResistance;
    n[k].i = -pole[k].i + 100*n[k].v/system.openResistance;
  end for;
end Breaker;
