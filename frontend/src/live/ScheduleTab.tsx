import { CalendarClock } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import { plainly } from "../api/errors";
import type { Method, Schemas } from "../api/types";
import { countOf, formatClock, formatDuration } from "../format/quantities";
import { labelsOf, METHODS } from "../runs/words";
import { Button } from "../ui/Button";
import { Choices } from "../ui/Choices";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { Facts } from "../ui/Facts";
import { Field } from "../ui/Field";
import { RequiredNumber, Select } from "../ui/inputs";
import { Notice } from "../ui/Notice";
import { Empty } from "../ui/states";
import { toastError } from "../ui/toast";
import { changeLive } from "./queries";
import { LimitFields } from "./ReplanButton";

type Schedule = Schemas["Schedule"];
type Options = Schemas["PlanOptions"];

const TRIGGERS = {
  change: {
    label: "As soon as something changes",
    hint: "A feed, a count or an edit of the scenario.",
  },
  clock: { label: "At regular times", hint: "But only if something has changed since the last." },
};

interface Props {
  scenarioId: string;
  schedule: Schedule | null;
}

const save = (scenario_id: string, body: Partial<Schemas["NewSchedule"]>) =>
  changeLive(api("put", "/scenarios/{scenario_id}/schedule", { path: { scenario_id }, body }));

function ScheduleDialog({ scenarioId, schedule, onClose }: Props & { onClose: () => void }) {
  const [every_min, setEvery] = useState(schedule?.every_min ?? null);
  const [method, setMethod] = useState<Method>(schedule?.options.method ?? "optimized");
  const [limits, setLimits] = useState({
    min_gain_s: schedule?.min_gain_s,
    time_limit_s: schedule?.options.time_limit_s,
  });
  const act = () => {
    const { min_gain_s, time_limit_s } = limits;
    const options = { ...schedule?.options, method, time_limit_s } as Options;
    return save(scenarioId, { enabled: true, every_min, min_gain_s, options });
  };
  return (
    <Confirm title="Schedule" label="Save and turn on" act={act} onClose={onClose}>
      <Choices
        legend="Plan again"
        value={every_min === null ? "change" : "clock"}
        options={TRIGGERS}
        onChange={(trigger) => setEvery(trigger === "change" ? null : 5)}
      />
      {every_min !== null && (
        <Field label="Every (min)">
          <RequiredNumber whole min={1} max={10_080} value={every_min} onCommit={setEvery} />
        </Field>
      )}
      <LimitFields limits={limits} set={(changes) => setLimits({ ...limits, ...changes })} />
      <Field label="Method" hint="Used while no plan is active. A re-plan keeps its plan's method.">
        <Select value={method} options={labelsOf(METHODS)} onChange={setMethod} />
      </Field>
    </Confirm>
  );
}

export function ScheduleTab({ scenarioId, schedule }: Props) {
  const { canEdit } = useSession();
  const edit = () =>
    openDialog((close) => (
      <ScheduleDialog scenarioId={scenarioId} schedule={schedule} onClose={close} />
    ));
  if (!schedule) {
    const setUp = (
      <Button className="primary" onClick={edit}>
        Set up a schedule
      </Button>
    );
    return (
      <Empty icon={CalendarClock} title="No schedule" actions={canEdit && setUp}>
        A schedule re-plans by itself when something changes. It never adopts a plan: you decide.
      </Empty>
    );
  }
  const { enabled, every_min, options, min_gain_s, outcome, message, last_run_id } = schedule;
  const toggle = () => save(scenarioId, { enabled: !enabled, every_min, options, min_gain_s });
  const remove = () =>
    changeLive(
      api("delete", "/scenarios/{scenario_id}/schedule", { path: { scenario_id: scenarioId } }),
    );
  return (
    <>
      <div className="row spread">
        <h2>
          {every_min === null ? TRIGGERS.change.label : `Every ${countOf(every_min, "minute")}`}
        </h2>
        <span className={enabled ? "badge success" : "badge warning"}>
          {enabled ? "On" : "Paused"}
        </span>
      </div>
      {outcome && (
        <Notice tone={outcome === "refused" ? "error" : "info"}>
          <p>{plainly(message)}</p>
          {last_run_id && <Link href={`/runs/${last_run_id}`}>Its last run</Link>}
        </Notice>
      )}
      <Facts
        facts={{
          "Last look": schedule.checked_at && formatClock(schedule.checked_at),
          "Next look": enabled && schedule.next_at ? formatClock(schedule.next_at) : null,
          "Least gain for a new instruction": formatDuration(min_gain_s),
          "Method while no plan is active": METHODS[options.method].label,
        }}
      />
      {canEdit && (
        <div className="row wrap">
          <Button onClick={edit}>Change</Button>
          <Button onClick={() => void toggle().catch(toastError)}>
            {enabled ? "Pause" : "Resume"}
          </Button>
          <Button className="destructive" onClick={() => void remove().catch(toastError)}>
            Remove
          </Button>
        </div>
      )}
    </>
  );
}
