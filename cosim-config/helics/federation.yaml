{
  "name": "Phase B to ground, 60 % from the neutral",
  "frequency": "60 Hz",
  "duration": "200 ms",
  "sources": {
    "grid": {
      "bus": "hv",
      "voltage": "154 kV",
      "angle": "0 deg",
      "resistance": "0.5 ohm",
      "inductance": "20 mH",
      "connection": "grounded-star"
    }
  },
  "breakers": {
    "CB1": {"from": "hv", "to": "t1-hv", "opening-time": "33 ms"},
    "CB2": {"from": "t1-lv", "to": "lv", "opening-time": "33 ms"}
  },
  "transformers": {
    "T1": {
      "rating": "55 MVA",
      "vector-group": "YNd1",
      "hv": {"bus": "t1-hv", "voltage": "154 kV", "resistance": "0.9 ohm", "leakage": "76.4 mH"},
      "lv": {"bus": "t1-lv", "voltage": "12.7 kV", "resistance": "18.36 mohm", "leakage": "1.559 mH"},
      "core": {
        "loss": "50 kW",
        "curve": [
          ["250 Vs", "2 A"],
          ["300 Vs", "8 A"],
          ["320 Vs", "18 A"],
          ["334 Vs", "40 A"],
          ["465 Vs", "1040 A"]
        ]
      }
    }
  },
  "loads": {"town": {"bus": "lv", "voltage": "12.7 kV", "power": "55 MW", "connection": "delta"}},
  "relays": {
    "R1": {
      "protects": "T1",
      "trips": ["CB1", "CB2"],
      "card": {"samples-per-cycle": "32", "filter-cutoff": "960 Hz", "bits": "14"},
      "elements": {
        "flux-ratio": {"threshold": "5 %", "count": "4"},
        "differential": {
          "action": "observe",
          "pickup": "0.042 pu",
          "slope": "30 %",
          "restraint": "average",
          "second-harmonic": "10 %",
          "fifth-harmonic": "off",
          "cross-blocking": "false"
        }
      }
    }
  },
  "events": [
    {
      "at": "38.8889 ms",
      "winding-fault": "T1",
      "winding": "hv",
      "phase": "B",
      "from": "60 %",
      "to": "ground",
      "resistance": "10 mohm"
    }
  ],
  "expect": {"R1": {"trip": "true", "within": "4 ms"}}
}
