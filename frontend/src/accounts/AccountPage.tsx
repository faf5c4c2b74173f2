import { Plus } from "lucide-react";
import { useState } from "react";
import { Redirect } from "wouter";
import { api } from "../api/client";
import { Page } from "../shell/Page";
import { Button } from "../ui/Button";
import { Confirm } from "../ui/Confirm";
import { openDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { toast } from "../ui/toast";
import { NewPassword } from "./NewPassword";
import { ROLES, useSession } from "./session";
import { TokenDialog } from "./TokenDialog";
import { Tokens } from "./Tokens";

function PasswordDialog({ onClose }: { onClose: () => void }) {
  const [current, setCurrent] = useState("");
  const [next, setNext] = useState("");
  const change = async () => {
    await api("put", "/session/password", {
      body: { current_password: current, new_password: next },
    });
    toast("Your password is changed, and your other sessions have ended.");
  };
  return (
    <Confirm title="Change your password" label="Save" act={change} onClose={onClose}>
      <Field label="Current password">
        <input
          required
          type="password"
          autoComplete="current-password"
          value={current}
          onChange={(event) => setCurrent(event.target.value)}
        />
      </Field>
      <NewPassword label="New password" value={next} onChange={setNext} />
    </Confirm>
  );
}

export function AccountPage() {
  const { user, role } = useSession();
  if (!user) return <Redirect to="/admin" replace />;
  return (
    <Page
      title={user.name || user.username}
      intro={`Signed in as ${user.username}, with the ${ROLES[role].label.toLowerCase()} role.`}
      actions={
        <Button onClick={() => openDialog((close) => <PasswordDialog onClose={close} />)}>
          Change password
        </Button>
      }
    >
      <section className="stack">
        <div className="row spread">
          <h2>Your API tokens</h2>
          <Button
            icon={Plus}
            className="primary"
            onClick={() => openDialog((close) => <TokenDialog onClose={close} />)}
          >
            New token
          </Button>
        </div>
        <Tokens />
      </section>
    </Page>
  );
}
