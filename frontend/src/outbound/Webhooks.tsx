import { Inbox, Pause, Pencil, Play, Plus, Send, Trash2, Webhook as Hook } from "lucide-react";
import { Link } from "wouter";
import { refresh, usePaged } from "../api/cache";
import { api } from "../api/client";
import { formatClock, formatMoment } from "../format/quantities";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { Dialog } from "../ui/Dialog";
import { openDialog } from "../ui/dialogs";
import { Menu } from "../ui/Menu";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import { toast, toastError } from "../ui/toast";
import { ALL_TOPICS, TOPICS, type Webhook, WebhookDialog } from "./WebhookDialog";

const STATUSES = {
  pending: <span className="badge warning">Not delivered yet</span>,
  delivered: <span className="badge success">Delivered</span>,
  failed: <span className="badge error">Failed</span>,
};

const titleOf = ({ name, url }: Webhook) => name || url;
const pathOf = ({ id }: Webhook) => ({ webhook_id: id });

function Deliveries({ webhook, onClose }: { webhook: Webhook; onClose: () => void }) {
  const paged = usePaged(
    ["deliveries", webhook.id],
    (query) => api("get", "/webhooks/{webhook_id}/deliveries", { path: pathOf(webhook), query }),
    ({ status }) => status === "pending",
  );
  return (
    <Dialog wide title={`Messages to ${titleOf(webhook)}`} onClose={onClose}>
      <PagedTable
        paged={paged}
        label="Messages"
        headings={["When", "What", "Outcome"]}
        empty={
          <Empty icon={Inbox} title="No messages">
            Those of the last 30 days are listed here.
          </Empty>
        }
      >
        {({ id, topic, status, attempts, next_attempt_at, created_at }) => (
          <tr key={id}>
            <td className="soft nowrap">{formatMoment(created_at)}</td>
            <td>{TOPICS[topic as keyof typeof TOPICS] ?? "A test"}</td>
            <td>
              {STATUSES[status]}
              <p className="soft small">
                {attempts.length > 0 && `Attempt ${attempts.length}: ${attempts.at(-1)?.result}`}
                {next_attempt_at && ` · next at ${formatClock(next_attempt_at)}`}
              </p>
            </td>
          </tr>
        )}
      </PagedTable>
    </Dialog>
  );
}

async function sendTest(webhook: Webhook): Promise<void> {
  const sent = await api("post", "/webhooks/{webhook_id}/test", { path: pathOf(webhook) });
  const result = sent.attempts.at(-1)?.result;
  if (sent.status === "delivered") toast(`The test was delivered: ${result}`);
  else toast(`The test failed: ${result}`, "error");
}

async function toggle(webhook: Webhook): Promise<void> {
  const body = { enabled: !webhook.enabled };
  await api("patch", "/webhooks/{webhook_id}", { path: pathOf(webhook), body });
  await refresh("webhooks");
}

function confirmRemoval(webhook: Webhook): void {
  const act = async () => {
    await api("delete", "/webhooks/{webhook_id}", { path: pathOf(webhook) });
    await refresh("webhooks");
  };
  openDialog((close) => (
    <Confirm title={`Delete ${titleOf(webhook)}?`} label="Delete" act={act} onClose={close}>
      <p>Messages that have not been delivered are dropped.</p>
    </Confirm>
  ));
}

const edit = (webhook?: Webhook) =>
  openDialog((close) => <WebhookDialog webhook={webhook} onClose={close} />);

function Actions({ webhook }: { webhook: Webhook }) {
  const list = () => openDialog((close) => <Deliveries webhook={webhook} onClose={close} />);
  return (
    <Menu label={`Actions for ${titleOf(webhook)}`}>
      <Button icon={Send} onClick={() => void sendTest(webhook).catch(toastError)}>
        Send a test
      </Button>
      <Button icon={Inbox} onClick={list}>
        Messages
      </Button>
      <Button icon={Pencil} onClick={() => edit(webhook)}>
        Change
      </Button>
      <Button
        icon={webhook.enabled ? Pause : Play}
        onClick={() => void toggle(webhook).catch(toastError)}
      >
        {webhook.enabled ? "Pause" : "Resume"}
      </Button>
      <Button icon={Trash2} className="destructive" onClick={() => confirmRemoval(webhook)}>
        Delete
      </Button>
    </Menu>
  );
}

export function Webhooks() {
  const paged = usePaged(["webhooks"], (query) => api("get", "/webhooks", { query }));
  return (
    <>
      <div className="row spread">
        <p className="soft">Signed messages that tell other systems of a new plan.</p>
        <Button className="primary" icon={Plus} onClick={() => edit()}>
          New webhook
        </Button>
      </div>
      <PagedTable
        paged={paged}
        label="Webhooks"
        headings={["Webhook", "Is told when", "About", "_Actions"]}
        empty={
          <Empty icon={Hook} title="No webhooks">
            Allow the receiver's host first, and then add its address here.
          </Empty>
        }
      >
        {(webhook) => (
          <tr key={webhook.id}>
            <th scope="row" className="address">
              <strong>{titleOf(webhook)}</strong>{" "}
              {!webhook.enabled && <span className="badge warning">Paused</span>}
              {webhook.name && <p className="soft small">{webhook.url}</p>}
            </th>
            <td>
              {webhook.topics.length === ALL_TOPICS.length
                ? "Any plan changes"
                : webhook.topics.map((topic) => <p key={topic}>{TOPICS[topic]}</p>)}
            </td>
            <td>
              {webhook.scenario_id ? (
                <Link href={`/scenarios/${webhook.scenario_id}`}>One scenario</Link>
              ) : (
                "All scenarios"
              )}
            </td>
            <td className="number">
              <Actions webhook={webhook} />
            </td>
          </tr>
        )}
      </PagedTable>
    </>
  );
}
