within RelayLoop.Examples;
partial model Bay "A source, a breaker and a YNd1 transformer"
  inner System system(frequency = 60);
  Source grid(voltage = 154e3, resistance = 0.5, inductance = 0.02);
  Breaker breaker;
  Transformer transformer(hvVoltage = 154e3, lvVoltage = 12.7e3, hvResistance = 0.9, lvResistance = 0.01836,
    hvLeakage = 0.0764, lvLeakage = 1.559e-3, coreLoss = 50e3,
    curveFlux = {250, 300, 320, 334, 465}, curveCurrent = {2, 8, 18, 40, 1040});
equation
  connect(grid.p, breaker.p);
  connect(breaker.n, transformer.hv);
end Bay;
