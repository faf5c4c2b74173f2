import { useMutation } from "@tanstack/react-query";
import { useSession } from "../accounts/session";
import type { Schemas } from "../api/types";
import { openDraft } from "../editor/drafts";
import { add } from "../editor/edits";
import { countOf, formatDuration } from "../format/quantities";
import { type LonLat, positionsOf } from "../geometry/shapes";
import { MODELS } from "../runs/words";
import { Button } from "../ui/Button";
import { LongTable } from "../ui/Table";
import { toast, toastError } from "../ui/toast";

type Suggestion = Schemas["Suggestion"];

/** A saving is rounded down and a loss up. */
function savedText(minutes: number | null): string {
  if (minutes === null) return "Not measured";
  if (minutes < 0) return `${formatDuration(-minutes * 60)} lost`;
  return formatDuration(minutes * 60, Math.floor);
}

async function keep(scenarioId: string, suggestions: Suggestion[]): Promise<void> {
  const draft = await openDraft(scenarioId);
  const posts = suggestions.flatMap(({ post }) => post ?? []);
  const corridors = suggestions.flatMap(({ contraflow }) => contraflow ?? []);
  draft.apply((before) => add("officer_posts", posts)(add("contraflow", corridors)(before)));
  await draft.save();
  toast("Added to the scenario, under Control. Every later plan includes it.");
}

interface Props {
  scenarioId: string;
  control: Schemas["ControlSummary"];
  onShow: (positions: LonLat[]) => void;
}

export function Suggestions({ scenarioId, control, onShow }: Props) {
  const { canEdit } = useSession();
  const adding = useMutation({
    mutationFn: (chosen: Suggestion[]) => keep(scenarioId, chosen),
    onError: toastError,
  });
  const { suggestions, minutes_saved, trial_fidelity } = control;
  if (!suggestions.length) return null;
  const adopted = suggestions.filter((suggestion) => suggestion.adopted);
  const show = ({ post, contraflow }: Suggestion) =>
    onShow([post, contraflow].flatMap((measure) => (measure ? positionsOf(measure.geometry) : [])));
  return (
    <section className="stack tight">
      <h2>
        {!adopted.length
          ? "No suggestion helped in simulation"
          : minutes_saved === null
            ? `This plan uses ${countOf(adopted.length, "suggestion")}`
            : `${countOf(adopted.length, "suggestion saves", "suggestions save")} ${savedText(minutes_saved)}`}
      </h2>
      <LongTable label="Suggestions" headings={["Tried", "#Saves", "_Add"]} rows={suggestions}>
        {(suggestion) => (
          <>
            <th scope="row">
              <button className="link-button" onClick={() => show(suggestion)}>
                {suggestion.name}
              </button>
              <p className="soft small">
                {suggestion.kind === "officer" ? "Officer" : "Contraflow"} ·{" "}
                {suggestion.adopted ? "in this plan" : "not used"}
              </p>
            </th>
            <td className="number">
              {suggestion.vehicles_saved > 0
                ? countOf(suggestion.vehicles_saved, "vehicle")
                : savedText(suggestion.minutes_saved)}
              {suggestion.mean_minutes_saved !== null && (
                <p className="soft small">mean {savedText(suggestion.mean_minutes_saved)}</p>
              )}
            </td>
            <td className="number">
              {canEdit && (
                <Button
                  aria-label={`Add ${suggestion.name} to the scenario`}
                  disabled={adding.isPending}
                  onClick={() => adding.mutate([suggestion])}
                >
                  Add
                </Button>
              )}
            </td>
          </>
        )}
      </LongTable>
      <p className="soft small">
        Clearance time with and without each, in trial plans: {MODELS[trial_fidelity].toLowerCase()}
        . Single savings need not add up.
      </p>
      {canEdit && adopted.length > 1 && (
        <div>
          <Button disabled={adding.isPending} onClick={() => adding.mutate(adopted)}>
            Add all {adopted.length} in this plan to the scenario
          </Button>
        </div>
      )}
    </section>
  );
}
