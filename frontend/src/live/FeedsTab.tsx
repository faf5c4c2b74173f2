import { useMutation } from "@tanstack/react-query";
import { Pause, Pencil, Play, RefreshCw, Rss, Trash2 } from "lucide-react";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import { plainly } from "../api/errors";
import { countOf, formatClock, formatCount, nameOf } from "../format/quantities";
import type { LonLat } from "../geometry/shapes";
import { FileButton } from "../imports/FileButton";
import { checkSize } from "../imports/files";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { Menu } from "../ui/Menu";
import { ErrorNotice, Notice } from "../ui/Notice";
import { Empty } from "../ui/states";
import { FeedDialog } from "./FeedDialog";
import { FeedItems } from "./FeedItems";
import { changeLive, type Feed } from "./queries";

const STATUSES = {
  pending: { label: "Not read yet", tone: "info" },
  fresh: { label: "Up to date", tone: "success" },
  stale: { label: "Stale", tone: "error" },
  paused: { label: "Paused", tone: "warning" },
};

type Show = (positions: LonLat[]) => void;

/** Sends any request, and keeps its failure for the page. */
const useRequest = () =>
  useMutation({ mutationFn: (send: () => Promise<unknown>) => changeLive(send()) });

function confirmRemoval(feed: Feed): void {
  const act = () => changeLive(api("delete", "/feeds/{feed_id}", { path: { feed_id: feed.id } }));
  openDialog((close) => (
    <Confirm title={`Remove ${nameOf(feed)}?`} label="Remove" act={act} onClose={close}>
      <p>Its closures and hazard areas leave the scenario too. To keep them, pause it instead.</p>
    </Confirm>
  ));
}

function FeedCard({ feed, onShow }: { feed: Feed; onShow: Show }) {
  const { canEdit, settings } = useSession();
  const { mutate: send, error, isPending } = useRequest();
  const { url, enabled, tally, succeeded_at } = feed;
  const path = { feed_id: feed.id };
  const isFile = url === null;
  const status =
    isFile && feed.status === "fresh" ? { label: "File", tone: "" } : STATUSES[feed.status];
  const doubtful = tally.unmatched + tally.unreadable;
  const upload = (file: File) =>
    send(() =>
      api("post", "/feeds/{feed_id}/upload", {
        path,
        form: { file: checkSize(file, settings.limits) },
      }),
    );
  const edit = () =>
    openDialog((close) => <FeedDialog scenarioId={feed.scenario_id} feed={feed} onClose={close} />);
  const list = () =>
    openDialog((close) => <FeedItems feed={feed} onShow={onShow} onClose={close} />);
  return (
    <li className="stack tight">
      <div className="row">
        <h3 className="grow">{nameOf(feed)}</h3>
        <span className={`badge ${status.tone}`}>{status.label}</span>
        {canEdit && (
          <Menu label={`Actions for ${nameOf(feed)}`}>
            <Button icon={Pencil} onClick={edit}>
              Change
            </Button>
            {!isFile && (
              <Button
                icon={enabled ? Pause : Play}
                onClick={() =>
                  send(() =>
                    api("patch", "/feeds/{feed_id}", { path, body: { enabled: !enabled } }),
                  )
                }
              >
                {enabled ? "Pause" : "Resume"}
              </Button>
            )}
            <Button icon={Trash2} className="destructive" onClick={() => confirmRemoval(feed)}>
              Remove
            </Button>
          </Menu>
        )}
      </div>
      <p className="soft small address">
        {[feed.format, url, succeeded_at && `read ${formatClock(succeeded_at)}`]
          .filter(Boolean)
          .join(" · ")}
      </p>
      {feed.status === "stale" && (
        <Notice tone="error">
          <p>{plainly(feed.error ?? "It has not been read on time.")}</p>
          <p>
            {succeeded_at
              ? `What it said at ${formatClock(succeeded_at)} still counts. Newer closures are missing.`
              : "It has never been read, so none of its closures count."}
          </p>
        </Notice>
      )}
      {succeeded_at && (
        <p>
          {countOf(tally.matched, "entry", "entries")} on these roads
          {feed.ignored.length > 0 && `, ${formatCount(feed.ignored.length)} left out`}{" "}
          {doubtful > 0 && (
            <span className="badge warning">{formatCount(doubtful)} did not match</span>
          )}
        </p>
      )}
      <ErrorNotice error={error} />
      <div className="row wrap">
        {succeeded_at && <Button onClick={list}>See the entries</Button>}
        {canEdit && isFile && (
          <FileButton disabled={isPending} onFile={upload}>
            Newer file
          </FileButton>
        )}
        {canEdit && !isFile && (
          <Button
            icon={RefreshCw}
            disabled={isPending}
            onClick={() => send(() => api("post", "/feeds/{feed_id}/refresh", { path }))}
          >
            Read now
          </Button>
        )}
      </div>
    </li>
  );
}

interface Props {
  scenarioId: string;
  feeds: Feed[];
  onShow: Show;
}

export function FeedsTab({ scenarioId, feeds, onShow }: Props) {
  const { canEdit, settings } = useSession();
  const { mutate: send, error, isPending } = useRequest();
  const upload = (file: File) =>
    send(() =>
      api("post", "/scenarios/{scenario_id}/feeds/upload", {
        path: { scenario_id: scenarioId },
        form: { file: checkSize(file, settings.limits) },
      }),
    );
  const follow = () =>
    openDialog((close) => <FeedDialog scenarioId={scenarioId} onClose={close} />);
  const adding = canEdit && (
    <>
      <Button icon={Rss} onClick={follow}>
        Follow an address
      </Button>
      <FileButton disabled={isPending} onFile={upload}>
        Upload a file
      </FileButton>
    </>
  );
  return (
    <>
      <ErrorNotice error={error} />
      {feeds.length ? (
        <>
          <div className="row wrap">{adding}</div>
          <ul className="plain-list divided" aria-label="Feeds">
            {feeds.map((feed) => (
              <FeedCard key={feed.id} feed={feed} onShow={onShow} />
            ))}
          </ul>
        </>
      ) : (
        <Empty icon={Rss} title="No feeds" actions={adding}>
          A feed keeps the scenario's closures and hazard up to date: WZDx, Waze CIFS, Open511 or
          CAP.
        </Empty>
      )}
    </>
  );
}
