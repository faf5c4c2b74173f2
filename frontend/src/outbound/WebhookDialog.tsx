import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { refresh } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { PlaceSelect } from "../editor/PlaceSelect";
import { Confirm } from "../ui/Confirm";
import { Dialog } from "../ui/Dialog";
import { openDialog } from "../ui/dialogs";
import { Check, Field } from "../ui/Field";
import { Notice } from "../ui/Notice";
import { AllowedHosts, hostsQuery } from "./AllowedHosts";

export type Webhook = Schemas["Webhook"];
type Topic = Webhook["topics"][number];

export const TOPICS: Record<Topic, string> = {
  "plan.ready": "A plan is ready",
  "plan.activated": "A plan is put into action",
  "plan.ended": "The active plan ends",
  "replan.proposed": "A re-plan is proposed",
  "replan.adopted": "A re-plan is adopted",
  "replan.rejected": "A re-plan is rejected",
};
export const ALL_TOPICS = Object.keys(TOPICS) as Topic[];

function showSecret(secret: string) {
  openDialog((close) => (
    <Dialog title="The webhook's secret" onClose={close}>
      <Field label="Secret" hint="The receiver checks each message's signature with it.">
        <input readOnly value={secret} onFocus={(event) => event.target.select()} />
      </Field>
      <Notice tone="warning">Copy it now. It is shown only this once.</Notice>
    </Dialog>
  ));
}

export function WebhookDialog({ webhook, onClose }: { webhook?: Webhook; onClose: () => void }) {
  const [url, setUrl] = useState("");
  const [name, setName] = useState(webhook?.name ?? "");
  const [topics, setTopics] = useState(webhook?.topics ?? ALL_TOPICS);
  const [scenario_id, setScenario] = useState<string | null>(null);
  const hosts = useQuery(hostsQuery).data?.hosts;
  const scenarios = useQuery({
    queryKey: ["scenarios", "recent"],
    queryFn: () => api("get", "/scenarios", { query: { limit: 100 } }),
    enabled: !webhook,
  }).data?.items;
  const save = async () => {
    if (webhook) {
      const body = { name, topics, url: url || undefined };
      await api("patch", "/webhooks/{webhook_id}", { path: { webhook_id: webhook.id }, body });
    } else {
      const { secret } = await api("post", "/webhooks", {
        body: { name, topics, url, scenario_id },
      });
      showSecret(secret);
    }
    await refresh("webhooks");
  };
  return (
    <Confirm
      title={webhook ? "Change the webhook" : "New webhook"}
      label="Save"
      disabled={!topics.length}
      act={save}
      onClose={onClose}
    >
      <Field label="Address" hint={webhook && "Leave it empty to keep it."}>
        <input
          type="url"
          required={!webhook}
          maxLength={2000}
          placeholder={webhook?.url ?? "https://"}
          value={url}
          onChange={(event) => setUrl(event.target.value)}
        />
      </Field>
      {hosts && <AllowedHosts hosts={hosts} onLeave={onClose} />}
      <div className="columns">
        <Field label="Name">
          <input maxLength={500} value={name} onChange={(event) => setName(event.target.value)} />
        </Field>
        {!webhook && (
          <Field label="About">
            <PlaceSelect
              places={scenarios ?? []}
              none="All scenarios"
              value={scenario_id}
              onChange={setScenario}
            />
          </Field>
        )}
      </div>
      <fieldset className="stack tight">
        <legend>Send a message when</legend>
        {ALL_TOPICS.map((topic) => (
          <Check
            key={topic}
            checked={topics.includes(topic)}
            onChange={(on) =>
              setTopics(ALL_TOPICS.filter((each) => (each === topic ? on : topics.includes(each))))
            }
          >
            {TOPICS[topic]}
          </Check>
        ))}
      </fieldset>
    </Confirm>
  );
}
