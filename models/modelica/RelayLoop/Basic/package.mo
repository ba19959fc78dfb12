within RelayLoop;
package Basic "The pieces of the network's parts"
  constant Real modes[3, 3] = {
    {0.816496580927726, -0.408248290463863, -0.408248290463863},
    {0, 0.7071067811865476, -0.7071067811865476},
    {0.5773502691896258, 0.5773502691896258, 0.5773502691896258}}
    "Clarke's orthonormal modes, which uncouple three balanced phases. The last is the zero sequence";
end Basic;
