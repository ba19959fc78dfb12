within RelayLoop;
type Connection = enumeration(
    star "Y: the neutral floats",
    groundedStar "YN",
    delta "D: phase A runs from a to b") "How three branches are joined";
