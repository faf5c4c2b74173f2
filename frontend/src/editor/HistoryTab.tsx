import { Copy, Undo2 } from "lucide-react";
import { useSession } from "../accounts/session";
import { usePaged } from "../api/cache";
import { api } from "../api/client";
import { formatMoment } from "../format/quantities";
import { duplicateScenario } from "../scenarios/ScenarioMenu";
import { Button, IconButton } from "../ui/Button";
import { Loaded } from "../ui/states";
import { useStore } from "../ui/store";
import { Pager } from "../ui/Table";
import { toast, toastError } from "../ui/toast";
import { useEditor } from "./context";
import { versionOf } from "./drafts";

export function HistoryTab() {
  const { draft, canEdit } = useEditor();
  const { accounts } = useSession();
  const current = useStore(draft).revision;
  const path = { scenario_id: draft.id };
  const { query, pager } = usePaged(["revisions", draft.id, current], (query) =>
    api("get", "/scenarios/{scenario_id}/revisions", { path, query }),
  );
  const restore = async (revision: number) => {
    const old = await api("get", "/scenarios/{scenario_id}/revisions/{revision}", {
      path: { ...path, revision },
    });
    draft.replace(versionOf(old), `Restored revision ${revision}`);
    toast(`Revision ${revision} is restored. Undo brings back what you had.`);
  };
  return (
    <section>
      <h2>History</h2>
      <p className="soft small">Every change is kept. Restoring one loses nothing.</p>
      <Loaded query={query}>
        {({ items }) => (
          <ol className="plain-list divided">
            {items.map(({ revision, note, created_at, created_by }) => (
              <li key={revision} className="row">
                <div className="grow">
                  <p>{note}</p>
                  <p className="soft small">
                    Revision {revision} · {formatMoment(created_at)}
                    {accounts && ` · ${created_by}`}
                  </p>
                </div>
                {revision === current ? (
                  <span className="badge info">Current</span>
                ) : (
                  canEdit && (
                    <>
                      <IconButton
                        icon={Copy}
                        label={`Duplicate revision ${revision}`}
                        onClick={() => void duplicateScenario(draft.id, revision).catch(toastError)}
                      />
                      <Button
                        icon={Undo2}
                        aria-label={`Restore revision ${revision}`}
                        onClick={() => void restore(revision).catch(toastError)}
                      >
                        Restore
                      </Button>
                    </>
                  )
                )}
              </li>
            ))}
          </ol>
        )}
      </Loaded>
      <Pager {...pager} />
    </section>
  );
}
