import type { ComponentProps } from "react";
import { Chart } from "./Chart";

export interface Reading {
  label: string;
  colour: string;
  value?: string;
  dashed?: boolean;
}

interface Props extends ComponentProps<typeof Chart> {
  readings: Reading[];
}

/** A chart under its title and a key that doubles as the read-out. */
export function ChartCard({ readings, ...chart }: Props) {
  return (
    <figure className="chart-card">
      <figcaption>
        <strong>{chart.label}</strong>
        <div className="readings">
          {readings.map(({ label, colour, value, dashed }, index) => (
            <span key={index}>
              <i style={{ borderColor: colour, borderTopStyle: dashed ? "dotted" : "solid" }} />
              {value && <b>{value}</b>} {label}
            </span>
          ))}
        </div>
      </figcaption>
      <Chart {...chart} />
    </figure>
  );
}
