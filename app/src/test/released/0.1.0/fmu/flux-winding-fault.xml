<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="R1" guid="{80953b5a-6473-3607-99fc-500ddeeb5337}" description="A numerical transformer relay" generationTool="RelayLoop" variableNamingConvention="flat">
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
    <ScalarVariable name="lv.va" valueReference="7" description="Voltage to ground, lv phase a" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.vb" valueReference="8" description="Voltage to ground, lv phase b" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.vc" valueReference="9" description="Voltage to ground, lv phase c" causality="input" variability="continuous">
      <Real unit="V" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.ia" valueReference="10" description="Current into the transformer, lv phase a" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.ib" valueReference="11" description="Current into the transformer, lv phase b" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.ic" valueReference="12" description="Current into the transformer, lv phase c" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="lv.in" valueReference="13" description="Current from ground into the lv star point" causality="input" variability="continuous">
      <Real unit="A" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="external-block" valueReference="14" description="While true, no trip can begin" causality="input" variability="discrete">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="reset" valueReference="15" description="While true, the latches are cleared" causality="input" variability="discrete">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="breaker-closed-1" valueReference="16" description="Whether any pole conducts in breaker 1 of those that it trips" causality="input" variability="discrete">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="breaker-closed-2" valueReference="17" description="Whether any pole conducts in breaker 2 of those that it trips" causality="input" variability="discrete">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.va" valueReference="18" description="Voltage to ground, hv phase a" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.vb" valueReference="19" description="Voltage to ground, hv phase b" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.vc" valueReference="20" description="Voltage to ground, hv phase c" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.ia" valueReference="21" description="Current into the transformer, hv phase a" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.ib" valueReference="22" description="Current into the transformer, hv phase b" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.ic" valueReference="23" description="Current into the transformer, hv phase c" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.hv.in" valueReference="24" description="Current from ground into the hv star point" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.va" valueReference="25" description="Voltage to ground, lv phase a" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.vb" valueReference="26" description="Voltage to ground, lv phase b" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.vc" valueReference="27" description="Voltage to ground, lv phase c" causality="output" variability="continuous">
      <Real unit="V"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.ia" valueReference="28" description="Current into the transformer, lv phase a" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.ib" valueReference="29" description="Current into the transformer, lv phase b" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.ic" valueReference="30" description="Current into the transformer, lv phase c" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="card.lv.in" valueReference="31" description="Current from ground into the lv star point" causality="output" variability="continuous">
      <Real unit="A"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.detector-1" valueReference="32" description="Mismatch of the flux increments, legs C - A" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.detector-2" valueReference="33" description="Mismatch of the flux increments, legs A - B" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.detector-3" valueReference="34" description="Mismatch of the flux increments, legs B - C" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.counter-1" valueReference="35" description="Up/down counter, legs C - A" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.counter-2" valueReference="36" description="Up/down counter, legs A - B" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.counter-3" valueReference="37" description="Up/down counter, legs B - C" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.difference-a" valueReference="38" description="Instantaneous differential current, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.difference-b" valueReference="39" description="Instantaneous differential current, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.difference-c" valueReference="40" description="Instantaneous differential current, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.operate-a" valueReference="41" description="Fundamental of the differential current, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.operate-b" valueReference="42" description="Fundamental of the differential current, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.operate-c" valueReference="43" description="Fundamental of the differential current, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.restraint-a" valueReference="44" description="Restraint current, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.restraint-b" valueReference="45" description="Restraint current, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.restraint-c" valueReference="46" description="Restraint current, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.threshold-a" valueReference="47" description="Operating current that the characteristic allows, phase A (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.threshold-b" valueReference="48" description="Operating current that the characteristic allows, phase B (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.threshold-c" valueReference="49" description="Operating current that the characteristic allows, phase C (per unit)" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.second-harmonic-a" valueReference="50" description="Second harmonic over the fundamental, phase A" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.second-harmonic-b" valueReference="51" description="Second harmonic over the fundamental, phase B" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.second-harmonic-c" valueReference="52" description="Second harmonic over the fundamental, phase C" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.fifth-harmonic-a" valueReference="53" description="Fifth harmonic over the fundamental, phase A" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.fifth-harmonic-b" valueReference="54" description="Fifth harmonic over the fundamental, phase B" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="differential.fifth-harmonic-c" valueReference="55" description="Fifth harmonic over the fundamental, phase C" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="trip" valueReference="56" description="The relay trips its breakers" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="block" valueReference="57" description="An element that may trip sees a reason not to" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="blocked" valueReference="58" description="The external block input is on" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="ready" valueReference="59" description="The filter has settled and every window is full" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="clipped" valueReference="60" description="A channel of the card is at the end of its range" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.pickup" valueReference="61" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.trip" valueReference="62" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.block" valueReference="63" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="differential.pickup" valueReference="64" description="The element has started" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="differential.trip" valueReference="65" description="The element has tripped" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="differential.block" valueReference="66" description="The element sees a reason not to trip" causality="output" variability="discrete">
      <Boolean/>
    </ScalarVariable>
    <ScalarVariable name="changes" valueReference="67" description="Changes whenever a time or a reason does" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="trip-time" valueReference="68" description="The sampling instant at which the latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="block-time" valueReference="69" description="The sampling instant at which it first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.pickup-time" valueReference="70" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.block-time" valueReference="71" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.trip-time" valueReference="72" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.phases" valueReference="73" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.block-reason" valueReference="74" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="flux-ratio.trip-reason" valueReference="75" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="differential.pickup-time" valueReference="76" description="The sampling instant at which the element first picked up, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="differential.block-time" valueReference="77" description="The sampling instant at which the element first blocked, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="differential.trip-time" valueReference="78" description="The sampling instant at which the element's latest trip began, or -1" causality="output" variability="continuous">
      <Real unit="s"/>
    </ScalarVariable>
    <ScalarVariable name="differential.phases" valueReference="79" description="The faulted phases: 1 for A, plus 2 for B, plus 4 for C" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="differential.block-reason" valueReference="80" description="Why it blocked" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="differential.trip-reason" valueReference="81" description="Why it tripped" causality="output" variability="discrete">
      <String/>
    </ScalarVariable>
    <ScalarVariable name="settings.latch" valueReference="82" description="Whether a trip stays until a reset" causality="parameter" variability="fixed">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="settings.seed" valueReference="83" description="Another value draws other noise" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.rating" valueReference="84" description="Rated power" causality="parameter" variability="fixed">
      <Real unit="V.A" start="5.5E7"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.frequency" valueReference="85" description="Rated frequency" causality="parameter" variability="fixed">
      <Real unit="Hz" start="60.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.accuracy" valueReference="86" description="How far a channel's gain or angle may be off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.core.loss-conductance" valueReference="87" description="Of each leg, in siemens" causality="parameter" variability="fixed">
      <Real unit="1" start="2.1082813290605503E-6"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.core.zero-sequence-inductance" valueReference="88" description="Of a three-limb core, or 0" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.clock" valueReference="89" description="Lag behind the HV side, in steps of 30 degrees" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.voltage" valueReference="90" description="Rated line-to-line RMS voltage" causality="parameter" variability="fixed">
      <Real unit="V" start="154000.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.tap" valueReference="91" description="Turns above nominal" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.resistance" valueReference="92" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.9"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.leakage" valueReference="93" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0764"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.neutral-resistance" valueReference="94" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.hv.neutral-inductance" valueReference="95" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.clock" valueReference="96" description="Lag behind the HV side, in steps of 30 degrees" causality="parameter" variability="fixed">
      <Integer start="1"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.voltage" valueReference="97" description="Rated line-to-line RMS voltage" causality="parameter" variability="fixed">
      <Real unit="V" start="12700.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.tap" valueReference="98" description="Turns above nominal" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.resistance" valueReference="99" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.01836"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.leakage" valueReference="100" description="Of one physical winding" causality="parameter" variability="fixed">
      <Real unit="H" start="0.001559"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.neutral-resistance" valueReference="101" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="Ohm" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.nameplate.lv.neutral-inductance" valueReference="102" description="From the neutral to ground" causality="parameter" variability="fixed">
      <Real unit="H" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.samples-per-cycle" valueReference="103" description="Samples in one cycle of the rated frequency" causality="parameter" variability="fixed">
      <Real unit="1" start="32.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.rate" valueReference="104" description="Sampling rate, in place of samples-per-cycle. 0 is off" causality="parameter" variability="fixed">
      <Real unit="Hz" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.filter-order" valueReference="105" description="Order of the Butterworth anti-aliasing filter. 0 is off" causality="parameter" variability="fixed">
      <Integer start="2"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.filter-cutoff" valueReference="106" description="Frequency at which the filter is 3 dB down" causality="parameter" variability="fixed">
      <Real unit="Hz" start="960.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.skew" valueReference="107" description="Delay from each channel's sampling instant to the next channel's" causality="parameter" variability="fixed">
      <Real unit="s" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.jitter" valueReference="108" description="Standard deviation of the sampling instant, cut off at four times that" causality="parameter" variability="fixed">
      <Real unit="s" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.bits" valueReference="109" description="Resolution of the quantizer. 0 is off" causality="parameter" variability="fixed">
      <Integer start="14"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.current-range" valueReference="110" description="Where currents clip, in rated peaks of their own side (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="20.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.voltage-range" valueReference="111" description="Where voltages clip, in rated phase-to-ground peaks of their own side (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="2.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.gain-error" valueReference="112" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.gain-spread" valueReference="113" description="Each channel draws a further gain error evenly within plus or minus this" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.offset" valueReference="114" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.noise" valueReference="115" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.va.gain-error" valueReference="116" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.va.offset" valueReference="117" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.va.noise" valueReference="118" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vb.gain-error" valueReference="119" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vb.offset" valueReference="120" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vb.noise" valueReference="121" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vc.gain-error" valueReference="122" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vc.offset" valueReference="123" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.vc.noise" valueReference="124" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ia.gain-error" valueReference="125" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ia.offset" valueReference="126" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ia.noise" valueReference="127" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ib.gain-error" valueReference="128" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ib.offset" valueReference="129" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ib.noise" valueReference="130" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ic.gain-error" valueReference="131" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ic.offset" valueReference="132" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.ic.noise" valueReference="133" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.in.gain-error" valueReference="134" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.in.offset" valueReference="135" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.hv.in.noise" valueReference="136" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.va.gain-error" valueReference="137" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.va.offset" valueReference="138" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.va.noise" valueReference="139" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vb.gain-error" valueReference="140" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vb.offset" valueReference="141" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vb.noise" valueReference="142" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vc.gain-error" valueReference="143" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vc.offset" valueReference="144" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.vc.noise" valueReference="145" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ia.gain-error" valueReference="146" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ia.offset" valueReference="147" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ia.noise" valueReference="148" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ib.gain-error" valueReference="149" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ib.offset" valueReference="150" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ib.noise" valueReference="151" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ic.gain-error" valueReference="152" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ic.offset" valueReference="153" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.ic.noise" valueReference="154" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.in.gain-error" valueReference="155" description="Error of the gain" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.in.offset" valueReference="156" description="Constant added to a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.card.lv.in.noise" valueReference="157" description="RMS of Gaussian noise on a channel, as a share of its rated peak" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-ratio.observe" valueReference="158" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-ratio.threshold" valueReference="159" description="Size of a detector above which its counter counts up" causality="parameter" variability="fixed">
      <Real unit="1" start="0.05"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-ratio.count" valueReference="160" description="A counter above this trips" causality="parameter" variability="fixed">
      <Integer start="4"/>
    </ScalarVariable>
    <ScalarVariable name="settings.flux-ratio.parameters" valueReference="161" description="Where the windings' leakage and resistance come from. Estimates replace the nameplate once they are good: 0 is nameplate, 1 is estimated" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.observe" valueReference="162" description="Whether the element only reports" causality="parameter" variability="fixed">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.pickup" valueReference="163" description="Operating current with no restraint (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.042"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope" valueReference="164" description="First slope of the characteristic" causality="parameter" variability="fixed">
      <Real unit="1" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope-start" valueReference="165" description="Restraint current at which the first slope begins (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope-2" valueReference="166" description="Second slope of the characteristic. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.7"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.slope-2-start" valueReference="167" description="Restraint current at which the second slope begins (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="3.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.restraint" valueReference="168" description="How the windings' currents make the restraint current: 0 is maximum, 1 is average, 2 is sum" causality="parameter" variability="fixed">
      <Integer start="1"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.second-harmonic" valueReference="169" description="Share of the fundamental that marks inrush. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.fifth-harmonic" valueReference="170" description="Share of the fundamental that marks overexcitation. 0 is off" causality="parameter" variability="fixed">
      <Real unit="1" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.harmonics" valueReference="171" description="Whether a harmonic blocks above its share, or raises the characteristic by its size over its share: 0 is block, 1 is restrain" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.cross-blocking" valueReference="172" description="Whether a phase that has picked up and is held by harmonics holds the others too" causality="parameter" variability="fixed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.with-rocopa" valueReference="173" description="Where the relay has rocopa: whether its release replaces the second harmonic's, or both are needed: 0 is replace, 1 is both" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.unrestrained" valueReference="174" description="Operating current that trips whatever the restraint and the harmonics. 0 is off (per unit)" causality="parameter" variability="fixed">
      <Real unit="1" start="11.222017013769685"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.delay" valueReference="175" description="How long the restrained stage must operate before it trips" causality="parameter" variability="fixed">
      <Real unit="s" start="0.0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.reference" valueReference="176" description="The side to whose phase angle the other side's currents are turned: 0 is hv, 1 is lv" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.zero-sequence" valueReference="177" description="Whether zero-sequence current is taken out of the sides that are not turned by an odd clock number: 0 is remove, 1 is keep" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="settings.differential.clipped-samples" valueReference="178" description="Whether a current past the card's range is continued as a sinusoid with an offset, or used as it is: 0 is restore, 1 is keep" causality="parameter" variability="fixed">
      <Integer start="0"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="19" dependencies=""/>
      <Unknown index="20" dependencies=""/>
      <Unknown index="21" dependencies=""/>
      <Unknown index="22" dependencies=""/>
      <Unknown index="23" dependencies=""/>
      <Unknown index="24" dependencies=""/>
      <Unknown index="25" dependencies=""/>
      <Unknown index="26" dependencies=""/>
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
    </Outputs>
    <InitialUnknowns>
      <Unknown index="19" dependencies=""/>
      <Unknown index="20" dependencies=""/>
      <Unknown index="21" dependencies=""/>
      <Unknown index="22" dependencies=""/>
      <Unknown index="23" dependencies=""/>
      <Unknown index="24" dependencies=""/>
      <Unknown index="25" dependencies=""/>
      <Unknown index="26" dependencies=""/>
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
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>