within RelayLoop.Basic;
model Leg "One leg of a core, as an HV winding with its nominal turns sees it"
  outer System system;
  parameter Units.Flux curveFlux[:] "Rising peak flux linkages. The curve is odd, and goes on at its last slope";
  parameter Units.Current curveCurrent[size(curveFlux, 1)] "The peak currents at those";
  parameter Units.Conductance lossConductance "Stands for the core loss";
  parameter Units.Flux remanence = 0 "Kept until the leg is energised";
  parameter Units.Voltage energisingVoltage "An induced voltage above this ends the remanence";
  Units.Voltage e "Induced voltage";
  Units.Current i "Exciting current";
  Derivative flux(initialValue = remanence) "Flux linkage";
protected
  parameter Integer n = size(curveFlux, 1);
  parameter Real slope[n] = {if k == 1 then curveCurrent[1]/curveFlux[1]
    else (curveCurrent[k] - curveCurrent[max(k - 1, 1)])/(curveFlux[k] - curveFlux[max(k - 1, 1)]) for k in 1:n};
  parameter Real bend[n] = {slope[min(k + 1, n)] - slope[k] for k in 1:n} "The growth of the slope at each point";
  parameter Units.Current remanentCurrent = slope[1]*remanence
    + sum(bend[k]*(max(remanence - curveFlux[k], 0) + min(remanence + curveFlux[k], 0)) for k in 1:n);
  Units.Current beyond[n] "What each point's bend adds";
  Boolean energised(start = false, fixed = true);
equation
  e = flux.rate;
  // A curve through the origin cannot hold flux, so it is shifted until the leg is energised.
  i = lossConductance*e + slope[1]*flux.x + sum(beyond) - (if pre(energised) then 0 else remanentCurrent);
  for k in 1:n loop
    beyond[k] = bend[k]*noEvent(if flux.ahead > curveFlux[k] then flux.x - curveFlux[k]
      elseif flux.ahead < -curveFlux[k] then flux.x + curveFlux[k] else 0);
  end for;
  when abs(e) > energisingVoltage then
    energised = true;
  end when;
end Leg;
