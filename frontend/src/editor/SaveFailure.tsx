import { useQuery } from "@tanstack/react-query";
import { navigate } from "wouter/use-browser-location";
import { api } from "../api/client";
import { isPassing } from "../api/errors";
import { formatMoment } from "../format/quantities";
import { Button } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import { Loaded } from "../ui/states";
import { useStore } from "../ui/store";
import { toast, toastError } from "../ui/toast";
import { type Draft, isConflict } from "./draft";
import { fetchScenario, versionOf } from "./drafts";

function Conflict({ draft }: { draft: Draft }) {
  const { revision, present } = useStore(draft);
  const newest = useQuery({
    queryKey: ["newest", draft.id, revision],
    queryFn: () => fetchScenario(draft.id),
    gcTime: 0,
  });
  return (
    <Loaded query={newest}>
      {(theirs) => {
        const takeTheirs = () => draft.adopt(versionOf(theirs), theirs.revision);
        const copy = async () => {
          const scenario = {
            ...present.scenario,
            name: `${present.scenario.name.slice(0, 480)} (my version)`,
          };
          const { id } = await api("post", "/scenarios", {
            body: { scenario, network_id: present.networkId },
          });
          takeTheirs();
          navigate(`/scenarios/${id}`);
          toast("Your version is now a scenario of its own.");
        };
        return (
          <div role="alert">
            <Notice tone="warning">
              <strong>Someone else changed this scenario</strong>
              <p>
                {theirs.updated_by} saved it on {formatMoment(theirs.updated_at)}. Your changes are
                not saved, and nothing was overwritten.
              </p>
              <div className="row wrap">
                <Button onClick={() => void copy().catch(toastError)}>Save mine as a copy</Button>
                <Button onClick={takeTheirs}>Discard mine</Button>
                <Button
                  onClick={() =>
                    void draft.overrule(versionOf(theirs), theirs.revision).catch(() => undefined)
                  }
                >
                  Replace theirs
                </Button>
              </div>
            </Notice>
          </div>
        );
      }}
    </Loaded>
  );
}

export function SaveFailure({ draft }: { draft: Draft }) {
  const { error } = useStore(draft);
  if (isConflict(error)) return <Conflict draft={draft} />;
  return (
    <ErrorNotice error={error}>
      <p>
        {isPassing(error)
          ? "Keep this page open: your changes are saved as soon as it is back."
          : "Your last change is not saved."}
      </p>
    </ErrorNotice>
  );
}
