import { useMutation, useQuery } from "@tanstack/react-query";
import { Globe } from "lucide-react";
import { useState } from "react";
import { cache } from "../api/cache";
import { api } from "../api/client";
import { capitalised } from "../format/quantities";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { ErrorNotice } from "../ui/Notice";
import { Empty, Loaded } from "../ui/states";
import { LongTable } from "../ui/Table";
import { hostsQuery } from "./AllowedHosts";

/** The list is read again first, so that another admin's change is kept. */
async function changeHosts(edit: (hosts: string[]) => string[]): Promise<void> {
  const { hosts } = await api("get", "/outbound-hosts");
  const saved = await api("put", "/outbound-hosts", { body: { hosts: edit(hosts) } });
  cache.setQueryData(hostsQuery.queryKey, saved);
}

function confirmRemoval(host: string): void {
  const act = () => changeHosts((hosts) => hosts.filter((other) => other !== host));
  openDialog((close) => (
    <Confirm title={`Remove ${host}?`} label="Remove" act={act} onClose={close}>
      <p>Feeds from this host go stale, and webhooks to it fail.</p>
    </Confirm>
  ));
}

export function Hosts() {
  const [typed, setTyped] = useState("");
  const allow = useMutation({
    mutationFn: () => changeHosts((hosts) => [...hosts, typed]),
    onSuccess: () => setTyped(""),
  });
  return (
    <>
      <p className="soft">
        Feeds and webhooks reach these hosts and no others, redirects included.
      </p>
      <form
        className="row bottom"
        onSubmit={(event) => {
          event.preventDefault();
          allow.mutate();
        }}
      >
        <Field label="Host, with its port unless that is 80 or 443">
          <input
            required
            maxLength={2000}
            placeholder="feeds.example.org"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
        <Button type="submit" className="primary" disabled={allow.isPending}>
          Allow
        </Button>
      </form>
      <ErrorNotice
        error={allow.error && capitalised(allow.error.message.replace(/^hosts\S*: /, ""))}
      />
      <Loaded query={useQuery(hostsQuery)}>
        {({ hosts }) => (
          <div className="card flush">
            {hosts.length ? (
              <LongTable label="Allowed hosts" headings={["Host", "_Actions"]} rows={hosts}>
                {(host) => (
                  <>
                    <th scope="row">{host}</th>
                    <td className="number">
                      <Button
                        className="destructive"
                        aria-label={`Remove ${host}`}
                        onClick={() => confirmRemoval(host)}
                      >
                        Remove
                      </Button>
                    </td>
                  </>
                )}
              </LongTable>
            ) : (
              <Empty icon={Globe} title="No host is allowed">
                Feeds can still be uploaded as files.
              </Empty>
            )}
          </div>
        )}
      </Loaded>
    </>
  );
}
