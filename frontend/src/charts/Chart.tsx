import { useEffect, useEffectEvent, useRef } from "react";
import uPlot from "uplot";
import { type Palette, usePalette } from "../preferences/palette";
import { compactLabel, TIME_STEPS_S, timeLabels } from "./axes";

export interface Series {
  colour: string;
  timesS: number[];
  values: (number | null)[];
  dash?: number[];
  shape?: "line" | "area" | "bars" | "steps";
  /** Marks each value, as a lone one would draw no line. */
  dots?: boolean;
}

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  /** Should be stable: the chart is drawn anew when it changes. */
  series: Series[];
  endS?: number;
  cursorS?: number;
  onSeek?: (timeS: number) => void;
}

function optionsFor(
  series: Series[],
  palette: Palette,
  endS?: number,
): Omit<uPlot.Options, "width" | "height"> {
  const axis = {
    stroke: palette.inkSoft,
    font: '11px "Inter Variable", sans-serif',
    ticks: { show: false },
    gap: 4,
  };
  return {
    padding: [8, 20, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, __, last) => [0, endS || last || 60] },
      y: { range: (_, __, most) => [0, most ? most * 1.06 : 1] },
    },
    axes: [
      {
        ...axis,
        size: 22,
        space: 54,
        incrs: TIME_STEPS_S,
        grid: { show: false },
        values: (_, ticks) => timeLabels(ticks),
      },
      {
        ...axis,
        size: 38,
        space: 24,
        grid: { stroke: palette.grid, width: 1 },
        values: (_, ticks) => ticks.map(compactLabel),
      },
    ],
    series: [
      {},
      ...series.map(({ colour, dash, shape, dots = false }) => ({
        stroke: colour,
        dash,
        width: shape === "bars" ? 0 : 2,
        fill: shape === "bars" ? colour : shape === "area" ? `${colour}22` : undefined,
        points: { show: dots, size: 4, fill: colour },
        ...(shape === "steps" && { paths: uPlot.paths.stepped?.({ align: 1 }) }),
        ...(shape === "bars" && { paths: uPlot.paths.bars?.({ size: [0.8, 40] }) }),
      })),
    ],
  };
}

/** Values over the time since the order. The cursor is an element, so moving it draws nothing. */
export function Chart({ label, series, endS, cursorS, onSeek }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const palette = usePalette();
  const seek = useEffectEvent((timeS: number) => onSeek?.(timeS));

  useEffect(() => {
    const element = container.current;
    if (!element) return;
    const size = () => ({ width: element.clientWidth, height: element.clientHeight });
    const data = uPlot.join(series.map(({ timesS, values }) => [timesS, values]));
    const plot = new uPlot({ ...optionsFor(series, palette, endS), ...size() }, data, element);
    const follow = (event: PointerEvent) => {
      if (event.buttons === 1) seek(plot.posToVal(event.offsetX, "x"));
    };
    plot.over.addEventListener("pointerdown", follow);
    plot.over.addEventListener("pointermove", follow);
    const resizing = new ResizeObserver(() => plot.setSize(size()));
    resizing.observe(element);
    return () => {
      resizing.disconnect();
      plot.destroy();
    };
  }, [series, palette, endS]);

  const hasCursor = cursorS !== undefined && !!endS;
  return (
    <div
      ref={container}
      className={hasCursor ? "chart with-cursor" : "chart"}
      style={
        hasCursor ? ({ "--cursor": `${Math.min(cursorS / endS, 1) * 100}%` } as object) : undefined
      }
      role="img"
      aria-label={label}
    />
  );
}
