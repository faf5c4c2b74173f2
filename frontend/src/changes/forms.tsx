import type { Closure, Hazard } from "../api/types";
import { MINUTES } from "../departures/CurveFields";
import { freshName } from "../editor/edits";
import type { FieldsProps, Form } from "../editor/form";
import { KM_PER_MILE } from "../format/quantities";
import { type Area, isArea } from "../geometry/shapes";
import { useUnits } from "../preferences/preferences";
import { Segments } from "../ui/Choices";
import { Check, Field } from "../ui/Field";
import { OptionalNumber, RequiredNumber, Select } from "../ui/inputs";
import { MatchPreview } from "./MatchedRoads";
import { isFull } from "./words";

type Timing = Pick<Hazard, "start_s" | "end_s" | "surprise">;

const NO_LIMITS = { lanes_closed: null, speed_kmh: null, capacity_share: null };

/** What is entered while a plan is under way has just happened, and nobody planned for it. */
export const startingAt = (nowS: number | null) => ({
  start_s: Math.floor((nowS ?? 0) / 60) * 60,
  surprise: nowS !== null,
});

function TimingFields({ item: { start_s, end_s, surprise }, set }: FieldsProps<Timing>) {
  const start = (to: number) =>
    set({ start_s: to, end_s: end_s != null && end_s <= to ? to + end_s - start_s : end_s });
  return (
    <>
      <Field label="Starts after (min)">
        <RequiredNumber {...MINUTES} value={start_s} onCommit={start} />
      </Field>
      <Field label="Ends after (min)">
        <OptionalNumber
          {...MINUTES}
          min={Math.floor(start_s / 60) + 1}
          placeholder="Never"
          value={end_s}
          onCommit={(end_s) => set({ end_s })}
        />
      </Field>
      <div className="whole">
        <Check checked={surprise} onChange={(surprise) => set({ surprise })}>
          A surprise: nobody knows until it starts
        </Check>
      </div>
    </>
  );
}

function LimitFields({ item, set }: FieldsProps<Closure>) {
  const inMiles = useUnits() === "miles";
  return (
    <>
      <Field label="Lanes closed, each way">
        <OptionalNumber
          whole
          max={20}
          placeholder="None"
          value={item.lanes_closed}
          onCommit={(lanes) => set({ lanes_closed: lanes ?? 0 })}
        />
      </Field>
      <Field label={`Speed limit (${inMiles ? "mph" : "km/h"})`}>
        <OptionalNumber
          max={inMiles ? 120 : 200}
          scale={inMiles ? KM_PER_MILE : 1}
          placeholder="As usual"
          value={item.speed_kmh}
          onCommit={(speed_kmh) => set({ speed_kmh })}
        />
      </Field>
      <Field label="Capacity left (%)">
        <OptionalNumber
          max={100}
          scale={0.01}
          placeholder="As usual"
          value={item.capacity_share}
          onCommit={(capacity_share) => set({ capacity_share })}
        />
      </Field>
    </>
  );
}

export function ClosureFields({ item, set }: FieldsProps<Closure>) {
  const isLine = item.geometry.type !== "Point" && !isArea(item.geometry);
  return (
    <>
      <div className="whole">
        <Segments
          legend="The road is"
          value={isFull(item) ? "closed" : "restricted"}
          options={{ closed: "Closed", restricted: "Restricted" }}
          onChange={(to) => set({ ...NO_LIMITS, lanes_closed: to === "closed" ? null : 1 })}
        />
      </div>
      {!isFull(item) && <LimitFields item={item} set={set} />}
      {isLine && (
        <div className={isFull(item) ? "whole" : ""}>
          <Field label="Direction">
            <Select
              value={item.direction}
              options={{ both: "Both ways", forward: "One way, as drawn" }}
              onChange={(direction) => set({ direction })}
            />
          </Field>
        </div>
      )}
      <TimingFields item={item} set={set} />
    </>
  );
}

export const HazardFields = TimingFields;

export const CLOSURE: Form<"closures"> = {
  create: ({ closures }, geometry, nowS) => ({
    ...freshName(closures, "Closure"),
    ...startingAt(nowS),
    ...NO_LIMITS,
    end_s: null,
    geometry,
    direction: "both",
    edge: null,
  }),
  Fields: ClosureFields,
  Preview: MatchPreview,
};

export const HAZARD: Form<"hazard"> = {
  create: ({ hazard }, geometry, nowS) => ({
    ...freshName(hazard, "Hazard"),
    ...startingAt(nowS),
    end_s: null,
    geometry: geometry as Area,
  }),
  Fields: HazardFields,
};
