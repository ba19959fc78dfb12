within RelayLoop.Basic;
connector Pin "One conductor"
  Units.Voltage v "To ground";
  flow Units.Current i "Into the part";
end Pin;
