import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api } from "../api/client";
import { AllowedHosts, hostsQuery } from "../outbound/AllowedHosts";
import { Confirm } from "../ui/Confirm";
import { Field } from "../ui/Field";
import { RequiredNumber } from "../ui/inputs";
import { changeLive, type Feed } from "./queries";

interface Props {
  scenarioId: string;
  /** Absent for a new feed. */
  feed?: Feed;
  onClose: () => void;
}

export function FeedDialog({ scenarioId, feed, onClose }: Props) {
  const [url, setUrl] = useState("");
  const [name, setName] = useState(feed?.name ?? "");
  const [every_s, setEvery] = useState(feed?.every_s ?? 60);
  const hosts = useQuery(hostsQuery).data?.hosts;
  const act = () =>
    changeLive(
      feed
        ? api("patch", "/feeds/{feed_id}", {
            path: { feed_id: feed.id },
            body: { name, every_s, url: url || undefined },
          })
        : api("post", "/scenarios/{scenario_id}/feeds", {
            path: { scenario_id: scenarioId },
            body: { name, every_s, url },
          }),
    );
  const isPolled = !feed || feed.url !== null;
  return (
    <Confirm
      title={feed ? "Change the feed" : "Follow a feed"}
      label={feed ? "Save" : "Follow"}
      act={act}
      onClose={onClose}
    >
      {isPolled && (
        <>
          <Field
            label="Address"
            hint={feed ? "Leave it empty to keep it." : "WZDx, Waze CIFS, Open511 or CAP."}
          >
            <input
              type="url"
              required={!feed}
              maxLength={2000}
              placeholder={feed?.url ?? "https://"}
              value={url}
              onChange={(event) => setUrl(event.target.value)}
            />
          </Field>
          {hosts && <AllowedHosts hosts={hosts} onLeave={onClose} />}
        </>
      )}
      <div className="columns">
        <Field label="Name">
          <input maxLength={500} value={name} onChange={(event) => setName(event.target.value)} />
        </Field>
        {isPolled && (
          <Field label="Read every (s)">
            <RequiredNumber whole min={1} max={86_400} value={every_s} onCommit={setEvery} />
          </Field>
        )}
      </div>
    </Confirm>
  );
}
