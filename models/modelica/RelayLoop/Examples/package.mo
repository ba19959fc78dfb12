within RelayLoop;
package Examples "A 55 MVA, 154/12.7 kV bay"
end Examples;
