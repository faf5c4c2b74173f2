import { Plus, Trash2 } from "lucide-react";
import type { Departures } from "../api/types";
import { Button, IconButton } from "../ui/Button";
import { Segments } from "../ui/Choices";
import { Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { Table } from "../ui/Table";
import { convert } from "./curves";

export const MINUTES = { scale: 60, max: 7 * 24 * 60 };

interface Props {
  departures: Departures;
  onChange: (departures: Departures) => void;
}

export function CurveFields({ departures, onChange }: Props) {
  return (
    <div className="stack">
      <Segments
        legend="Shape"
        value={departures.curve}
        options={{ logistic: "S-curve", uniform: "Steady", table: "Table" }}
        onChange={(curve) => onChange(convert(departures, curve))}
      />
      {departures.curve === "table" ? (
        <Points
          points={departures.points}
          onChange={(points) => onChange({ ...departures, points })}
        />
      ) : (
        <div className="columns">
          <Field label="All ready after (min)">
            <RequiredNumber
              {...MINUTES}
              value={departures.duration_s}
              onCommit={(duration_s) => onChange({ ...departures, duration_s })}
            />
          </Field>
          {departures.curve === "logistic" && (
            <>
              <Field label="Busiest moment (min)">
                <RequiredNumber
                  {...MINUTES}
                  value={departures.half_s}
                  onCommit={(half_s) => onChange({ ...departures, half_s })}
                />
              </Field>
              <Field label="Spread (min)" hint="Smaller means more leave together.">
                <RequiredNumber
                  {...MINUTES}
                  min={0.1}
                  value={departures.scale_s}
                  onCommit={(scale_s) => onChange({ ...departures, scale_s })}
                />
              </Field>
            </>
          )}
        </div>
      )}
    </div>
  );
}

type Point = [timeS: number, share: number];

/** Each point is held between its neighbours, so the table always rises to everyone. */
function Points({ points, onChange }: { points: Point[]; onChange: (points: Point[]) => void }) {
  const [[beforeS, beforeShare] = [0, 0], [lastS] = [0]] = [points.at(-2), points.at(-1)];
  return (
    <>
      <Table
        label="Departure table"
        headings={["Minutes", "Percent ready", "_Remove"]}
        className="editable"
      >
        {points.map(([timeS, share], index) => {
          const [[fromS, least] = [0, 0], next] = [points[index - 1], points[index + 1]];
          return (
            <tr key={index}>
              <td>
                <RequiredNumber
                  aria-label={`Minutes, point ${index + 1}`}
                  scale={60}
                  min={fromS / 60}
                  max={next ? next[0] / 60 : MINUTES.max}
                  value={timeS}
                  onCommit={(to) => onChange(points.with(index, [to, share]))}
                />
              </td>
              <td>
                <RequiredNumber
                  aria-label={`Percent ready, point ${index + 1}`}
                  scale={0.01}
                  min={least * 100}
                  max={(next?.[1] ?? 1) * 100}
                  disabled={!next}
                  value={share}
                  onCommit={(to) => onChange(points.with(index, [timeS, to]))}
                />
              </td>
              <td className="tool">
                <IconButton
                  icon={Trash2}
                  label={`Remove point ${index + 1}`}
                  disabled={!next}
                  onClick={() => onChange(points.toSpliced(index, 1))}
                />
              </td>
            </tr>
          );
        })}
      </Table>
      <Button
        icon={Plus}
        onClick={() =>
          onChange(points.toSpliced(-1, 0, [(beforeS + lastS) / 2, (beforeShare + 1) / 2]))
        }
      >
        Add a point
      </Button>
    </>
  );
}
