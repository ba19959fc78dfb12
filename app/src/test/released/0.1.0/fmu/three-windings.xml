<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="R1" guid="{3db2de61-a358-3a89-92d8-ba9f6c842c28}" description="A numerical transformer relay" generationTool="RelayLoop" variableNamingConvention="flat">
  <CoSimulation modelIdentifier="RelayLoop" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="1"/>
    <Unit name="V">
      <BaseUnit kg="1" m="2" s="-3" A="-1"/>
    </Unit>
    <Unit name="A">
      <BaseUnit A="1"/>
    </Unit>
    <Unit name="Ohm">
      <BaseUnit kg="1" m="2" s="-3" A="-2"/>
    </Unit>
    <Unit name="H">
      <BaseUnit kg="1" m="2" s="-2" A="-2"/>
    </Unit>
    <Unit name="F">
      <BaseUnit kg="-1" m="-2" s="4" A="2"/>
    </Unit>
    <Unit name="s">
      <BaseUnit s="1"/>
    </Unit>
    <Unit name="Hz">
      <BaseUnit s="-1"/>
    </Unit>
    <Unit name="W">
      <BaseUnit kg="1" m="2" s="-3"/>
    </Unit>
    <Unit name="V.A">
      <BaseUnit kg="1" m="2" s="-3"/>
    </Unit>
    <Unit name="var">
      <BaseUnit kg="1" m="2" s="-3"/>
    </Unit>
    <Unit name="Wb">
      <BaseUnit kg="1" m="2" s="-2" A="-1"/>
    </Unit>
    <Unit name="rad">
      <BaseUnit rad="1"/>
    </Unit>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusWarning"/>
    <Category name="logStatusError"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="0.2" stepSize="5.0E-5"/>
  <ModelVariables>
    <ScalarVariable name="hv.va" valueReference="0" description="Voltage to ground, hv phase a" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="hv.vb" valueReference="1" description="Voltage to ground, hv phase b" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="hv.vc" valueReference="2" description="Voltage to ground, hv phase c" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="hv.ia" valueReference="3" description="Current into the transformer, hv phase a" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="hv.ib" valueReference="4" description="Current into the transformer, hv phase b" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="hv.ic" valueReference="5" description="Current into the transformer, hv phase c" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="hv.in" valueReference="6" description="Current from ground into the hv star point" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="mv.va" valueReference="7" description="Voltage to ground, mv phase a" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="mv.vb" valueReference="8" description="Voltage to ground, mv phase b" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="mv.vc" valueReference="9" description="Voltage to ground, mv phase c" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="mv.ia" valueReference="10" description="Current into the transformer, mv phase a" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="mv.ib" valueReference="11" description="Current into the transformer, mv phase b" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="mv.ic" valueReference="12" description="Current into the transformer, mv phase c" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="mv.in" valueReference="13" description="Current from ground into the mv star point" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.va" valueReference="14" description="Voltage to ground, lv phase a" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.vb" valueReference="15" description="Voltage to ground, lv phase b" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.vc" valueReference="16" description="Voltage to ground, lv phase c" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.ia" valueReference="17" description="Current into the transformer, lv phase a" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.ib" valueReference="18" description="Current into the transformer, lv phase b" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.ic" valueReference="19" description="Current into the transformer, lv phase c" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.in" valueReference="20" description="Current from ground into the lv star point" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="external-block" valueReference="21" description="While true, no trip can begin" causality="input" variability="discrete">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="reset" valueReference="22" description="While true, the latches are cleared" causality="input" variability="discrete">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="breaker-closed-1" valueReference="23" description="Whether any pole conducts in breaker 1 of those that it trips" causality="input" variability="discrete">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="breaker-closed-2" valueReference="24" description="Whether any pole conducts in breaker 2 of those that it trips" causality="input" variability="discrete">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="breaker-closed-3" valueReference="25" description="Whether any pole conducts in breaker 3 of those that it trips" causality="input" variability="discrete">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.va" valueReference="26" description="Voltage to ground, hv phase a" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.vb" valueReference="27" description="Voltage to ground, hv phase b" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.vc" valueReference="28" description="Voltage to ground, hv phase c" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.ia" valueReference="29" description="Current into the transformer, hv phase a" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.ib" valueReference="30" description="Current into the transformer, hv phase b" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.ic" valueReference="31" description="Current into the transformer, hv phase c" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.in" valueReference="32" description="Current from ground into the hv star point" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.mv.va" valueReference="33" description="Voltage to ground, mv phase a" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.mv.vb" valueReference="34" description="Voltage to ground, mv phase b" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.mv.vc" valueReference="35" description="Voltage to ground, mv phase c" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.mv.ia" valueReference="36" description="Current into the transformer, mv phase a" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.mv.ib" valueReference="37" description="Current into the transformer, mv phase b" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.mv.ic" valueReference="38" description="Current into the transformer, mv phase c" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.mv.in" valueReference="39" description="Current from ground into the mv star point" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.va" valueReference="40" description="Voltage to ground, lv phase a" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.vb" valueReference="41" description="Voltage to ground, lv phase b" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.vc" valueReference="42" description="Voltage to ground, lv phase c" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.ia" valueReference="43" description="Current into the transformer, lv phase a" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.ib" valueReference="44" description="Current into the transformer, lv phase b" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.ic" valueReference="45" description="Current into the transformer, lv phase c" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.in" valueReference="46" description="Current from ground into the lv star point" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="differential.difference-a" valueReference="47" description="Instantaneous differential current, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.difference-b" valueReference="48" description="Instantaneous differential current, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.difference-c" valueReference="49" description="Instantaneous differential current, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.operate-a" valueReference="50" description="Fundamental of the differential current, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.operate-b" valueReference="51" description="Fundamental of the differential current, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.operate-c" valueReference="52" description="Fundamental of the differential current, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.restraint-a" valueReference="53" description="Restraint current, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.restraint-b" valueReference="54" description="Restraint current, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.restraint-c" valueReference="55" description="Restraint current, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.threshold-a" valueReference="56" description="Operating current that the characteristic allows, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.threshold-b" valueReference="57" description="Operating current that the characteristic allows, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.threshold-c" valueReference="58" description="Operating current that the characteristic allows, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.second-harmonic-a" valueReference="59" description="Second harmonic over the fundamental, phase A" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.second-harmonic-b" valueReference="60" description="Second harmonic over the fundamental, phase B" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.second-harmonic-c" valueReference="61" description="Second harmonic over the fundamental, phase C" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.fifth-harmonic-a" valueReference="62" description="Fifth harmonic over the fundamental, phase A" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.fifth-harmonic-b" valueReference="63" description="Fifth harmonic over the fundamental, phase B" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.fifth-harmonic-c" valueReference="64" description="Fifth harmonic over the fundamental, phase C" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.excess-1" valueReference="65" description="Differential current that nothing explains, legs A - B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.excess-2" valueReference="66" description="Differential current that nothing explains, legs B - C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.excess-3" valueReference="67" description="Differential current that nothing explains, legs C - A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.armed" valueReference="68" description="It has a quiet cycle to compare with, and trusts its CTs" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.flux" valueReference="69" description="Volts per hertz (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.heat" valueReference="70" description="Way to the trip" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.operate" valueReference="71" description="Negative sequence of the differential current (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.restraint" valueReference="72" description="Largest negative sequence of a winding (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.threshold" valueReference="73" description="Operating current that the characteristic allows (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.hv-operate" valueReference="74" description="Sum of the hv line and neutral currents (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.hv-restraint" valueReference="75" description="Largest of the hv line and neutral currents (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.mv-operate" valueReference="76" description="Sum of the mv line and neutral currents (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.mv-restraint" valueReference="77" description="Largest of the mv line and neutral currents (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="supervision.external-fault" valueReference="78" description="Found: an outside fault, which may saturate a CT" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.inrush" valueReference="79" description="Found: inrush, by its waveshape" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.fuse-failure" valueReference="80" description="Found: a voltage is lost" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.open-ct" valueReference="81" description="Found: a CT is open" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.ct-stress" valueReference="82" description="Found: a CT may be saturated" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.clipping" valueReference="83" description="Found: the card clips" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.off-frequency" valueReference="84" description="Found: the frequency is far from rated" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.tap-moved" valueReference="85" description="Found: the tap is not where the nameplate has it" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.distorted-a" valueReference="86" description="The last cycle of the differential current is no fault's, phase A" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.distorted-b" valueReference="87" description="The last cycle of the differential current is no fault's, phase B" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.distorted-c" valueReference="88" description="The last cycle of the differential current is no fault's, phase C" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.sinusoid" valueReference="89" description="Differential current that has been too pure for too long to be anything but a fault's (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="supervision.bipolar" valueReference="90" description="The differential current has gone far beyond any inrush in both directions" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.frequency" valueReference="91" description="Measured frequency" causality="output" variability="continuous">
      <Real unit="Hz"/>
    </ScalarVariable>
    <ScalarVariable name="supervision.tap" valueReference="92" description="Measured HV turns beyond the nameplate's" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="trip" valueReference="93" description="The relay trips its breakers" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="block" valueReference="94" description="An element that may trip sees a reason not to" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="blocked" valueReference="95" description="The external block input is on" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="ready" valueReference="96" description="The filter has settled and every window is full" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="clipped" valueReference="97" description="A channel of the card is at the end of its range" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="differential.pickup" valueReference="98" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="differential.trip" valueReference="99" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="differential.block" valueReference="100" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.pickup" valueReference="101" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.trip" valueReference="102" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.block" valueReference="103" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.pickup" valueReference="104" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.trip" valueReference="105" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.block" valueReference="106" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.pickup" valueReference="107" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.trip" valueReference="108" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.block" valueReference="109" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.pickup" valueReference="110" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.trip" valueReference="111" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.block" valueReference="112" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.pickup" valueReference="113" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.trip" valueReference="114" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="supervision.block" valueReference="115" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="changes" valueReference="116" description="Changes whenever a time or a reason does" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="trip-time" valueReference="117" description="The sampling instant at which the latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="block-time" valueReference="118" description="The sampling instant at which it first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="differential.pickup-time" valueReference="119" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="differential.block-time" valueReference="120" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="differential.trip-time" valueReference="121" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="differential.phases" valueReference="122" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="differential.block-reason" valueReference="123" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="differential.trip-reason" valueReference="124" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.pickup-time" valueReference="125" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.block-time" valueReference="126" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.trip-time" valueReference="127" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.phases" valueReference="128" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.block-reason" valueReference="129" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="flux-bound.trip-reason" valueReference="130" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.pickup-time" valueReference="131" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.block-time" valueReference="132" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.trip-time" valueReference="133" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.phases" valueReference="134" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.block-reason" valueReference="135" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="volts-per-hertz.trip-reason" valueReference="136" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.pickup-time" valueReference="137" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.block-time" valueReference="138" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.trip-time" valueReference="139" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.phases" valueReference="140" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.block-reason" valueReference="141" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="negative-sequence.trip-reason" valueReference="142" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.pickup-time" valueReference="143" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.block-time" valueReference="144" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.trip-time" valueReference="145" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.phases" valueReference="146" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.block-reason" valueReference="147" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="restricted-earth-fault.trip-reason" valueReference="148" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="supervision.pickup-time" valueReference="149" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="supervision.block-time" valueReference="150" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="supervision.trip-time" valueReference="151" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="supervision.phases" valueReference="152" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="supervision.block-reason" valueReference="153" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="supervision.trip-reason" valueReference="154" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="settings.latch" valueReference="155" description="Whether a trip stays until a reset" causality="parameter" variability="fixed">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="settings.seed" valueReference="156" description="Another value draws other noise" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.rating" valueReference="157" description="Rated power" causality="parameter" variability="fixed">
      <Real unit="V.A" start="4.0E7"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.frequency" valueReference="158" description="Rated frequency" causality="parameter" variability="fixed">
      <Real unit="Hz" start="50.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.accuracy" valueReference="159" description="How far a channel's gain or angle may be off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.core.loss-conductance" valueReference="160" description="Of each leg, in siemens" causality="parameter" variability="fixed">
      <Real unit="1" start="3.3057851239669416E-6"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.core.zero-sequence-inductance" valueReference="161" description="Of a three-limb core, or 0" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.clock" valueReference="162" description="Lag behind the HV side, in steps of 30 degrees" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.voltage" valueReference="163" description="Rated line-to-line RMS voltage" causality="parameter" variability="fixed">
      <Real unit="V" start="110000.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.tap" valueReference="164" description="Turns above nominal" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.resistance" valueReference="165" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.6806249999999999"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.leakage" valueReference="166" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="H" start="0.10109273989109979"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.neutral-resistance" valueReference="167" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.neutral-inductance" valueReference="168" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.mv.clock" valueReference="169" description="Lag behind the HV side, in steps of 30 degrees" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.mv.voltage" valueReference="170" description="Rated line-to-line RMS voltage" causality="parameter" variability="fixed">
      <Real unit="V" start="35000.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.mv.tap" valueReference="171" description="Turns above nominal" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.mv.resistance" valueReference="172" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.06890624999999999"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.mv.leakage" valueReference="173" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="H" start="4.7949215400214376E-4"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.mv.neutral-resistance" valueReference="174" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.mv.neutral-inductance" valueReference="175" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.clock" valueReference="176" description="Lag behind the HV side, in steps of 30 degrees" causality="parameter" variability="fixed">
      <Integer start="11"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.voltage" valueReference="177" description="Rated line-to-line RMS voltage" causality="parameter" variability="fixed">
      <Real unit="V" start="10000.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.tap" valueReference="178" description="Turns above nominal" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.resistance" valueReference="179" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.016874999999999998"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.leakage" valueReference="180" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="H" start="0.001789408816211901"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.neutral-resistance" valueReference="181" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.neutral-inductance" valueReference="182" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.samples-per-cycle" valueReference="183" description="Samples in one cycle of the rated frequency" causality="parameter" variability="fixed">
      <Real unit="1" start="32.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.rate" valueReference="184" description="Sampling rate, in place of samples-per-cycle. 0 is off" causality="parameter" variability="fixed">
      <Real unit="Hz" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.filter-order" valueReference="185" description="Order of the Butterworth anti-aliasing filter. 0 is off" causality="parameter" variability="fixed">
      <Integer start="2"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.filter-cutoff" valueReference="186" description="Frequency at which the filter is 3 dB down" causality="parameter" variability="fixed">
      <Real unit="Hz" start="800.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.skew" valueReference="187" description="Delay from each channel's sampling instant to the next channel's" causality="parameter" variability="fixed">
      <Real unit="s" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.jitter" valueReference="188" description="Standard deviation of the sampling instant, cut off at four times that" causality="parameter" variability="fixed">
      <Real unit="s" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.bits" valueReference="189" description="Resolution of the quantizer. 0 is off" causality="parameter" variability="fixed">
      <Integer start="16"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.current-range" valueReference="190" description="Where currents clip, in rated peaks of their own side (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="20.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.voltage-range" valueReference="191" description="Where voltages clip, in rated phase-to-ground peaks of their own side (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="2.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.gain-error" valueReference="192" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.gain-spread" valueReference="193" description="Each channel draws a further gain error evenly within plus or minus this" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.offset" valueReference="194" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.noise" valueReference="195" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.va.gain-error" valueReference="196" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.va.offset" valueReference="197" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.va.noise" valueReference="198" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vb.gain-error" valueReference="199" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vb.offset" valueReference="200" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vb.noise" valueReference="201" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vc.gain-error" valueReference="202" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vc.offset" valueReference="203" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vc.noise" valueReference="204" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ia.gain-error" valueReference="205" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ia.offset" valueReference="206" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ia.noise" valueReference="207" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ib.gain-error" valueReference="208" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ib.offset" valueReference="209" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ib.noise" valueReference="210" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ic.gain-error" valueReference="211" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ic.offset" valueReference="212" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ic.noise" valueReference="213" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.in.gain-error" valueReference="214" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.in.offset" valueReference="215" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.in.noise" valueReference="216" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.va.gain-error" valueReference="217" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.va.offset" valueReference="218" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.va.noise" valueReference="219" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.vb.gain-error" valueReference="220" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.vb.offset" valueReference="221" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.vb.noise" valueReference="222" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.vc.gain-error" valueReference="223" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.vc.offset" valueReference="224" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.vc.noise" valueReference="225" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ia.gain-error" valueReference="226" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ia.offset" valueReference="227" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ia.noise" valueReference="228" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ib.gain-error" valueReference="229" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ib.offset" valueReference="230" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ib.noise" valueReference="231" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ic.gain-error" valueReference="232" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ic.offset" valueReference="233" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.ic.noise" valueReference="234" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.in.gain-error" valueReference="235" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.in.offset" valueReference="236" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.mv.in.noise" valueReference="237" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.va.gain-error" valueReference="238" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.va.offset" valueReference="239" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.va.noise" valueReference="240" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vb.gain-error" valueReference="241" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vb.offset" valueReference="242" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vb.noise" valueReference="243" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vc.gain-error" valueReference="244" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vc.offset" valueReference="245" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vc.noise" valueReference="246" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ia.gain-error" valueReference="247" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ia.offset" valueReference="248" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ia.noise" valueReference="249" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ib.gain-error" valueReference="250" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ib.offset" valueReference="251" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ib.noise" valueReference="252" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ic.gain-error" valueReference="253" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ic.offset" valueReference="254" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ic.noise" valueReference="255" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.in.gain-error" valueReference="256" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.in.offset" valueReference="257" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.in.noise" valueReference="258" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.observe" valueReference="259" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.pickup" valueReference="260" description="Operating current with no restraint (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope" valueReference="261" description="First slope of the characteristic" causality="parameter" variability="fixed">
      <Real unit="1" start="0.25"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope-start" valueReference="262" description="Restraint current at which the first slope begins (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope-2" valueReference="263" description="Second slope of the characteristic. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.7"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope-2-start" valueReference="264" description="Restraint current at which the second slope begins (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="3.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.restraint" valueReference="265" description="How the windings' currents make the restraint current: 0 is maximum, 1 is average, 2 is sum" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.second-harmonic" valueReference="266" description="Share of the fundamental that marks inrush. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.15"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.fifth-harmonic" valueReference="267" description="Share of the fundamental that marks overexcitation. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.25"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.harmonics" valueReference="268" description="Whether a harmonic blocks above its share, or raises the characteristic by its size over its share: 0 is block, 1 is restrain" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.cross-blocking" valueReference="269" description="Whether a phase that has picked up and is held by harmonics holds the others too" causality="parameter" variability="fixed">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.with-rocopa" valueReference="270" description="Where the relay has rocopa: whether its release replaces the second harmonic's, or both are needed: 0 is replace, 1 is both" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.unrestrained" valueReference="271" description="Operating current that trips whatever the restraint and the harmonics. 0 is off (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.delay" valueReference="272" description="How long the restrained stage must operate before it trips" causality="parameter" variability="fixed">
      <Real unit="s" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.reference" valueReference="273" description="The side to whose phase angle the other side's currents are turned: 0 is hv, 1 is lv" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.zero-sequence" valueReference="274" description="Whether zero-sequence current is taken out of the sides that are not turned by an odd clock number: 0 is remove, 1 is keep" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.clipped-samples" valueReference="275" description="Whether a current past the card's range is continued as a sinusoid with an offset, or used as it is: 0 is restore, 1 is keep" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-bound.observe" valueReference="276" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-bound.pickup" valueReference="277" description="A leg's current must pass all that can be explained by the peak of this (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.12"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-bound.slope" valueReference="278" description="Share of the windings' own current that the tap and the CTs may explain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-bound.cycles" valueReference="279" description="For how long it must do so" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0625"/>
    </ScalarVariable>
    <ScalarVariable name="settings.volts-per-hertz.observe" valueReference="280" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.volts-per-hertz.pickup" valueReference="281" description="Flux above which the core heats (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="1.1"/>
    </ScalarVariable>
    <ScalarVariable name="settings.volts-per-hertz.time-constant" valueReference="282" description="It trips after this over the square of flux / pickup - 1" causality="parameter" variability="fixed">
      <Real unit="s" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="settings.volts-per-hertz.least-time" valueReference="283" description="It never trips sooner" causality="parameter" variability="fixed">
      <Real unit="s" start="2.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.volts-per-hertz.cooling-time" valueReference="284" description="From its trip level back to nothing" causality="parameter" variability="fixed">
      <Real unit="s" start="200.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.negative-sequence.observe" valueReference="285" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.negative-sequence.pickup" valueReference="286" description="Negative-sequence differential current with no restraint (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.02"/>
    </ScalarVariable>
    <ScalarVariable name="settings.negative-sequence.slope" valueReference="287" description="Share of the largest winding's negative sequence that restrains" causality="parameter" variability="fixed">
      <Real unit="1" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="settings.negative-sequence.second-harmonic" valueReference="288" description="Share of a one-leg fault's fundamental at which it is held. Half of it counts while the CTs may be stressed. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="settings.negative-sequence.cycles" valueReference="289" description="For how long it must operate" causality="parameter" variability="fixed">
      <Real unit="1" start="1.25"/>
    </ScalarVariable>
    <ScalarVariable name="settings.restricted-earth-fault.observe" valueReference="290" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.restricted-earth-fault.pickup" valueReference="291" description="Operating current, and least neutral current, in rated currents of its own side (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.15"/>
    </ScalarVariable>
    <ScalarVariable name="settings.restricted-earth-fault.slope" valueReference="292" description="Share of the largest line or neutral current that restrains" causality="parameter" variability="fixed">
      <Real unit="1" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="settings.restricted-earth-fault.cycles" valueReference="293" description="For how long it must operate" causality="parameter" variability="fixed">
      <Real unit="1" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.observe" valueReference="294" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.through-current" valueReference="295" description="A current that passes the peak of this, with little differential current, is an outside fault. 0 is off (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="1.8"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.through-hold" valueReference="296" description="Cycles for which an outside fault counts after its current has gone" causality="parameter" variability="fixed">
      <Real unit="1" start="10.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.waveshape" valueReference="297" description="Whether the shape of the differential current is judged" causality="parameter" variability="fixed">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.fuse-failure" valueReference="298" description="Whether a lost voltage is looked for" causality="parameter" variability="fixed">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.open-ct" valueReference="299" description="Whether a lost current is looked for" causality="parameter" variability="fixed">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.frequency-band" valueReference="300" description="How far from rated the frequency may be. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.08"/>
    </ScalarVariable>
    <ScalarVariable name="settings.supervision.tap-band" valueReference="301" description="How far the turns ratio may be from the nameplate's. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.025"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="27" dependencies=""/>
      <Unknown index="28" dependencies=""/>
      <Unknown index="29" dependencies=""/>
      <Unknown index="30" dependencies=""/>
      <Unknown index="31" dependencies=""/>
      <Unknown index="32" dependencies=""/>
      <Unknown index="33" dependencies=""/>
      <Unknown index="34" dependencies=""/>
      <Unknown index="35" dependencies=""/>
      <Unknown index="36" dependencies=""/>
      <Unknown index="37" dependencies=""/>
      <Unknown index="38" dependencies=""/>
      <Unknown index="39" dependencies=""/>
      <Unknown index="40" dependencies=""/>
      <Unknown index="41" dependencies=""/>
      <Unknown index="42" dependencies=""/>
      <Unknown index="43" dependencies=""/>
      <Unknown index="44" dependencies=""/>
      <Unknown index="45" dependencies=""/>
      <Unknown index="46" dependencies=""/>
      <Unknown index="47" dependencies=""/>
      <Unknown index="48" dependencies=""/>
      <Unknown index="49" dependencies=""/>
      <Unknown index="50" dependencies=""/>
      <Unknown index="51" dependencies=""/>
      <Unknown index="52" dependencies=""/>
      <Unknown index="53" dependencies=""/>
      <Unknown index="54" dependencies=""/>
      <Unknown index="55" dependencies=""/>
      <Unknown index="56" dependencies=""/>
      <Unknown index="57" dependencies=""/>
      <Unknown index="58" dependencies=""/>
      <Unknown index="59" dependencies=""/>
      <Unknown index="60" dependencies=""/>
      <Unknown index="61" dependencies=""/>
      <Unknown index="62" dependencies=""/>
      <Unknown index="63" dependencies=""/>
      <Unknown index="64" dependencies=""/>
      <Unknown index="65" dependencies=""/>
      <Unknown index="66" dependencies=""/>
      <Unknown index="67" dependencies=""/>
      <Unknown index="68" dependencies=""/>
      <Unknown index="69" dependencies=""/>
      <Unknown index="70" dependencies=""/>
      <Unknown index="71" dependencies=""/>
      <Unknown index="72" dependencies=""/>
      <Unknown index="73" dependencies=""/>
      <Unknown index="74" dependencies=""/>
      <Unknown index="75" dependencies=""/>
      <Unknown index="76" dependencies=""/>
      <Unknown index="77" dependencies=""/>
      <Unknown index="78" dependencies=""/>
      <Unknown index="79" dependencies=""/>
      <Unknown index="80" dependencies=""/>
      <Unknown index="81" dependencies=""/>
      <Unknown index="82" dependencies=""/>
      <Unknown index="83" dependencies=""/>
      <Unknown index="84" dependencies=""/>
      <Unknown index="85" dependencies=""/>
      <Unknown index="86" dependencies=""/>
      <Unknown index="87" dependencies=""/>
      <Unknown index="88" dependencies=""/>
      <Unknown index="89" dependencies=""/>
      <Unknown index="90" dependencies=""/>
      <Unknown index="91" dependencies=""/>
      <Unknown index="92" dependencies=""/>
      <Unknown index="93" dependencies=""/>
      <Unknown index="94" dependencies=""/>
      <Unknown index="95" dependencies=""/>
      <Unknown index="96" dependencies=""/>
      <Unknown index="97" dependencies=""/>
      <Unknown index="98" dependencies=""/>
      <Unknown index="99" dependencies=""/>
      <Unknown index="100" dependencies=""/>
      <Unknown index="101" dependencies=""/>
      <Unknown index="102" dependencies=""/>
      <Unknown index="103" dependencies=""/>
      <Unknown index="104" dependencies=""/>
      <Unknown index="105" dependencies=""/>
      <Unknown index="106" dependencies=""/>
      <Unknown index="107" dependencies=""/>
      <Unknown index="108" dependencies=""/>
      <Unknown index="109" dependencies=""/>
      <Unknown index="110" dependencies=""/>
      <Unknown index="111" dependencies=""/>
      <Unknown index="112" dependencies=""/>
      <Unknown index="113" dependencies=""/>
      <Unknown index="114" dependencies=""/>
      <Unknown index="115" dependencies=""/>
      <Unknown index="116" dependencies=""/>
      <Unknown index="117" dependencies=""/>
      <Unknown index="118" dependencies=""/>
      <Unknown index="119" dependencies=""/>
      <Unknown index="120" dependencies=""/>
      <Unknown index="121" dependencies=""/>
      <Unknown index="122" dependencies=""/>
      <Unknown index="123" dependencies=""/>
      <Unknown index="124" dependencies=""/>
      <Unknown index="125" dependencies=""/>
      <Unknown index="126" dependencies=""/>
      <Unknown index="127" dependencies=""/>
      <Unknown index="128" dependencies=""/>
      <Unknown index="129" dependencies=""/>
      <Unknown index="130" dependencies=""/>
      <Unknown index="131" dependencies=""/>
      <Unknown index="132" dependencies=""/>
      <Unknown index="133" dependencies=""/>
      <Unknown index="134" dependencies=""/>
      <Unknown index="135" dependencies=""/>
      <Unknown index="136" dependencies=""/>
      <Unknown index="137" dependencies=""/>
      <Unknown index="138" dependencies=""/>
      <Unknown index="139" dependencies=""/>
      <Unknown index="140" dependencies=""/>
      <Unknown index="141" dependencies=""/>
      <Unknown index="142" dependencies=""/>
      <Unknown index="143" dependencies=""/>
      <Unknown index="144" dependencies=""/>
      <Unknown index="145" dependencies=""/>
      <Unknown index="146" dependencies=""/>
      <Unknown index="147" dependencies=""/>
      <Unknown index="148" dependencies=""/>
      <Unknown index="149" dependencies=""/>
      <Unknown index="150" dependencies=""/>
      <Unknown index="151" dependencies=""/>
      <Unknown index="152" dependencies=""/>
      <Unknown index="153" dependencies=""/>
      <Unknown index="154" dependencies=""/>
      <Unknown index="155" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="27" dependencies=""/>
      <Unknown index="28" dependencies=""/>
      <Unknown index="29" dependencies=""/>
      <Unknown index="30" dependencies=""/>
      <Unknown index="31" dependencies=""/>
      <Unknown index="32" dependencies=""/>
      <Unknown index="33" dependencies=""/>
      <Unknown index="34" dependencies=""/>
      <Unknown index="35" dependencies=""/>
      <Unknown index="36" dependencies=""/>
      <Unknown index="37" dependencies=""/>
      <Unknown index="38" dependencies=""/>
      <Unknown index="39" dependencies=""/>
      <Unknown index="40" dependencies=""/>
      <Unknown index="41" dependencies=""/>
      <Unknown index="42" dependencies=""/>
      <Unknown index="43" dependencies=""/>
      <Unknown index="44" dependencies=""/>
      <Unknown index="45" dependencies=""/>
      <Unknown index="46" dependencies=""/>
      <Unknown index="47" dependencies=""/>
      <Unknown index="48" dependencies=""/>
      <Unknown index="49" dependencies=""/>
      <Unknown index="50" dependencies=""/>
      <Unknown index="51" dependencies=""/>
      <Unknown index="52" dependencies=""/>
      <Unknown index="53" dependencies=""/>
      <Unknown index="54" dependencies=""/>
      <Unknown index="55" dependencies=""/>
      <Unknown index="56" dependencies=""/>
      <Unknown index="57" dependencies=""/>
      <Unknown index="58" dependencies=""/>
      <Unknown index="59" dependencies=""/>
      <Unknown index="60" dependencies=""/>
      <Unknown index="61" dependencies=""/>
      <Unknown index="62" dependencies=""/>
      <Unknown index="63" dependencies=""/>
      <Unknown index="64" dependencies=""/>
      <Unknown index="65" dependencies=""/>
      <Unknown index="66" dependencies=""/>
      <Unknown index="67" dependencies=""/>
      <Unknown index="68" dependencies=""/>
      <Unknown index="69" dependencies=""/>
      <Unknown index="70" dependencies=""/>
      <Unknown index="71" dependencies=""/>
      <Unknown index="72" dependencies=""/>
      <Unknown index="73" dependencies=""/>
      <Unknown index="74" dependencies=""/>
      <Unknown index="75" dependencies=""/>
      <Unknown index="76" dependencies=""/>
      <Unknown index="77" dependencies=""/>
      <Unknown index="78" dependencies=""/>
      <Unknown index="79" dependencies=""/>
      <Unknown index="80" dependencies=""/>
      <Unknown index="81" dependencies=""/>
      <Unknown index="82" dependencies=""/>
      <Unknown index="83" dependencies=""/>
      <Unknown index="84" dependencies=""/>
      <Unknown index="85" dependencies=""/>
      <Unknown index="86" dependencies=""/>
      <Unknown index="87" dependencies=""/>
      <Unknown index="88" dependencies=""/>
      <Unknown index="89" dependencies=""/>
      <Unknown index="90" dependencies=""/>
      <Unknown index="91" dependencies=""/>
      <Unknown index="92" dependencies=""/>
      <Unknown index="93" dependencies=""/>
      <Unknown index="94" dependencies=""/>
      <Unknown index="95" dependencies=""/>
      <Unknown index="96" dependencies=""/>
      <Unknown index="97" dependencies=""/>
      <Unknown index="98" dependencies=""/>
      <Unknown index="99" dependencies=""/>
      <Unknown index="100" dependencies=""/>
      <Unknown index="101" dependencies=""/>
      <Unknown index="102" dependencies=""/>
      <Unknown index="103" dependencies=""/>
      <Unknown index="104" dependencies=""/>
      <Unknown index="105" dependencies=""/>
      <Unknown index="106" dependencies=""/>
      <Unknown index="107" dependencies=""/>
      <Unknown index="108" dependencies=""/>
      <Unknown index="109" dependencies=""/>
      <Unknown index="110" dependencies=""/>
      <Unknown index="111" dependencies=""/>
      <Unknown index="112" dependencies=""/>
      <Unknown index="113" dependencies=""/>
      <Unknown index="114" dependencies=""/>
      <Unknown index="115" dependencies=""/>
      <Unknown index="116" dependencies=""/>
      <Unknown index="117" dependencies=""/>
      <Unknown index="118" dependencies=""/>
      <Unknown index="119" dependencies=""/>
      <Unknown index="120" dependencies=""/>
      <Unknown index="121" dependencies=""/>
      <Unknown index="122" dependencies=""/>
      <Unknown index="123" dependencies=""/>
      <Unknown index="124" dependencies=""/>
      <Unknown index="125" dependencies=""/>
      <Unknown index="126" dependencies=""/>
      <Unknown index="127" dependencies=""/>
      <Unknown index="128" dependencies=""/>
      <Unknown index="129" dependencies=""/>
      <Unknown index="130" dependencies=""/>
      <Unknown index="131" dependencies=""/>
      <Unknown index="132" dependencies=""/>
      <Unknown index="133" dependencies=""/>
      <Unknown index="134" dependencies=""/>
      <Unknown index="135" dependencies=""/>
      <Unknown index="136" dependencies=""/>
      <Unknown index="137" dependencies=""/>
      <Unknown index="138" dependencies=""/>
      <Unknown index="139" dependencies=""/>
      <Unknown index="140" dependencies=""/>
      <Unknown index="141" dependencies=""/>
      <Unknown index="142" dependencies=""/>
      <Unknown index="143" dependencies=""/>
      <Unknown index="144" dependencies=""/>
      <Unknown index="145" dependencies=""/>
      <Unknown index="146" dependencies=""/>
      <Unknown index="147" dependencies=""/>
      <Unknown index="148" dependencies=""/>
      <Unknown index="149" dependencies=""/>
      <Unknown index="150" dependencies=""/>
      <Unknown index="151" dependencies=""/>
      <Unknown index="152" dependencies=""/>
      <Unknown index="153" dependencies=""/>
      <Unknown index="154" dependencies=""/>
      <Unknown index="155" dependencies=""/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>