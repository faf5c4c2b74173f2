import { useMemo } from "react";
import type { Departures } from "../api/types";
import { ChartCard } from "../charts/ChartCard";
import { formatDuration } from "../format/quantities";
import { usePalette } from "../preferences/palette";
import { Choices } from "../ui/Choices";
import { CurveFields } from "./CurveFields";
import { presetOf, PRESETS, readiness } from "./curves";

interface Props {
  departures: Departures;
  onChange: (departures: Departures) => void;
}

export function DeparturesTab({ departures, onChange }: Props) {
  const colour = usePalette().zone;
  const series = useMemo(() => {
    const points = readiness(departures);
    // A plot needs distinct times, so a sudden step leans by a fraction of a second.
    const timesS = points.map(([timeS], index) => timeS + index / 1000);
    return [
      { colour, shape: "area" as const, timesS, values: points.map(([, share]) => share * 100) },
    ];
  }, [departures, colour]);
  const preset = presetOf(departures);
  const label = `everyone within ${formatDuration(readiness(departures).at(-1)?.[0])}`;
  return (
    <>
      <ChartCard
        label="Percent ready to leave after the order"
        series={series}
        readings={[{ label, colour }]}
      />
      <Choices
        legend="How quickly people respond"
        value={preset}
        options={PRESETS}
        onChange={(key) => onChange(PRESETS[key].departures)}
      />
      <details open={preset ? undefined : true}>
        <summary>Your own curve</summary>
        <CurveFields departures={departures} onChange={onChange} />
      </details>
    </>
  );
}
