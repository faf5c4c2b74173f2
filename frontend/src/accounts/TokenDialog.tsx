import { useState } from "react";
import { refresh } from "../api/cache";
import { api } from "../api/client";
import type { Role } from "../api/types";
import { Confirm } from "../ui/Confirm";
import { Dialog } from "../ui/Dialog";
import { openDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { OptionalNumber, Select } from "../ui/inputs";
import { Notice } from "../ui/Notice";
import { ROLES, useSession } from "./session";

function showSecret(secret: string) {
  openDialog((close) => (
    <Dialog title="Your new token" onClose={close}>
      <Field label="Token" hint="Send it in the header Authorization: Bearer TOKEN.">
        <input readOnly value={secret} onFocus={(event) => event.target.select()} />
      </Field>
      <Notice tone="warning">Copy it now. It is shown only this once.</Notice>
    </Dialog>
  ));
}

export function TokenDialog({ onClose }: { onClose: () => void }) {
  const own = useSession().role;
  const [name, setName] = useState("");
  const [role, setRole] = useState<Role>("viewer");
  const [days, setDays] = useState<number | null>(90);
  const ranked = Object.entries(ROLES).map(([key, { label }]) => [key, label] as const);
  const allowed = Object.fromEntries(ranked.slice(0, ranked.findIndex(([key]) => key === own) + 1));

  const create = async () => {
    const { secret } = await api("post", "/tokens", {
      body: { name, role, expires_in_days: days },
    });
    await refresh("tokens");
    showSecret(secret);
  };

  return (
    <Confirm title="New API token" label="Create token" act={create} onClose={onClose}>
      <Field label="What it is for">
        <input
          required
          maxLength={200}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      <Field label="Role" hint={ROLES[role].hint}>
        <Select value={role} options={allowed as Record<Role, string>} onChange={setRole} />
      </Field>
      <Field label="Expires after (days)">
        <OptionalNumber
          whole
          min={1}
          max={3650}
          placeholder="Never"
          value={days}
          onCommit={setDays}
        />
      </Field>
    </Confirm>
  );
}
