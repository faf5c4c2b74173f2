import { useMutation } from "@tanstack/react-query";
import { ListChecks } from "lucide-react";
import { useState } from "react";
import { useSession } from "../accounts/session";
import { usePaged } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import { formatClock, formatCount, nameOf } from "../format/quantities";
import { type LonLat, positionsOf } from "../geometry/shapes";
import { Button } from "../ui/Button";
import { Segments } from "../ui/Choices";
import { Dialog } from "../ui/Dialog";
import { PagedTable } from "../ui/PagedTable";
import { Empty } from "../ui/states";
import { changeLive, type Feed, useLive } from "./queries";

type Status = Schemas["FeedItem"]["status"];

const STATUSES: Record<Status, string> = {
  unmatched: "On no road",
  unreadable: "Unreadable",
  matched: "Matched",
  outside: "Elsewhere",
  skipped: "No effect",
};

interface Props {
  feed: Feed;
  onShow: (positions: LonLat[]) => void;
  onClose: () => void;
}

/** What became of each entry of a feed. It opens on those that need a look. */
export function FeedItems({ feed: opened, onShow, onClose }: Props) {
  const { canEdit } = useSession();
  const feed = useLive(opened.scenario_id).data?.feeds.find(({ id }) => id === opened.id) ?? opened;
  const statuses = Object.keys(STATUSES) as Status[];
  const [status, setStatus] = useState(statuses.find((each) => feed.tally[each]) ?? "matched");
  const path = { feed_id: feed.id };
  const paged = usePaged(["live", "items", feed.id, feed.changed_at, status], (page) =>
    api("get", "/feeds/{feed_id}/items", { path, query: { ...page, status } }),
  );
  const toggle = useMutation({
    mutationFn: (id: string) => {
      const others = feed.ignored.filter((other) => other !== id);
      const ignored = feed.ignored.includes(id) ? others : [...others, id];
      return changeLive(api("patch", "/feeds/{feed_id}", { path, body: { ignored } }));
    },
  });
  const counted = statuses.map((key) => [key, `${STATUSES[key]} ${formatCount(feed.tally[key])}`]);
  return (
    <Dialog wide title={`Entries of ${nameOf(feed)}`} error={toggle.error} onClose={onClose}>
      <Segments
        legend="Show"
        value={status}
        options={Object.fromEntries(counted) as Record<Status, string>}
        onChange={setStatus}
      />
      <PagedTable
        paged={paged}
        label="Entries"
        headings={["Entry", "When", "_Actions"]}
        empty={
          <Empty icon={ListChecks} title="None">
            The last reading had no entry of this kind.
          </Empty>
        }
      >
        {({ geometry, ...item }) => (
          <tr key={item.id}>
            <th scope="row">
              <strong>{nameOf(item)}</strong>{" "}
              {item.ignored && <span className="badge warning">Left out</span>}
              <p className="soft small">{item.reason || item.streets.join(", ")}</p>
            </th>
            <td className="soft small">
              {item.starts_at && <p className="nowrap">From {formatClock(item.starts_at)}</p>}
              {item.ends_at && <p className="nowrap">Until {formatClock(item.ends_at)}</p>}
            </td>
            <td>
              <div className="row end">
                {geometry && (
                  <Button
                    aria-label={`Show ${nameOf(item)}`}
                    onClick={() => {
                      onClose();
                      onShow(positionsOf(geometry));
                    }}
                  >
                    Show
                  </Button>
                )}
                {canEdit && item.status === "matched" && (
                  <Button disabled={toggle.isPending} onClick={() => toggle.mutate(item.id)}>
                    {item.ignored ? "Take in" : "Leave out"}
                  </Button>
                )}
              </div>
            </td>
          </tr>
        )}
      </PagedTable>
      {feed.assumptions.length > 0 && (
        <section className="stack tight">
          <h3>Assumed</h3>
          <ul className="bullets soft">
            {feed.assumptions.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </section>
      )}
    </Dialog>
  );
}
