import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { refresh } from "../api/cache";
import { api } from "../api/client";
import logo from "../shell/logo.svg";
import { Title } from "../shell/Page";
import { Button } from "../ui/Button";
import { Field } from "../ui/Field";
import { ErrorNotice } from "../ui/Notice";

/** Stands in for whatever page was asked for, so the URL survives signing in. */
export function SignInPage() {
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  const signIn = useMutation({
    mutationFn: () => api("post", "/session", { body: { username: username.trim(), password } }),
    onSuccess: () => refresh("session"),
  });
  return (
    <main className="sign-in">
      <Title>Sign in</Title>
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          signIn.mutate();
        }}
      >
        <img src={logo} alt="" width={44} height={44} />
        <h1>Sign in to Clearway</h1>
        <Field label="Username">
          <input
            required
            autoFocus
            autoComplete="username"
            autoCapitalize="none"
            value={username}
            onChange={(event) => setUsername(event.target.value)}
          />
        </Field>
        <Field label="Password">
          <input
            required
            type="password"
            autoComplete="current-password"
            value={password}
            onChange={(event) => setPassword(event.target.value)}
          />
        </Field>
        <ErrorNotice error={signIn.error} />
        <Button type="submit" className="primary large" disabled={signIn.isPending}>
          Sign in
        </Button>
        <p className="soft small">Forgotten your password? An admin can set a new one.</p>
      </form>
    </main>
  );
}
