<?xml version="1.0" encoding="UTF-8"?><testsuite name="Phase B to ground, 60 % from the neutral" tests="6" failures="0" errors="0" skipped="0">
<testcase classname="Phase B to ground, 60 % from the neutral" name="case 1: events.0.at=0.033, events.0.from=0.4, events.0.resistance=0.0472976614711"></testcase>
<testcase classname="Phase B to ground, 60 % from the neutral" name="case 2: events.0.at=0.033, events.0.from=0.6, events.0.resistance=0.00538702967235"></testcase>
<testcase classname="Phase B to ground, 60 % from the neutral" name="case 3: events.0.at=0.04, events.0.from=0.4, events.0.resistance=0.00514197014924"></testcase>
<testcase classname="Phase B to ground, 60 % from the neutral" name="case 4: events.0.at=0.04, events.0.from=0.6, events.0.resistance=0.00148682607765"></testcase>
<testcase classname="Phase B to ground, 60 % from the neutral" name="case 5: events.0.at=0.047, events.0.from=0.4, events.0.resistance=0.150540071115"></testcase>
<testcase classname="Phase B to ground, 60 % from the neutral" name="case 6: events.0.at=0.047, events.0.from=0.6, events.0.resistance=0.0216279079116"></testcase></testsuite>