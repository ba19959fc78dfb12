within RelayLoop.Examples;
model ClearedWindingFault "Phase B to ground at 60 %, and a trip 4 ms later. Plot transformer.hv[2].i"
  extends Bay(breaker(trip = time > system.lead + 0.043), transformer(hvCoils = 2, hvPoints = {0, 0.6, 1}));
  Load town(voltage = 12.7e3, power = 55e6);
  WindingFault fault(beginAt = 0.0388889, resistance = 0.01);
equation
  connect(transformer.lv, town.p);
  connect(transformer.hvWinding[2, 2], fault.p);
  annotation(experiment(StopTime = 0.3, Interval = 50e-6, Tolerance = 1e-6));
end ClearedWindingFault;
