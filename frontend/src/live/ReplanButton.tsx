import { useMutation } from "@tanstack/react-query";
import { RefreshCw, SlidersHorizontal } from "lucide-react";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { MINUTES } from "../departures/CurveFields";
import { MODELS } from "../runs/words";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { OptionalNumber, Select } from "../ui/inputs";
import { toastError } from "../ui/toast";
import { changeLive } from "./queries";

type Settings = Partial<Schemas["NewReplan"]>;
type Limits = Pick<Settings, "min_gain_s" | "time_limit_s">;

async function replan(scenario_id: string, body: Settings): Promise<void> {
  await changeLive(
    api("post", "/scenarios/{scenario_id}/replans", { path: { scenario_id }, body }),
  );
  navigate(`/live/${scenario_id}`);
}

export function LimitFields({ limits, set }: { limits: Limits; set: (changes: Limits) => void }) {
  return (
    <div className="columns">
      <Field label="Least gain (min)" hint="A driver who would gain less gets no new instruction.">
        <OptionalNumber
          {...MINUTES}
          placeholder="2"
          value={limits.min_gain_s}
          onCommit={(gain) => set({ min_gain_s: gain ?? undefined })}
        />
      </Field>
      <Field label="Stop improving after (min)">
        <OptionalNumber
          scale={60}
          min={0.1}
          max={1440}
          placeholder="No limit"
          value={limits.time_limit_s}
          onCommit={(time_limit_s) => set({ time_limit_s })}
        />
      </Field>
    </div>
  );
}

function ReplanDialog({ scenarioId, onClose }: { scenarioId: string; onClose: () => void }) {
  const [settings, setSettings] = useState<Settings>({});
  const set = (changes: Settings) => setSettings({ ...settings, ...changes });
  const act = () => replan(scenarioId, settings);
  return (
    <Confirm title="Re-plan options" label="Re-plan" act={act} onClose={onClose}>
      <LimitFields limits={settings} set={set} />
      <Field label="Traffic model" hint="The detailed model takes minutes for a city.">
        <Select
          value={settings.fidelity ?? "meso"}
          options={MODELS}
          onChange={(fidelity) => set({ fidelity })}
        />
      </Field>
      <Field label="Minutes since the order" hint="For an exercise that runs on its own clock.">
        <OptionalNumber
          {...MINUTES}
          placeholder="By the real clock"
          value={settings.now_s}
          onCommit={(now_s) => set({ now_s })}
        />
      </Field>
    </Confirm>
  );
}

interface Props {
  scenarioId: string;
  busy: boolean;
  /** Steps back while a proposal awaits its decision. */
  primary: boolean;
}

export function ReplanButton({ scenarioId, busy, primary }: Props) {
  const request = useMutation({ mutationFn: () => replan(scenarioId, {}), onError: toastError });
  const ask = () => openDialog((close) => <ReplanDialog scenarioId={scenarioId} onClose={close} />);
  return (
    <div className="row">
      <Button
        className={primary ? "primary large grow" : "large grow"}
        icon={RefreshCw}
        disabled={busy || request.isPending}
        onClick={() => request.mutate()}
      >
        Re-plan from now
      </Button>
      <Button className="large" icon={SlidersHorizontal} disabled={busy} onClick={ask}>
        Options
      </Button>
    </div>
  );
}
