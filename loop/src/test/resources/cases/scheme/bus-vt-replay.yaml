name: The same currents, with the VTs on the two buses
frequency: 50 Hz
transformers:
  T1: {rating: 40 MVA, vector-group: YNd11, impedance: 12 %, hv: {voltage: 110 kV}, lv: {voltage: 20 kV}}
relays:
  R1:
    protects: T1
    channels: {hv.va: upper.va, hv.vb: upper.vb, hv.vc: upper.vc, lv.va: lower.va, lv.vb: lower.vb, lv.vc: lower.vc,
      hv.ia: R1.hv.ia, hv.ib: R1.hv.ib, hv.ic: R1.hv.ic, lv.ia: R1.lv.ia, lv.ib: R1.lv.ib, lv.ic: R1.lv.ic}
