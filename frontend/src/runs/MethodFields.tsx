import { MINUTES } from "../departures/CurveFields";
import { Check, Field } from "../ui/Field";
import { OptionalNumber, Select } from "../ui/inputs";
import { numberOf, type SettingsProps, type StagedSettings } from "./settings";
import { SOLVERS } from "./words";

/** A route table has its routes already, and periods of an hour. */
export function StagedFields({
  forTable,
  ...props
}: SettingsProps<StagedSettings> & { forTable?: boolean }) {
  const number = numberOf(props);
  const { solver = "exact" } = props.settings;
  return (
    <div className="columns">
      <div className="whole">
        <Field label="Solver" hint={solver !== "exact" && "A heuristic proves no gap."}>
          <Select value={solver} options={SOLVERS} onChange={(solver) => props.set({ solver })} />
        </Field>
      </div>
      <Field label="Vehicles an hour on a route">
        <OptionalNumber {...number("route_capacity_vph", "550")} whole min={1} max={100_000} />
      </Field>
      {!forTable && (
        <Field label="Routes to each shelter">
          <OptionalNumber {...number("routes_per_shelter", "3")} whole min={2} max={5} />
        </Field>
      )}
      <Field label="Length of a period (min)">
        <OptionalNumber
          {...number("period_s", forTable ? "60" : "One interval")}
          whole
          scale={60}
          min={1}
          max={1440}
        />
      </Field>
      <Field label="Periods to leave in">
        <OptionalNumber {...number("periods", "As needed")} whole min={1} max={5000} />
      </Field>
      {solver === "exact" && (
        <Field label="Stop at a gap of (%)">
          <OptionalNumber {...number("target_gap", "0.01")} scale={0.01} max={100} />
        </Field>
      )}
      {solver.startsWith("mueg") && (
        <Field label="People in a group">
          <OptionalNumber {...number("group_size", "380")} whole min={1} max={100_000} />
        </Field>
      )}
    </div>
  );
}

export function MeteredFields(props: SettingsProps) {
  const [number, { settings, set }] = [numberOf(props), props];
  const { objective = "clearance", metering = true } = settings;
  return (
    <div className="columns">
      <Field label="Most routes for a zone">
        <OptionalNumber {...number("max_routes", "4")} whole min={1} max={50} />
      </Field>
      <Field label="Aim for">
        <Select
          value={objective}
          options={{ clearance: "The earliest end", total_time: "The least total time" }}
          onChange={(objective) => set({ objective })}
        />
      </Field>
      <div className="whole">
        <Check checked={metering} onChange={(metering) => set({ metering })}>
          Hold departures to release rates
        </Check>
      </div>
      {metering && (
        <>
          <Field label="Factor α, free roads">
            <OptionalNumber {...number("alpha", "Find the best")} min={0.2} max={10} />
          </Field>
          <Field label="Factor β, busy roads">
            <OptionalNumber {...number("beta", "Find the best")} min={0.1} max={2} />
          </Field>
        </>
      )}
    </div>
  );
}

export function ControlFields(props: SettingsProps) {
  const [number, { settings, set }] = [numberOf(props), props];
  return (
    <div className="columns">
      <p className="whole soft small">
        Clearway places them where they help most, beyond those under Control, and confirms each by
        simulation. That takes longer.
      </p>
      <Field label="Officers to post">
        <OptionalNumber {...number("officers", "0")} whole max={100} />
      </Field>
      <Field label="Roads to reverse">
        <OptionalNumber {...number("contraflow", "0")} whole max={10} />
      </Field>
      {!!settings.contraflow && (
        <>
          <Field label="Reversed lanes open after (min)">
            <OptionalNumber {...number("contraflow_setup_s", "30")} {...MINUTES} />
          </Field>
          <div className="whole">
            <Check
              checked={!!settings.keep_inbound_lane}
              onChange={(keep_inbound_lane) => set({ keep_inbound_lane })}
            >
              Keep one inbound lane for responders
            </Check>
          </div>
        </>
      )}
    </div>
  );
}
