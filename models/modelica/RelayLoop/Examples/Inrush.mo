within RelayLoop.Examples;
model Inrush "Energised at a voltage zero on 80 % remanence. Plot transformer.hv[1].i"
  extends Bay(breaker(closedAtStart = false, closeAt = {0.05}), transformer(remanence = {0.8, -0.4, -0.4}));
  annotation(experiment(StopTime = 0.3, Interval = 50e-6, Tolerance = 1e-6));
end Inrush;
