import { Check } from "lucide-react";
import { useState } from "react";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import { formatClock } from "../format/quantities";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { Notice } from "../ui/Notice";
import { changeLive, type Replan } from "./queries";
import { REPLAN_STATES } from "./words";

const VERDICTS = {
  adopt: {
    label: "Adopt",
    effect: "It becomes the active plan. Drivers still have to be given its new instructions.",
  },
  reject: { label: "Reject", effect: "The active plan stays as it is." },
};

interface DialogProps {
  replan: Replan;
  verdict: keyof typeof VERDICTS;
  onClose: () => void;
}

function DecisionDialog({ replan, verdict, onClose }: DialogProps) {
  const [note, setNote] = useState("");
  const { label, effect } = VERDICTS[verdict];
  const act = () =>
    changeLive(
      api("post", `/replans/{run_id}/${verdict}`, { path: { run_id: replan.id }, body: { note } }),
    );
  return (
    <Confirm title={`${label} re-plan ${replan.number}?`} label={label} act={act} onClose={onClose}>
      <p>{effect}</p>
      <Field label="Reason" hint="Optional. It is kept in the audit trail.">
        <input maxLength={500} value={note} onChange={(event) => setNote(event.target.value)} />
      </Field>
    </Confirm>
  );
}

export function StateBadge({ state }: Pick<Replan, "state">) {
  const { label, tone = "" } = REPLAN_STATES[state];
  return <span className={`badge ${tone}`}>{label}</span>;
}

export function DecidedBy({ replan: { decided_at, decided_by, note } }: { replan: Replan }) {
  const { accounts } = useSession();
  return (
    decided_at && (
      <span className="soft small">
        {formatClock(decided_at)}
        {accounts && ` by ${decided_by}`}
        {note && `: ${note}`}
      </span>
    )
  );
}

/** The buttons that adopt or reject a proposal, or what has become of it. */
export function Decision({ replan }: { replan: Replan }) {
  const { canEdit } = useSession();
  if (replan.state !== "proposed" || !canEdit) {
    return (
      <p>
        <StateBadge state={replan.state} /> <DecidedBy replan={replan} />
      </p>
    );
  }
  const ask = (verdict: DialogProps["verdict"]) => () =>
    openDialog((close) => <DecisionDialog replan={replan} verdict={verdict} onClose={close} />);
  return (
    <>
      {replan.inputs_changed && (
        <Notice tone="warning">
          The scenario or the counts have changed since this was planned. Re-plan to take that in.
        </Notice>
      )}
      <div className="row">
        <Button className="primary" icon={Check} onClick={ask("adopt")}>
          Adopt the new plan
        </Button>
        <Button onClick={ask("reject")}>Reject</Button>
      </div>
    </>
  );
}
