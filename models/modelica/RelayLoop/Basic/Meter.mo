within RelayLoop.Basic;
model Meter "Reads a quantity. With a fixed step, only its value just before the end of a step is a solution"
  outer System system;
  Real quantity "What is measured";
  Real reading(start = 0) "Its value";
initial equation
  if system.fixedStep then
    reading = 0;
  end if;
equation
  if system.fixedStep then
    when sample(system.step, system.step) then
      reading = pre(quantity);
    end when;
  else
    reading = quantity;
  end if;
end Meter;
